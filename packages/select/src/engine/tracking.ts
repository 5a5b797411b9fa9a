// Where `@pathrx/select/tracked` plugs into the engine, so that an app that does not import it bundles none of it.
import type { Cell } from './cell';
import type { PathNode } from './path-node';
import type { Source } from './source';

interface Tracking {
  /** A cell for a plain function, unless that is to run at every state. */
  cellFor(scope: PathNode, selector: (state: unknown) => unknown): Cell | undefined;
  covers(source: Source<unknown>, selector: object): boolean;
  /** Throws if a selector is being run on stand-ins, which then runs at every state. */
  abortTrialRun(): void;
}

export let tracking: Tracking | undefined;

export function installTracking(given: Tracking): void {
  tracking = given;
}

/**
 * Whether a plain function would be tracked on a source: `trackSelectors` covers that, and it is not `untracked`.
 * @example const isWorthSubscribing = isIndexable(selector) || isTracked(store, selector);
 */
export function isTracked(source: Source<unknown>, selector: (state: never) => unknown): boolean {
  return tracking?.covers(source, selector) ?? false;
}
