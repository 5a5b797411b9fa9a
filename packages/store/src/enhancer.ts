// An enhancer that comes *before* `pathrx()` wraps it. An enhancer that comes *after* sits between `pathrx()` and the
// reducer. So with `defaults().concat(pathrx())`, every action passes through the middleware first. runtime/runtime.ts
// describes the steps that follow.
import { expected } from '@pathrx/select/extend';
import type { Action, Reducer, ReduxStore } from './redux/types';
import { ActionCollector } from './runtime/action-collector';
import { EARLY } from './runtime/early-selections';
import { RUNTIME, Runtime, withPropertiesOf } from './runtime/runtime';

type RootReducer = Reducer<unknown, Action>;

type Creator = (reducer: RootReducer, preloadedState?: unknown) => ReduxStore<unknown, Action>;

/** An enhancer that leaves the store's type as it is. Unlike `StoreEnhancer`, it fits Redux 4's types as well as 5's. */
type PlainEnhancer = <Next>(next: Next) => Next;

/**
 * An enhancer that adds pathrx's features to a Redux or Redux Toolkit store. `action$` and effects receive every action
 * that is reduced, and cursors, sub-stores and `persist` work.
 * @example const store = fromRedux(configureStore({ reducer, enhancers: (defaults) => defaults().concat(pathrx()) }));
 */
export function pathrx(): PlainEnhancer;
export function pathrx(mistake?: unknown): unknown {
  if (mistake !== undefined) throw expected('no argument, as the enhancer is pathrx() and not pathrx', mistake);
  return withRuntime;
}

function withRuntime(createStore: Creator): Creator {
  return (appReducer, preloadedState) => {
    const runtime = new Runtime('pathrx');
    /** Still `undefined` during the reducer's first run, which happens while the store is being created. */
    let collector: ActionCollector | undefined = undefined;

    const wrap = (reducer: RootReducer): RootReducer =>
      withPropertiesOf(reducer, (state, action) => {
        const next = runtime.reduce(reducer, state, action);
        collector?.onReduced(action, next);
        return next;
      });

    const store = createStore(wrap(appReducer), preloadedState);
    // If `pathrx()` is listed twice, the later one already collects the actions.
    if (RUNTIME in store) return store;
    // The first listener updates the early selections, for the sake of listeners that subscribe to this store directly.
    runtime.batching.subscribe(store, () => {});
    collector = new ActionCollector(store, runtime.actions);
    runtime.getEnhancerState = store.getState;
    return {
      ...store,
      dispatch: collector.dispatch,
      subscribe: collector.subscribe,
      replaceReducer: (next: RootReducer) => store.replaceReducer(wrap(next)),
      [RUNTIME]: runtime,
      [EARLY]: runtime.early.updates,
    } as ReduxStore<unknown, Action>;
  };
}
