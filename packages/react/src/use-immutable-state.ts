import { createStore, type Cursor, cursor } from '@pathrx/store';
import { useDebugValue, useState, useSyncExternalStore } from 'react';

/**
 * Like `useState`, but returns a cursor, with methods such as `set`, `merge` and `update`, in place of a setter. The state may
 * be an Immutable Map or Record, plain data, or any value with a `mergeStrategy`. `initial` may be a function that returns
 * the state. The cursor is the same at every render, and a write that changes nothing causes no render.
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
