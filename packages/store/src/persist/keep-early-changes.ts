import type { Path } from '@pathrx/select';
import { entriesOf } from '@pathrx/select/extend';
import { ABSENT, areSameKind, branchAt, hasFields, withChildren } from './branches';
import { commonPaths, startsWith } from './chosen-paths';
import { encode } from '../codec/encode';
import type { Dropped } from './persist-error';
import type { Schema } from './stored-state';

/** Changes that were made while the storage was being read, and that cannot be made again by a reducer. */
export interface Changes {
  start: unknown;
  end: unknown;
  /** Where cursors put values. */
  writtenPaths: readonly Path[];
  /** Whether a value that was replaced by its like counts as unchanged. */
  mayBeCopies?: boolean;
}

/**
 * Carries changes over to `restored`. Where both sides changed one value, the stored one stays: it may be years of
 * work, and the other was made from the defaults a moment ago.
 */
export function keepEarlyChanges(
  { start, end, writtenPaths, mayBeCopies }: Changes,
  restored: unknown,
  { paths, table }: Schema,
): { state: unknown; dropped: Dropped[] } {
  const dropped: Dropped[] = [];
  const drop = (path: Path, value: unknown): unknown =>
    dropped.push({ path, value: value === ABSENT ? undefined : value });

  const isStored = (path: Path): boolean => commonPaths(paths, [path]).length > 0;

  function areAlike(a: unknown, b: unknown): boolean {
    try {
      return a === b || JSON.stringify(encode(a, table)) === JSON.stringify(encode(b, table));
    } catch {
      // One of them is absent, or cannot be stored.
      return false;
    }
  }

  function join(before: unknown, early: unknown, stored: unknown, path: Path): unknown {
    if (Object.is(early, before)) return stored;
    if (Object.is(stored, before)) return early;
    const isOpen = (value: unknown): boolean => value === ABSENT || areSameKind(value, stored, table);
    if (early !== ABSENT && hasFields(stored, table) && isOpen(early) && isOpen(before)) {
      const keys = [...entriesOf(early)].map(([key]) => key);
      for (const [key] of entriesOf(before)) if (branchAt(early, [key]) === ABSENT) keys.push(key);
      const joined = keys.flatMap((key): [unknown, unknown][] => {
        const storedChild = branchAt(stored, [key]);
        const child = join(branchAt(before, [key]), branchAt(early, [key]), storedChild, [...path, key]);
        return Object.is(child, storedChild) ? [] : [[key, child]];
      });
      return withChildren(stored, joined);
    }
    if (mayBeCopies && areAlike(early, before)) return stored;
    if (!isStored(path) || areAlike(stored, before)) return early;
    if (!areAlike(early, stored)) drop(path, early);
    return stored;
  }

  const state = join(start, end, restored, []);
  // Writing a default leaves no change to find.
  for (const path of writtenPaths.filter(isStored)) {
    const value = branchAt(end, path);
    const isLost = areAlike(value, branchAt(start, path)) && !areAlike(value, branchAt(state, path));
    if (isLost && !dropped.some((other) => startsWith(other.path, path) || startsWith(path, other.path)))
      drop(path, value);
  }
  return { state, dropped };
}
