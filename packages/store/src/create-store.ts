import { assertFunction, describeValue, isolated } from '@pathrx/select/extend';
import { ActionQueue } from './action-queue';
import type { CreateStore } from './create-store-types';
import { createBaseStore } from './redux/base-store';
import { extendStore, type Store } from './extend-store';
import { defaultInterceptor, hooked, REDUCER_HOOK, type ReducerHook } from './reducer-hook';
import type { Action, Reducer, ReduxStore, SomeEnhancer } from './redux/types';

function createAnyStore(reducer: Reducer<unknown, Action>, ...rest: unknown[]): Store<unknown, Action> {
  const [preloadedState, enhancer, extra] = typeof rest[0] === 'function' ? [undefined, ...rest] : rest;
  if (extra) {
    throw new TypeError(
      `pathrx: createStore takes only one enhancer, but received ${describeValue(extra)} after it. Join them with compose.`,
    );
  }
  if (enhancer !== undefined) assertFunction(enhancer, 'the enhancer');

  const actions = new ActionQueue();
  const createBase = (baseReducer: Reducer<unknown, Action>, state: unknown): ReduxStore<unknown, Action> =>
    createBaseStore(baseReducer, state, actions, onReduced);

  function onReduced(action: Action): void {
    // Nobody can be listening before `inner` exists.
    if (!actions.reduced$.observed) return;
    // Under Redux DevTools the base store gets wrappers around the app's actions, and time travel, which has none.
    const reduced = 'liftedStore' in inner ? (action as { action?: Action }).action : action;
    if (reduced) actions.add({ action: reduced, state: inner.getState() });
  }

  const hook: ReducerHook = { intercept: defaultInterceptor };
  const create = enhancer ? (enhancer as SomeEnhancer)(createBase) : createBase;
  const inner = create(hooked(reducer, hook), preloadedState) as ReduxStore<unknown, Action>;
  if (!inner?.dispatch) {
    throw new TypeError(
      `pathrx: expected the enhancer to make a store, but it made ${describeValue(inner)}. If it is middleware, wrap it in applyMiddleware.`,
    );
  }
  return {
    ...extendStore(inner, actions),
    replaceReducer: isolated((next) => inner.replaceReducer(hooked(next, hook))),
    [REDUCER_HOOK]: hook,
  } as Store<unknown, Action>;
}

/**
 * Creates a store, as Redux's `createStore` does, with `select`, `state$`, `action$`, `batch` and `destroy` added.
 * @example const store = createStore(reducer, applyMiddleware(thunk));
 */
export const createStore = createAnyStore as CreateStore;
