// The extension's own `compose` wraps both sides of the middleware. Inside the middleware, it records actions. Outside,
// it sends the Dispatcher's actions and applies the Lock. `devTools()` is an enhancer and sits only inside, so this
// file adds the outer part.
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

/** Creates a store with the extension's enhancer. Returns `undefined` if `next` is already connected to DevTools. */
export function connect(
  record: (next: Creator) => Creator,
  next: Creator,
  ...args: Parameters<Creator>
): MonitoredStore | undefined {
  // An existing connection shows only on the store that `next` creates. The extension allows no second connection, so
  // an exception stops it at that point.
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

/** Makes the Dispatcher and the Lock act outside the middleware, once `createStore` or `fromRedux` has the store. */
export function withControls(store: MonitoredStore): MonitoredStore {
  const { liftedStore } = store;
  // The user can disable the extension for some sites.
  if (!liftedStore) return store;

  const unlessLocked =
    (dispatch: Dispatcher): Dispatcher =>
    (...args) =>
      !liftedStore.getState().isLocked && dispatch(...args);

  return {
    ...store,
    // An action that middleware dispatches later, as a thunk does, bypasses the outer lock.
    dispatch: unlessLocked(store.dispatch),
    [WRAP_OUTER_DISPATCH](dispatch) {
      store.initialDispatch = unlessLocked(dispatch);
      return store.initialDispatch;
    },
  };
}
