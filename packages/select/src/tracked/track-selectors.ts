import type { SelectorFunction } from '../engine/function-cell';
import type { PathNode } from '../engine/path-node';
import type { Source } from '../engine/source';
import { sourceOf } from '../engine/subscription-index';
import { installTracking, type Subscribed } from '../engine/tracking';
import { originalOf, originOf, rootSourceFor } from '../origin';
import { TrackedCell } from './tracked-cell';
import { isUntracked } from './untracked';

const tracked = /* @__PURE__ */ new WeakSet<object>();

/**
 * Turns on tracking for a store or an observable. Once a function selector has returned the same result twice in a row, it
 * runs only when something that it read has changed. This applies to subscriptions made after the call, on sub-stores and
 * cursors too. The selectors must be pure, because they also run on proxies of the state. Wrap any other in `untracked`.
 * @example const store = trackSelectors(createStore(reducer));
 */
export function trackSelectors<T extends Source<unknown>>(source: T): T {
  tracked.add(rootSourceFor('trackSelectors', source));
  installTracking({ cellFor, covers });
  return source;
}

function cellFor(scope: PathNode, selector: SelectorFunction, subscribed?: Subscribed): TrackedCell | undefined {
  const isCovered = tracked.has(originalOf(sourceOf(scope)));
  return isCovered && !isUntracked(selector) ? new TrackedCell(scope, selector, subscribed) : undefined;
}

function covers(source: Source<unknown>, selector: object): boolean {
  const origin = originOf(source);
  return !!origin && tracked.has(origin.source) && !isUntracked(selector);
}
