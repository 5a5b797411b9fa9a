// The extension's own `compose` lies on both sides of the middleware: it records below, and above it sends the
// Dispatcher's actions and applies the Lock. An enhancer lies on one side, and this file makes up the other.
import { pathrx } from '../enhancer';
import { type OuterDispatchHook, WRAP_OUTER_DISPATCH } from '../redux/outer-dispatch';
import { RUNTIME } from '../runtime/runtime';

type Dispatcher = (action: unknown, ...extra: unknown[]) => unknown;

type AnyReducer = (state: unknown, action: unknown) => unknown;

export interface MonitoredStore extends OuterDispatchHook {
  dispatch: Dispatcher;
  getState(): unknown;
  replaceReducer(next: AnyReducer): void;
  [RUNTIME]?: unknown;
  /** The history, on a store that the extension records. */
  liftedStore?: { getState(): { isLocked: boolean } };
  /** What the extension's Dispatcher calls in place of `dispatch`. */
  initialDispatch?: Dispatcher;
}

export type Creator = (reducer: AnyReducer, preloadedState: unknown) => MonitoredStore;

/**
 * Has the extension's enhancer record `inner`. Whether a store is recorded already shows only once it has been made, and
 * the extension throws for such a store. So it is made first, and here starts again with the extension's reducer.
 */
export function connect(record: (next: Creator) => Creator, inner: MonitoredStore): Creator {
  // A `pathrx()` below the extension would see its history in place of the app's state.
  const { [RUNTIME]: runtimeBelow, ...below } = inner;
  const recording = record((reducer, preloadedState) => {
    let hasStarted = false;
    below.replaceReducer((state, action) => {
      const before = hasStarted ? state : preloadedState;
      hasStarted = true;
      return reducer(before, action);
    });
    return below;
  });
  const controlled: Creator = (reducer, preloadedState) => withControls(recording(reducer, preloadedState));
  return runtimeBelow ? pathrx()(controlled) : controlled;
}

/** Has the Dispatcher and the Lock work above the middleware, once `createStore` or `fromRedux` finishes the store. */
export function withControls(store: MonitoredStore): MonitoredStore {
  const { liftedStore } = store;
  // The extension can be set to leave some sites alone.
  if (!liftedStore) return store;

  const unlessLocked =
    (dispatch: Dispatcher): Dispatcher =>
    (...args) =>
      !liftedStore.getState().isLocked && dispatch(...args);

  return {
    ...store,
    // What middleware dispatches later, as a thunk does, starts below the outer lock.
    dispatch: unlessLocked(store.dispatch),
    [WRAP_OUTER_DISPATCH](dispatch) {
      store.initialDispatch = unlessLocked(dispatch);
      return store.initialDispatch;
    },
  };
}
