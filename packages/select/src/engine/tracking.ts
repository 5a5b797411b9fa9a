// Where `@pathrx/select/tracked` plugs into the engine, so that an app that does not import it bundles none of it.
import type { Comparator } from '../paths/path-types';
import type { FunctionResult, SelectorFunction } from './function-cell';
import type { PathNode } from './path-node';
import type { Source } from './source';

/** What a cell may need to know of the subscription that it selects for. */
export interface Subscribed {
  /** Set by `early`. */
  isEarly?: boolean;
  /** A new result that this finds equal counts as unchanged. */
  readonly comparator?: Comparator<unknown>;
  /** The value that the subscriber has, where the comparator may have held a newer result back. */
  readonly shown?: unknown;
  /** Set when a check has found a change that tracking missed. The selector is not skipped again. */
  isImpure?: boolean;
  /** How many runs the selector makes, after its first, before its first trial run. */
  readonly delay?: number;
  /** Names the selector in a warning, where the function is only a wrapper. */
  describe?(): string;
}

interface Tracking {
  /** A cell for a plain function, unless that is to run at every state. */
  cellFor(scope: PathNode, selector: SelectorFunction, subscribed?: Subscribed): FunctionResult | undefined;
  covers(source: Source<unknown>, selector: object): boolean;
}

export let tracking: Tracking | undefined;

export function installTracking(given: Tracking): void {
  tracking = given;
}

/**
 * Whether a plain function would be tracked on a source: the source has `trackSelectors`, and the function is not `untracked`.
 * @example const isWorthSubscribing = isIndexable(selector) || isTracked(store, selector);
 */
export function isTracked(source: Source<unknown>, selector: (state: never) => unknown): boolean {
  return tracking?.covers(source, selector) ?? false;
}

/** Why a selector is not tracked. trace/reasons.ts has the words for each. */
export type Obstacle =
  | 'untracked'
  | 'cache'
  | 'no reads'
  | 'not by key'
  | 'many reads'
  | 'other result'
  | 'unsupported'
  | 'no gain'
  | 'impure'
  | 'waiting';

interface Trials {
  running?: { abort(obstacle: Obstacle): never };
}

const TRIALS = /* @__PURE__ */ Symbol.for('pathrx.trials');

/**
 * Holds the run of a selector on proxies, while there is one. All copies of this package share it, as a selector that
 * one copy tracks may call a query or an `untracked` of another.
 */
export function trials(): Trials {
  return ((globalThis as { [TRIALS]?: Trials })[TRIALS] ??= {});
}

/**
 * Whether a tracked selector is being run on proxies, only to find out what it reads.
 * @example const counted = (state) => { if (!isTrialRun()) runs++; return state.n; };
 */
export function isTrialRun(): boolean {
  return !!trials().running;
}

/** Throws if a selector is being run on proxies. Code that must see only the real state calls this first. */
export function abortTrial(obstacle: Obstacle): void {
  trials().running?.abort(obstacle);
}
