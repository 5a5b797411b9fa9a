import { expected, isPlainObject, selectStrategy } from '@pathrx/select/extend';
import { createActionQueue } from './action-queue';
import { extendStore, type StoreAdditions } from './extend-store';
import { type Dispatcher, redirectThunk, type Thunk } from './redirect-thunk';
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
  const actions = createActionQueue();
  const forward: Dispatcher = (action, ...extra) => store.dispatch(action as Action, ...extra);

  // The reducer of a finished store is out of reach, so actions are noted on their way in, a thunk's too.
  const dispatch: Dispatcher = (action, ...extra) => {
    if (typeof action === 'function') return forward(redirectThunk(action as Thunk, dispatch), ...extra);
    if (!isPlainObject(action)) return forward(action, ...extra);
    return actions.hold(() => {
      const position = actions.queue.push(action as Action) - 1;
      const before = store.getState();
      try {
        return forward(action, ...extra);
      } catch (error) {
        // If the state changed, it was a listener that threw, and the action was reduced.
        if (Object.is(store.getState(), before)) actions.queue.splice(position, 1);
        throw error;
      }
    });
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
