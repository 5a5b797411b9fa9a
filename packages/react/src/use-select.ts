import type { CheckedPath, Comparator, Key, Path, Selector, ValueAt } from '@pathrx/select';
import { assertFunction } from '@pathrx/select/extend';
import { useDebugValue, useEffect, useMemo, useRef, useSyncExternalStore } from 'react';
import { NOTHING, Selection } from './selection';
import { useProvided } from './store-provider';

/** The type of `useSelect` over the state `S`. It takes what `store.select` takes, and gives the value itself. */
export interface UseSelect<S> {
  (selector?: undefined, comparator?: Comparator<S>): S;
  <T>(selector: (state: S) => T, comparator?: Comparator<NoInfer<T>>): T;
  <T = never>(selector: [T] extends [never] ? never : Selector, comparator?: Comparator<NoInfer<T>>): NoInfer<T>;
  <const P extends Key | Path>(
    selector: CheckedPath<S, P>,
    comparator?: Comparator<NoInfer<ValueAt<S, P>>>,
  ): ValueAt<S, P>;
}

/**
 * Part of the store's state. The component renders again when that part changes, and a key or a path costs nothing
 * while other parts do. `typedHooks` gives a version that knows the state's type.
 * @example const name = useSelect(['users', id, 'name']);
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- with no state type named, a function declares its own
export const useSelect = useSelected as UseSelect<any>;

function useSelected(selector: Selector = [], comparator?: Comparator<unknown>): unknown {
  const { store, serverState } = useProvided('useSelect');
  // Written only after a commit, so a render that React throws away leaves no trace.
  const committed = useRef<{ selection: Selection; value: unknown }>(undefined);
  const last = committed.current?.selection.store === store ? committed.current : undefined;
  const selection = last?.selection.has(selector) ? last.selection : new Selection(store, selector);

  const [getSnapshot, getServerSnapshot] = useMemo(() => {
    // An inline function is new at each render, yet means the same. Another path never does.
    const continues = last && (last.selection === selection || typeof selector === 'function');
    const hold = comparator === undefined ? undefined : holdWhileEqual(comparator, continues ? last.value : NOTHING);
    const read = (state: unknown): unknown => (hold ? hold(selection.read(state)) : selection.read(state));
    return [() => read(store.getState()), () => read(serverState)] as const;
  }, [selection, comparator]);

  const value = useSyncExternalStore(selection.subscribe, getSnapshot, getServerSnapshot);
  useEffect(() => {
    committed.current = { selection, value };
  }, [selection, value]);
  useDebugValue(value);
  return value;
}

/** A function that passes values on, but gives `held` again for one that the comparator calls the same. */
function holdWhileEqual(comparator: Comparator<unknown>, held: unknown): (next: unknown) => unknown {
  assertFunction(comparator, 'the comparator');
  let lastAsked = held;
  return (next) => {
    if (Object.is(next, lastAsked) || Object.is(next, held)) return held;
    if (held === NOTHING || !comparator(held, next)) held = next;
    lastAsked = next;
    return held;
  };
}
