import { select } from '@pathrx/select';
import { describeValue, isPlainObject } from '@pathrx/select/extend';
import { observableKey } from './observable-key';
import type { Action, Reducer, ReduxStore } from './types';

/** Some libraries recognise Redux's private actions by this prefix. The random suffix stops reducers matching them. */
const privateAction = (name: string): Action => ({ type: `@@redux/${name}${Math.random()}` });

function assertAction(action: unknown): void {
  if (!isPlainObject(action)) {
    throw new TypeError(
      `pathrx: expected the action to be a plain object, but received ${describeValue(action)}. ` +
        'To dispatch anything else, add middleware that handles it, such as redux-thunk for functions.',
    );
  }
  if (typeof action.type !== 'string') {
    throw new TypeError(
      `pathrx: expected the action's type to be a string, but received ${describeValue(action.type)}. ` +
        'Check the spelling of the field, and of the constant that it is set to.',
    );
  }
}

/** The innermost store, which enhancers wrap. It follows Redux's contract. Callers validate listeners and reducers. */
export function createBaseStore(
  reducer: Reducer<unknown, Action>,
  state: unknown,
  actions: { hold<T, R>(work: (value: T) => R, value: T): R },
  onReduced: (action: Action) => void,
): ReduxStore<unknown, Action> {
  const listeners = new Map<object, () => void>();
  /** As in Redux, subscribing or unsubscribing during a notification takes effect at the next dispatch. */
  let snapshot: (() => void)[] | undefined;
  let isReducing = false;

  function refuseInReducer(call: string): void {
    if (!isReducing) return;
    throw new Error(
      `pathrx: a reducer may not call ${call}, as it must only compute the next state from its arguments. ` +
        'Move the call to middleware, an effect or a subscriber.',
    );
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
    assertAction(action);
    refuseInReducer('dispatch');

    return actions.hold(reduceAndNotify, action);
  }

  function reduceAndNotify<T extends Action>(action: T): T {
    isReducing = true;
    try {
      state = reducer(state, action);
    } finally {
      isReducing = false;
    }
    onReduced(action);
    snapshot ??= [...listeners.values()];
    for (const listener of snapshot) listener();
    return action;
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
