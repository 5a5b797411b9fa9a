import { assertFunction } from '@pathrx/select/extend';
import { followersNowReducing } from '../followers';
import type { Interceptor } from '../reducer-hook';
import type { Action, Reducer } from '../redux/types';
import { withFeatures } from './features';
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
const writeAndReduce: Interceptor = (rootReducer, state, action, rootId) => {
  const reducer = withFeatures(rootReducer, rootId);
  if (!isPathAction(action) || action === written) return reducer(state, action);
  const outer = written;
  written = action;
  writesMade++;
  try {
    return reducer(applyPathAction(state === undefined ? rootReducer(state, INIT) : state, action, rootId), action);
  } finally {
    written = outer;
  }
};

export const interceptPaths: Interceptor = (reducer, before, action, rootId) => {
  if (!reductionListeners.size || isAnnouncing) return writeAndReduce(reducer, before, action, rootId);
  const reduce: Reduction['reduce'] = (state, next) => writeAndReduce(reducer, state, next, rootId);
  isAnnouncing = true;
  try {
    const after = reduce(before, action);
    for (const listener of reductionListeners) listener({ action, before, after, reduce });
    return after;
  } finally {
    isAnnouncing = false;
  }
};

/** So that a reducer that is wrapped twice reports an action once. */
let isInsideWithPaths = false;

export function hasWithPaths(dispatch: (action: Action) => unknown): boolean {
  const before = probesSeen;
  dispatch({ type: PROBE });
  return probesSeen > before;
}

/**
 * Makes a root reducer understand cursors and sub-stores, and lets `action$` and effects hear all that it reduces. Only
 * a store that pathrx did not create needs it.
 * @example const store = configureStore({ reducer: withPaths(rootReducer) });
 */
export function withPaths<S, A extends Action, Preloaded = S>(
  reducer: Reducer<S, A, Preloaded>,
): Reducer<S, A, Preloaded> {
  assertFunction(reducer, 'the root reducer');
  const wrapper: typeof reducer = (state, action) => {
    if (action.type === PROBE) probesSeen++;
    const followers = isInsideWithPaths ? [] : followersNowReducing();
    const whole = followers.reduce(
      (inner, { rootId }) => withFeatures(inner, rootId),
      reducer as Reducer<unknown, Action>,
    );
    const wasInside = isInsideWithPaths;
    isInsideWithPaths = true;
    try {
      const next = interceptPaths(whole, state, action);
      for (const follower of followers) follower.onReduced(action, next);
      return next as S;
    } finally {
      isInsideWithPaths = wasInside;
    }
  };
  // Such as the `inject` of Redux Toolkit's combineSlices.
  return Object.assign(wrapper, reducer);
}
