// The extension's own `compose` lies on both sides of the middleware: it records below, and above it sends the
// Dispatcher's actions and applies the Lock. An enhancer lies on one side, and this file makes up the other.
import { type OuterDispatchHook, WRAP_OUTER_DISPATCH } from '../redux/outer-dispatch';

type Dispatcher = (action: unknown, ...extra: unknown[]) => unknown;

export interface MonitoredStore extends OuterDispatchHook {
  dispatch: Dispatcher;
  getState(): unknown;
  /** The history, on a store that the extension records. */
  liftedStore?: { getState(): { isLocked: boolean } };
  /** What the extension's Dispatcher calls in place of `dispatch`. */
  initialDispatch?: Dispatcher;
}

export type Creator = (reducer: unknown, preloadedState: unknown) => MonitoredStore;

/** Makes a store with the extension's enhancer. `undefined` if `next` makes stores that are recorded already. */
export function connect(
  record: (next: Creator) => Creator,
  next: Creator,
  ...args: Parameters<Creator>
): MonitoredStore | undefined {
  // That shows only in a store that `next` has made. The extension is stopped there, as it allows no second recorder.
  const stop = {};
  const watchedNext: Creator = (...liftedArgs) => {
    const inner = next(...liftedArgs);
    if ('liftedStore' in inner) throw stop;
    return inner;
  };
  try {
    return record(watchedNext)(...args);
  } catch (error) {
    if (error === stop) return undefined;
    throw error;
  }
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
