import { assertFunction } from '@pathrx/select/extend';
import type { Action, Reducer, ReduxStore } from '../redux/types';
import { registrationMarkedBy } from '../runtime/local-reducers';
import { isPathAction, type LocalAction, reducePathAction, SUB_STORE } from '../runtime/path-actions';
import { inPlaceOf, type Runtime } from '../runtime/runtime';
import { follow, type Follower, followersNowReducing, sharedRegistry } from './followers';

type RootReducer = Reducer<unknown, Action>;

/** Dispatched once to a store, to see whether its reducer has `withPaths`. */
const PROBE = '@@pathrx/probe';

/**
 * Makes the root reducer of a Redux store understand cursors and sub-stores, and lets `action$` and effects receive all
 * that it reduces. The enhancer `pathrx()` does the same, exactly and faster, so use that in new code.
 * @example const store = configureStore({ reducer: withPaths(rootReducer) });
 */
export function withPaths<S, A extends Action, Preloaded = S>(
  reducer: Reducer<S, A, Preloaded>,
): Reducer<S, A, Preloaded> {
  assertFunction(reducer, 'the root reducer');
  const root = reducer as RootReducer;
  // Even where no runtime is found, a write needs none, and a sub-store's action leads to its reducer.
  const alone: RootReducer = (state, action) =>
    isPathAction(action) ? reducePathAction(root, state, action, { find: registrationMarkedBy }) : root(state, action);
  return inPlaceOf(root, (state, action) => reduceWithRuntimes(alone, state, action)) as typeof reducer;
}

function reduceWithRuntimes(reducer: RootReducer, state: unknown, action: LocalAction): unknown {
  const registry = sharedRegistry();
  if (action.type === PROBE) registry.probes++;
  if (registry.isInsideWithPaths) return reducer(state, action);

  // A sub-store's action that comes from a log has lost its mark, and only the runtime knows its reducer.
  const path = action[SUB_STORE];
  const followers = followersNowReducing(!!path && !registrationMarkedBy(path));
  const whole = followers.reduce(throughRuntime, reducer);
  registry.isInsideWithPaths = true;
  try {
    const next = whole(state, action);
    for (const follower of followers) follower.onReduced?.(action, next);
    return next;
  } finally {
    registry.isInsideWithPaths = false;
  }
}

function throughRuntime(reducer: RootReducer, { runtime }: Follower): RootReducer {
  return (state, action) => runtime.reduce(reducer, state, action);
}

/** Makes sure that writes by path reach the reducer of a store without the enhancer. */
export function relyOnWithPaths(store: ReduxStore<unknown, Action>, runtime: Runtime): void {
  if (runtime.origin === 'createStore') {
    // An enhancer that replaces the reducer takes the runtime out, and may bring it back with `withPaths`.
    const follower = { store, runtime, isInterested: () => !runtime.isReducing };
    runtime.replaced$.subscribe({ complete: () => follow(runtime.keep('follower', () => follower)) });
    return;
  }
  const registry = sharedRegistry();
  const probesBefore = registry.probes;
  store.dispatch({ type: PROBE });
  if (registry.probes > probesBefore) return;
  throw new Error(
    'pathrx: this store cannot be written by path. Add the enhancer pathrx(), which takes the place of withPaths(rootReducer): ' +
      'configureStore({ reducer, enhancers: (defaults) => defaults().concat(pathrx()) }).',
  );
}
