import { assertFunction, describeValue, isolated } from '@pathrx/select/extend';
import type { CreateStore } from './create-store-types';
import { createBaseStore } from './redux/base-store';
import { extendStore, type Store } from './extend-store';
import type { Action, Reducer, ReduxStore, SomeEnhancer } from './redux/types';
import { isLocked } from './runtime/replays';
import { enhancerRuntimeOf, Runtime, withPropertiesOf } from './runtime/runtime';

function createAnyStore(reducer: Reducer<unknown, Action>, ...rest: unknown[]): Store<unknown, Action> {
  const [preloadedState, enhancer, extra] = typeof rest[0] === 'function' ? [undefined, ...rest] : rest;
  if (extra) {
    throw new TypeError(
      `pathrx: createStore takes only one enhancer, but received ${describeValue(extra)} after it. Combine them with compose.`,
    );
  }
  if (enhancer !== undefined) assertFunction(enhancer, 'the enhancer');

  const runtime = new Runtime('createStore');
  const { actions } = runtime;

  function createBase(baseReducer: Reducer<unknown, Action>, state: unknown): ReduxStore<unknown, Action> {
    const base = createBaseStore(baseReducer, state, actions, onReduced);
    function replaceReducer(next: Reducer<unknown, Action>): void {
      runtime.replaced$.complete();
      base.replaceReducer(next);
    }
    return { ...base, replaceReducer };
  }

  function onReduced(action: Action): void {
    // `inner` is not assigned during the first action, but `reduced$` has no subscriber then.
    if (!actions.reduced$.observed) return;
    // Redux DevTools wrap each of the app's actions in one of their own. A time travel action wraps nothing.
    const reduced = 'liftedStore' in inner ? (action as { action?: Action }).action : action;
    if (reduced && !isLocked(inner)) actions.add({ action: reduced, state: inner.getState() });
  }

  // The reducer is wrapped before the enhancers receive it, so that DevTools and undo record a cursor's write.
  const wrap = (next: Reducer<unknown, Action>): Reducer<unknown, Action> =>
    withPropertiesOf(next, (state, action) => runtime.reduce(next, state, action));

  const create = enhancer ? (enhancer as SomeEnhancer)(createBase) : createBase;
  const inner = create(wrap(reducer), preloadedState) as ReduxStore<unknown, Action>;
  if (!inner?.dispatch) {
    throw new TypeError(
      `pathrx: expected the enhancer to make a store, but it made ${describeValue(inner)}. If it is middleware, wrap it in applyMiddleware.`,
    );
  }
  return {
    ...extendStore(inner, enhancerRuntimeOf(inner) ?? runtime),
    replaceReducer: isolated((next) => inner.replaceReducer(wrap(next))),
  } as Store<unknown, Action>;
}

/**
 * Creates a store, as Redux's `createStore` does, with `select`, `state$`, `action$`, `batch` and `destroy` added.
 * @example const store = createStore(reducer, applyMiddleware(thunk));
 */
export const createStore = createAnyStore as CreateStore;
