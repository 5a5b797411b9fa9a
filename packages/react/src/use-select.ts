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

/** The type of `useSelect` for the state `S`. It takes the same arguments as `store.select`, and returns the value. */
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
 * Returns part of the store's state, and re-renders the component when that part changes. A key or a path costs nothing
 * when other parts of the state change. `typedHooks` returns a version that knows the state's type.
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

  // The selection is stored in an effect, so that a render that React discards changes nothing.
  useEffect(() => {
    committed.current = selection;
    selection.commit();
    // `isDevelopment` is safe where there is no `process`. The test after it lets a bundler drop the warning's code.
    if (isDevelopment() && process.env.NODE_ENV !== 'production') warnIfFresh(store, selection, selector, comparator);
  }, [selection]);

  // The value is always read from `getState()`, so all components in one render see the same state.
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
