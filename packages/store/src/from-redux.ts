import { expected, isPlainObject, selectStrategy } from '@pathrx/select/extend';
import { createActionQueue } from './action-queue';
import { extendStore, type StoreAdditions } from './extend-store';
import type { Action, ReduxStore } from './redux-types';

interface ForeignStore {
  getState(): unknown;
  subscribe(listener: () => void): () => void;
  dispatch(action: never): unknown;
}

type Dispatcher = (action: unknown, ...extra: unknown[]) => unknown;

const extended = /* @__PURE__ */ new WeakMap<object, object>();

/**
 * Adds `select`, `state$`, `action$`, `batch` and `destroy` to a Redux or Redux Toolkit store. The original is left
 * as it was, and both share one state.
 * @example const store = fromRedux(configureStore({ reducer }));
 */
export function fromRedux<T extends ForeignStore>(store: T): T & StoreAdditions<ReturnType<T['getState']>>;
export function fromRedux(store: ForeignStore): object {
  if (![store?.getState, store?.subscribe, store?.dispatch].every((method) => typeof method === 'function')) {
    throw expected('a Redux store, with getState, subscribe and dispatch', store);
  }
  if (selectStrategy in store) return store;
  if (!extended.has(store)) extended.set(store, extendForeign(store as ReduxStore<unknown, Action>));
  return extended.get(store)!;
}

function extendForeign(store: ReduxStore<unknown, Action>): object {
  const actions = createActionQueue();
  const forward: Dispatcher = (action, ...extra) => store.dispatch(action as Action, ...extra);

  // The reducer of a finished store is out of reach, so actions are noted on their way in.
  const dispatch: Dispatcher = (action, ...extra) => {
    if (typeof action === 'function') {
      // A thunk gets this `dispatch` in place of the store's, so that its actions are noted too.
      const thunk = (_: unknown, ...rest: unknown[]): unknown => action(dispatch, ...rest);
      return forward(Object.assign(thunk, action), ...extra);
    }
    if (!isPlainObject(action)) return forward(action, ...extra);
    actions.hold();
    try {
      actions.push(action as Action);
      return forward(action, ...extra);
    } catch (error) {
      actions.retract(action as Action);
      throw error;
    } finally {
      actions.release();
    }
  };

  const methods = {
    dispatch,
    getState: () => store.getState(),
    subscribe: (listener: () => void) => store.subscribe(listener),
  };
  const wrapper = extendStore({ ...store, ...methods } as ReduxStore<unknown, Action>, actions);
  // The original outlives `destroy`, and may then be extended afresh.
  const { destroy } = wrapper;
  wrapper.destroy = () => {
    if (extended.get(store) === wrapper) extended.delete(store);
    destroy();
  };
  return wrapper;
}
