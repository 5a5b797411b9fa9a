import { expected, selectStrategy } from '@pathrx/select/extend';
import { ActionQueue } from './action-queue';
import { extendStore, type StoreAdditions } from './extend-store';
import { ForeignActions } from './foreign-actions';
import type { Action, ReduxStore } from './redux/types';

/** A store from pathrx, Redux or Redux Toolkit. */
export interface AnyStore<S = unknown> {
  getState(): S;
  subscribe(listener: () => void): () => void;
  dispatch(action: never): unknown;
}

const extended = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * Adds `select`, `state$`, `action$`, `batch` and `destroy` to a Redux or Redux Toolkit store. The original is left
 * as it was, and both share one state.
 * @example const store = fromRedux(configureStore({ reducer }));
 */
export function fromRedux<T extends AnyStore>(store: T): T & StoreAdditions<ReturnType<T['getState']>>;
export function fromRedux(store: AnyStore): object {
  if (![store?.getState, store?.subscribe, store?.dispatch].every((method) => typeof method === 'function')) {
    throw expected('a Redux store, with getState, subscribe and dispatch', store);
  }
  if (selectStrategy in store) return store;
  if (!extended.has(store)) extended.set(store, extendForeign(store as ReduxStore<unknown, Action>));
  return extended.get(store)!;
}

function extendForeign(store: ReduxStore<unknown, Action>): object {
  const actions = new ActionQueue();
  const foreign = new ForeignActions(store, actions);
  // By this key, `trackSelectors` takes the original and the wrapper for one store.
  const getState = Object.assign(() => store.getState(), { [Symbol.for('pathrx.original')]: store });
  const methods = { dispatch: foreign.dispatch, subscribe: foreign.subscribe, getState };
  const wrapper = extendStore({ ...store, ...methods } as ReduxStore<unknown, Action>, actions);
  // The original outlives `destroy`, and may then be extended afresh.
  const { destroy } = wrapper;
  wrapper.destroy = () => {
    if (extended.get(store) === wrapper) extended.delete(store);
    destroy();
    foreign.stop();
  };
  return wrapper;
}
