import { assertFunction } from '@pathrx/select/extend';
import type { Action, Reducer, ReduxStore } from '../redux/types';
import { registrationMarkedBy } from '../runtime/local-reducers';
import { isPathAction, type LocalAction, reducePathAction, SUB_STORE } from '../runtime/path-actions';
import { withPropertiesOf, type Runtime } from '../runtime/runtime';
import { type RegisteredStore, registerStore, sharedRegistry, storesNowReducing } from './store-registry';

type RootReducer = Reducer<unknown, Action>;

/** Dispatched once to a store, to see whether its reducer has `withPaths`. */
const PROBE = '@@pathrx/probe';

/**
 * Wraps the root reducer of a Redux store so that cursors and sub-stores work, and `action$` and effects receive every
 * action. In new code use the enhancer `pathrx()`, which does the same faster and more reliably.
 * @example const store = configureStore({ reducer: withPaths(rootReducer) });
 */
export function withPaths<S, A extends Action, Preloaded = S>(
  reducer: Reducer<S, A, Preloaded>,
): Reducer<S, A, Preloaded> {
  assertFunction(reducer, 'the root reducer');
  const root = reducer as RootReducer;
  // This works even if no runtime is found: a cursor's write needs none, and a sub-store's action carries its reducer.
  const applyPathActions: RootReducer = (state, action) =>
    isPathAction(action) ? reducePathAction(root, state, action, { find: registrationMarkedBy }) : root(state, action);
  return withPropertiesOf(root, (state, action) =>
    reduceWithRuntimes(applyPathActions, state, action),
  ) as typeof reducer;
}

function reduceWithRuntimes(reducer: RootReducer, state: unknown, action: LocalAction): unknown {
  const registry = sharedRegistry();
  if (action.type === PROBE) registry.probes++;
  if (registry.isInsideWithPaths) return reducer(state, action);

  // A sub-store's action from a log no longer carries its registration, so only the runtime can find its reducer.
  const path = action[SUB_STORE];
  const entries = storesNowReducing(!!path && !registrationMarkedBy(path));
  const whole = entries.reduce(throughRuntime, reducer);
  registry.isInsideWithPaths = true;
  try {
    const next = whole(state, action);
    for (const entry of entries) entry.onReduced?.(action, next);
    return next;
  } finally {
    registry.isInsideWithPaths = false;
  }
}

function throughRuntime(reducer: RootReducer, { runtime }: RegisteredStore): RootReducer {
  return (state, action) => runtime.reduce(reducer, state, action);
}

/** Makes sure that writes by path reach the reducer of a store without the enhancer. */
export function relyOnWithPaths(store: ReduxStore<unknown, Action>, runtime: Runtime): void {
  if (runtime.origin === 'createStore') {
    // An enhancer that replaces the reducer removes pathrx's wrapper. `withPaths` in the new reducer can restore it.
    const entry = { store, runtime, isInterested: () => !runtime.isReducing };
    runtime.replaced$.subscribe({ complete: () => registerStore(runtime.keep('registry entry', () => entry)) });
    return;
  }
  const registry = sharedRegistry();
  const probesBefore = registry.probes;
  store.dispatch({ type: PROBE });
  if (registry.probes > probesBefore) return;
  throw new Error(
    'pathrx: this store cannot be written by path, as cursors, sub-stores and persist require. Add the enhancer pathrx(), which replaces withPaths(rootReducer): ' +
      'configureStore({ reducer, enhancers: (defaults) => defaults().concat(pathrx()) }).',
  );
}
