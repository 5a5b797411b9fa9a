import { createStore, type Cursor, cursor } from '@pathrx/store';
import { useDebugValue, useState, useSyncExternalStore } from 'react';

/**
 * Component state that is a Map, a Record, plain data or any value with a `mergeStrategy`, and a cursor to write it.
 * The cursor never changes, and a write that changes nothing renders nothing. `initial` may be a function that makes
 * the state.
 * @example const [form, cursor] = useImmutableState(Map({ name: '' })); // then cursor.merge({ name: 'Ada' })
 */
export function useImmutableState<T>(initial: T | (() => T)): [state: T, cursor: Cursor<T>] {
  const [{ subscribe, root }] = useState(() => {
    const store = createStore<unknown>((state) => state);
    const root = cursor(store, []);
    root.set(typeof initial === 'function' ? (initial as () => T)() : initial);
    return { subscribe: store.subscribe, root: root as Cursor<T> };
  });
  const state = useSyncExternalStore(subscribe, root.getState, root.getState);
  useDebugValue(state);
  return [state, root];
}
