import { expected, selectStrategy } from '@pathrx/select/extend';
import { extendStore, type StoreAdditions } from './extend-store';
import type { Dispatcher } from './redux/redirect-thunk';
import type { Action, ReduxStore } from './redux/types';
import { enhancerRuntimeOf, runtimeOf, type StoreWithRuntime } from './runtime/runtime';
import { attachRuntime } from './without-enhancer/attach-runtime';

/** A store from pathrx, Redux or Redux Toolkit. */
export interface AnyStore<S = unknown> {
  getState(): S;
  subscribe(listener: () => void): () => void;
  dispatch(action: never): unknown;
}

/**
 * Returns a Redux or Redux Toolkit store with `select`, `state$`, `action$`, `batch` and `destroy` added. The original
 * store is not changed, and both share one state. Create the original with the enhancer `pathrx()`, so that `action$`
 * emits every action.
 * @example const store = fromRedux(configureStore({ reducer, enhancers: (defaults) => defaults().concat(pathrx()) }));
 */
export function fromRedux<T extends AnyStore>(store: T): T & StoreAdditions<ReturnType<T['getState']>>;
export function fromRedux(store: AnyStore): object {
  if (![store?.getState, store?.subscribe, store?.dispatch].every((method) => typeof method === 'function')) {
    throw expected('a Redux store, with getState, subscribe and dispatch', store);
  }
  if (selectStrategy in store) return store;
  const original = store as ReduxStore<unknown, Action>;
  return wrapperOf(original, enhancerRuntimeOf(original) ? { store: original } : attachRuntime(original));
}

/** A store has one wrapper at a time. After the wrapper's `destroy`, the original can be wrapped again. */
function wrapperOf(original: AnyStore, { store, release }: StoreWithRuntime): object {
  const runtime = runtimeOf(store);
  const wrappers = runtime.keep('wrappers', () => new WeakMap<object, object>());
  if (wrappers.has(original)) return wrappers.get(original)!;

  // This key lets `trackSelectors` treat the original and the wrapper as one store.
  const getState = Object.assign(() => original.getState(), { [Symbol.for('pathrx.original')]: original });
  // Effects wait until the middleware has returned, so that a saga receives an action before an effect's response.
  const dispatch = runtime.actions.holding(store.dispatch as Dispatcher);
  const wrapper = extendStore({ ...store, getState, dispatch } as typeof store, runtime);
  const { destroy } = wrapper;
  wrapper.destroy = () => {
    if (wrappers.get(original) !== wrapper) return;
    wrappers.delete(original);
    release?.();
    destroy();
  };
  wrappers.set(original, wrapper);
  return wrapper;
}
