import type { CheckedPath, Comparator, Key, ListPath, Path, Selector, ValueAt } from '@pathrx/select';
import {
  assertFunction,
  createSelection,
  familyOf,
  isDevelopment,
  type Selection,
  type Settled,
  toPath,
} from '@pathrx/select/extend';
import { useDebugValue, useEffect, useRef, useSyncExternalStore } from 'react';
import { warnIfFresh } from './fresh-result';
import { useProvided } from './store-provider';

declare const process: { env: { NODE_ENV?: string } };

/** The type of `useSelect` over the state `S`. It takes what `store.select` takes, and gives the value itself. */
export interface UseSelect<S> {
  (selector?: undefined, comparator?: Comparator<S>): S;
  <T>(selector: (state: S) => T, comparator?: Comparator<NoInfer<T>>): T;
  <T = never>(
    selector: [T] extends [never] ? never : Selector | ListPath,
    comparator?: Comparator<NoInfer<T>>,
  ): Settled<T>;
  <const P extends Key | Path | ListPath>(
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

function useSelected(given: Selector | ListPath = [], comparator?: Comparator<unknown>): unknown {
  const { store, getServerState } = useProvided('useSelect');
  if (comparator !== undefined) assertFunction(comparator, 'the comparator');
  const selector = isList(given) ? toPath(given) : given;
  const committed = useRef<Selection | undefined>(undefined);
  const selection =
    committed.current?.with(store, selector, comparator) ?? createSelection(store, selector, comparator);

  // A render that is thrown away leaves no trace.
  useEffect(() => {
    committed.current = selection;
    selection.commit();
    // `isDevelopment` is safe where there is no `process`. The test after it lets a bundler drop the warning's code.
    if (isDevelopment() && process.env.NODE_ENV !== 'production') warnIfFresh(store, selection, selector, comparator);
  }, [selection]);

  // The value is always that of the state which `getState` has, so all components of one render see one state.
  const value = useSyncExternalStore(
    selection.subscribe,
    () => selection.read(store.getState()),
    () => selection.read(getServerState()),
  );
  useDebugValue(value);
  return value;
}

function isList(selector: Selector | ListPath): selector is ListPath {
  return typeof selector === 'object' && !Array.isArray(selector) && familyOf(selector) === 'indexed';
}
