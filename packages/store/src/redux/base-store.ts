import { select } from '@pathrx/select';
import { expected, isPlainObject } from '@pathrx/select/extend';
import type { ActionQueue } from '../action-queue';
import { observableKey } from './observable-key';
import type { Action, Reducer, ReduxStore } from './types';

/** Some libraries know Redux's private actions by this prefix. The random end keeps reducers from handling them. */
const privateAction = (name: string): Action => ({ type: `@@redux/${name}${Math.random()}` });

/** The store at the bottom of the enhancers, with Redux's contract. The layer above checks listeners and reducers. */
export function createBaseStore(
  reducer: Reducer<unknown, Action>,
  state: unknown,
  hold: ActionQueue['hold'],
  onReduced: (action: Action) => void,
): ReduxStore<unknown, Action> {
  const listeners = new Map<object, () => void>();
  /** A dispatch calls the listeners there were when it began to notify, whoever comes or goes meanwhile. */
  let snapshot: (() => void)[] | undefined;
  let isReducing = false;

  function refuseInReducer(call: string): void {
    if (isReducing) throw new Error(`pathrx: a reducer may not call ${call}. Use middleware.`);
  }

  function getState(): unknown {
    refuseInReducer('getState');
    return state;
  }

  function subscribe(listener: () => void): () => void {
    refuseInReducer('subscribe');
    const unsubscribe = (): void => {
      refuseInReducer('unsubscribe');
      listeners.delete(unsubscribe);
      snapshot = undefined;
    };
    listeners.set(unsubscribe, listener);
    snapshot = undefined;
    return unsubscribe;
  }

  function dispatch<T extends Action>(action: T): T {
    if (!isPlainObject(action))
      throw expected('the action to be a plain object, or middleware such as redux-thunk', action);
    if (typeof action.type !== 'string') throw expected("the action's type to be a string", action.type);
    refuseInReducer('dispatch');

    return hold(() => {
      try {
        isReducing = true;
        state = reducer(state, action);
      } finally {
        isReducing = false;
      }
      onReduced(action);
      for (const listener of (snapshot ??= [...listeners.values()])) listener();
      return action;
    });
  }

  function replaceReducer(next: Reducer<unknown, Action>): void {
    reducer = next;
    dispatch(privateAction('REPLACE'));
  }

  const store: ReduxStore<unknown, Action> = {
    dispatch,
    getState,
    subscribe,
    replaceReducer,
    [observableKey()]: () => select(store),
  } as unknown as ReduxStore<unknown, Action>;
  dispatch(privateAction('INIT'));
  return store;
}
