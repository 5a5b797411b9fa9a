import type { Cell } from '../engine/cell';
import { MAKE_CELL } from '../engine/cell-for';
import type { SelectorFunction } from '../engine/function-cell';
import type { PathNode } from '../engine/path-node';
import { isSource, selectStrategy, type Source } from '../engine/source';
import { isRoot, sourceOf } from '../engine/subscription-index';
import { installTracking, type Subscribed } from '../engine/tracking';
import { expected } from '../errors/describe-value';
import { selectFrom } from '../select';
import { TrackedCell } from './tracked-cell';
import { isUntracked } from './untracked';

/** `fromRedux` keeps the Redux store under this key of its `getState`, so that the two count as one source. */
const ORIGINAL = /* @__PURE__ */ Symbol.for('pathrx.original');

/** The source that an index is connected to, and whether a view of it shows its whole state. */
interface Origin {
  readonly source: object;
  readonly isWhole: boolean;
}

const tracked = /* @__PURE__ */ new WeakSet<object>();
const origins = /* @__PURE__ */ new WeakMap<object, Origin>();

/**
 * Once a function selector on this store or observable has run for nothing, it runs only when something that it read has
 * changed. That holds for the subscriptions made from now on, those of sub-stores and cursors too. The selectors must be
 * pure, as they are also run on proxies of the state; wrap any other in `untracked`.
 * @example const store = trackSelectors(createStore(reducer));
 */
export function trackSelectors<T extends Source<unknown>>(source: T): T {
  if (!isSource(source)) throw expected("trackSelectors' argument to be a store or an Observable", source);
  const origin = originOf(source);
  if (!origin) {
    throw new TypeError(
      'pathrx: trackSelectors received a store that selects through another copy of @pathrx/select. Install one version of ' +
        'it, and load both it and the store by import, or both by require.',
    );
  }
  if (!origin.isWhole) {
    throw new TypeError(
      'pathrx: trackSelectors received a part of a store, such as a sub-store. Pass the root store, which covers all its parts.',
    );
  }
  tracked.add(origin.source);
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

function originalOf(source: object): object {
  return (source as { getState?: { [ORIGINAL]?: object } }).getState?.[ORIGINAL] ?? source;
}

/** A source that answers `select` itself passes selectors on to some index. This sends one, and sees where it arrives. */
function originOf(source: Source<unknown>): Origin | undefined {
  if (!(selectStrategy in source)) return { source: originalOf(source), isWhole: true };
  if (!origins.has(source)) {
    const arrive = (scope: PathNode): Cell => {
      origins.set(source, { source: originalOf(sourceOf(scope)), isWhole: isRoot(scope) });
      return scope;
    };
    const probe = Object.assign(() => undefined, { [MAKE_CELL]: arrive });
    selectFrom(source as Source<unknown>, probe)
      .subscribe({ error: () => undefined })
      .unsubscribe();
  }
  return origins.get(source);
}
