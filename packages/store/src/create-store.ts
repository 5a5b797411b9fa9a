import { assertFunction } from '@pathrx/select/extend';
import { createActionQueue } from './action-queue';
import { createBaseStore } from './base-store';
import { extendStore, type Store } from './extend-store';
import { createReducerHook, REDUCER_HOOK } from './reducer-hook';
import type {
  Action,
  ExtensionOf,
  Reducer,
  ReduxStore,
  SomeEnhancer,
  StateExtensionOf,
  StoreEnhancer,
  UnknownAction,
} from './redux-types';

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
  if (rest.filter((argument) => typeof argument === 'function').length > 1) {
    throw new TypeError('pathrx: createStore takes one enhancer. Join several with compose().');
  }
  const [preloadedState, enhancer] =
    typeof rest[0] === 'function' && rest[1] === undefined ? [undefined, rest[0]] : rest;

  const actions = createActionQueue();
  let isLifted = false;
  const createBase = (baseReducer: Reducer<unknown, Action>, state: unknown): ReduxStore<unknown, Action> =>
    createBaseStore(baseReducer, state, actions, (action) => {
      // Under Redux DevTools the base store gets wrappers around the app's actions, and time travel, which has none.
      const reduced = isLifted ? (action as { action?: Action }).action : action;
      if (reduced) actions.push(reduced);
    });

  if (enhancer !== undefined) assertFunction(enhancer, 'the enhancer');
  const create = enhancer ? (enhancer as SomeEnhancer)(createBase) : createBase;
  const hook = createReducerHook();
  const inner = create(hook.wrap(reducer), preloadedState) as ReduxStore<unknown, Action>;
  isLifted = 'liftedStore' in inner;
  const replaceReducer = (next: Reducer<unknown, Action>): void => inner.replaceReducer(hook.wrap(next));
  return Object.assign(extendStore(inner, actions), { replaceReducer, [REDUCER_HOOK]: hook });
}
