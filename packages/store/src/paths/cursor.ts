import {
  type CheckedPath,
  type Comparator,
  getIn,
  type Key,
  type ListPath,
  type Path,
  select,
  type Select,
  type Selector,
  type StoredAt,
  type ValueAt,
} from '@pathrx/select';
import { assertFunction, isDevelopment, toPath, within } from '@pathrx/select/extend';
import type { AnyStore } from '../from-redux';
import type { MergeOptions } from '../merge/merge';
import type { DeepPartialOf, PartialOf } from '../merge/partial-types';
import type { WriteAction } from '../runtime/path-actions';
import { locate, type Location } from './location';
import { dispatchAndCheckRow } from './missing-row-warning';

declare const process: { env: { NODE_ENV?: string } };

/**
 * Reads and writes the value at one path. Reads return `T`, which includes `undefined` if the path may be missing.
 * Writes take `Stored`.
 */
export interface Cursor<T, Stored = T> {
  /** The current value. */
  getState(): T;
  /** Observes the value, or part of it. */
  select: Select<T>;
  /** Returns a cursor for a path below this one. */
  at<const P extends Key | Path | ListPath>(path: CheckedPath<T, P>): Cursor<ValueAt<T, P>, StoredAt<Stored, P>>;
  /** Replaces the value. */
  set(value: Stored): void;
  /** Calls `update` with the current value at once, and dispatches a write of its result. */
  update(update: (current: T) => T): void;
  /** Sets the keys of `partial`, as `merge` does. */
  merge(partial: PartialOf<Stored>): void;
  /** Merges `patch` at every depth, as `mergeDeep` does. */
  mergeDeep(patch: DeepPartialOf<Stored>, options?: MergeOptions): void;
  /** Removes the value's key from its parent. */
  remove(): void;
}

function cursorAt(location: Location, localPath: Path): Cursor<unknown> {
  const { store } = location;
  const path = Object.freeze([...location.path, ...localPath]);
  const write = (action: WriteAction): void => {
    // The first test is safe where there is no `process`. The second lets a bundler drop the warning's code.
    if (isDevelopment() && process.env.NODE_ENV !== 'production') dispatchAndCheckRow(location, action);
    else location.dispatchToRoot(action);
  };
  const getState = (): unknown => getIn(store.getState(), localPath);

  return {
    getState,
    select: (selector?: Selector, comparator?: Comparator<unknown>) =>
      select(store, within(localPath, selector), comparator),
    at: (below: unknown) => cursorAt(location, [...localPath, ...toPath(below)]),
    set: (value) => write({ type: '@@pathrx/set', path, value }),
    update(update) {
      assertFunction(update, "update's argument");
      const current = getState();
      const value = update(current);
      // As in `updateIn`, returning `undefined` for a missing value creates nothing.
      if (value !== undefined || current !== undefined) write({ type: '@@pathrx/set', path, value });
    },
    merge: (value) => write({ type: '@@pathrx/merge', path, value }),
    mergeDeep: (value, options) => write({ type: '@@pathrx/mergeDeep', path, value, ...(options && { options }) }),
    remove: () => write({ type: '@@pathrx/remove', path }),
  } as Cursor<unknown>;
}

function createCursor<S, const P extends Key | Path | ListPath>(
  store: AnyStore<S>,
  path: CheckedPath<S, P>,
): Cursor<ValueAt<S, P>, StoredAt<S, P>>;
function createCursor(store: AnyStore, path: unknown): unknown {
  const localPath = toPath(path);
  return cursorAt(locate(store), localPath);
}

/**
 * Returns a cursor, which reads and writes the state at a path without a reducer. Each write is one plain action.
 * @example cursor(store, ['user', 'profile']).merge({ name: 'Ada' });
 */
export const cursor: typeof createCursor = createCursor;
