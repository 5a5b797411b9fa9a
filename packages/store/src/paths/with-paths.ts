import { assertFunction } from '@pathrx/select/extend';
import type { Interceptor } from '../reducer-hook';
import type { Action, Reducer } from '../redux/types';
import { applyPathAction, INIT, isPathAction } from './path-actions';

/** Dispatched once to a foreign store, to see whether its reducer has `withPaths`. */
const PROBE = '@@pathrx/probe';

let probesSeen = 0;

/** Counts writes in all stores. Any change shows that a write was not passed over. */
export let writesMade = 0;

/** The action whose write is done, so that `withPaths` inside a `createStore` does not write again. */
let written: Action | undefined;

/** One run of a root reducer. */
export interface Reduction {
  action: Action;
  before: unknown;
  after: unknown;
  /** That reducer, together with cursors and sub-stores. */
  reduce: Reducer<unknown, Action>;
}

/** Each hears the reductions of every store, while that store is still in its reducer. */
export const reductionListeners = /* @__PURE__ */ new Set<(reduction: Reduction) => void>();

/** So that `withPaths` inside a `createStore` does not announce a reduction again. */
let isAnnouncing = false;

/** Writes first, so that the root reducer sees the action together with its result. */
const writeAndReduce: Interceptor = (reducer, state, action, hook) => {
  if (!isPathAction(action) || action === written) return reducer(state, action);
  const outer = written;
  written = action;
  writesMade++;
  try {
    return reducer(applyPathAction(state === undefined ? reducer(state, INIT) : state, action, hook), action);
  } finally {
    written = outer;
  }
};

export const interceptPaths: Interceptor = (reducer, before, action, hook) => {
  if (!reductionListeners.size || isAnnouncing) return writeAndReduce(reducer, before, action, hook);
  const reduce: Reduction['reduce'] = (state, next) => writeAndReduce(reducer, state, next, hook);
  isAnnouncing = true;
  try {
    const after = reduce(before, action);
    for (const listener of reductionListeners) listener({ action, before, after, reduce });
    return after;
  } finally {
    isAnnouncing = false;
  }
};

export function hasWithPaths(dispatch: (action: Action) => unknown): boolean {
  const before = probesSeen;
  dispatch({ type: PROBE });
  return probesSeen > before;
}

/**
 * Makes a root reducer understand cursors and sub-stores. Only a store that pathrx did not create needs it.
 * @example const store = configureStore({ reducer: withPaths(rootReducer) });
 */
export function withPaths<S, A extends Action, Preloaded = S>(
  reducer: Reducer<S, A, Preloaded>,
): Reducer<S, A, Preloaded> {
  assertFunction(reducer, 'the root reducer');
  return (state, action) => {
    if (action.type === PROBE) probesSeen++;
    return interceptPaths(reducer as Reducer<unknown, Action>, state, action) as S;
  };
}
