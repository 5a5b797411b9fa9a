import { assertFunction, describeValue, isolated } from '@pathrx/select/extend';
import { createActionQueue } from './action-queue';
import { createBaseStore } from './redux/base-store';
import { extendStore, type Store } from './extend-store';
import { defaultInterceptor, hooked, REDUCER_HOOK, type ReducerHook } from './reducer-hook';
import type {
  Action,
  ExtensionOf,
  Reducer,
  ReduxStore,
  SomeEnhancer,
  StateExtensionOf,
  StoreEnhancer,
  UnknownAction,
} from './redux/types';

type Enhanced<S, A extends Action, E> = Store<
  keyof StateExtensionOf<E> extends never ? S : S & StateExtensionOf<E>,
  A
> &
  ExtensionOf<E>;

/**
 * Creates a store, as Redux's `createStore` does, with `select`, `state$`, `action$`, `batch` and `destroy` added.
 * @example const store = createStore(reducer, applyMiddleware(thunk));
 */
export function createStore<S, A extends Action = UnknownAction, E extends SomeEnhancer = StoreEnhancer>(
  reducer: Reducer<S, A>,
  enhancer?: E,
): Enhanced<S, A, E>;
export function createStore<S, A extends Action = UnknownAction, E extends SomeEnhancer = StoreEnhancer, Preloaded = S>(
  reducer: Reducer<S, A, Preloaded>,
  preloadedState?: Preloaded | undefined,
  enhancer?: E,
): Enhanced<S, A, E>;
export function createStore(reducer: Reducer<unknown, Action>, ...rest: unknown[]): Store<unknown, Action> {
  const [preloadedState, enhancer, extra] = typeof rest[0] === 'function' ? [undefined, ...rest] : rest;
  if (extra) {
    throw new TypeError(
      `pathrx: createStore takes only one enhancer, but received ${describeValue(extra)} after it. Join them with compose.`,
    );
  }
  if (enhancer !== undefined) assertFunction(enhancer, 'the enhancer');

  const actions = createActionQueue();
  let isLifted = false;
  const createBase = (baseReducer: Reducer<unknown, Action>, state: unknown): ReduxStore<unknown, Action> =>
    createBaseStore(baseReducer, state, actions.hold, (action) => {
      // Under Redux DevTools the base store gets wrappers around the app's actions, and time travel, which has none.
      const reduced = isLifted ? (action as { action?: Action }).action : action;
      if (reduced && actions.subject.observed) actions.queue.push(reduced);
    });

  const hook: ReducerHook = { intercept: defaultInterceptor };
  const create = enhancer ? (enhancer as SomeEnhancer)(createBase) : createBase;
  const inner = create(hooked(reducer, hook), preloadedState) as ReduxStore<unknown, Action>;
  if (!inner?.dispatch) {
    throw new TypeError(
      `pathrx: expected the enhancer to make a store, but it made ${describeValue(inner)}. If it is middleware, wrap it in applyMiddleware.`,
    );
  }
  isLifted = 'liftedStore' in inner;
  return {
    ...extendStore(inner, actions),
    replaceReducer: isolated((next) => inner.replaceReducer(hooked(next, hook))),
    [REDUCER_HOOK]: hook,
  } as Store<unknown, Action>;
}
