import type { Path } from '@pathrx/select';
import { entriesOf } from '@pathrx/select/extend';
import { ABSENT, areSameKind, branchAt, hasFields, withChildren } from './branches';
import { encode } from './encode';
import type { Dropped } from './persist-error';
import type { TypeTable } from './type-table';

/**
 * Carries the changes from `start` to `current`, made while the storage was being read, over to `restored`. Their
 * actions cannot be dispatched again, as middleware and effects would act twice. Where both sides changed one value,
 * the stored one stays: it may be years of work, and the other was made from the defaults a moment ago.
 */
export function keepEarlyChanges(
  start: unknown,
  current: unknown,
  restored: unknown,
  writtenPaths: readonly Path[],
  table: TypeTable,
): { state: unknown; dropped: Dropped[] } {
  const dropped: Dropped[] = [];
  const drop = (path: Path, value: unknown): unknown =>
    dropped.push({ path, value: value === ABSENT ? undefined : value });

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
    if (areAlike(stored, before)) return early;
    if (!areAlike(early, stored)) drop(path, early);
    return stored;
  }

  const state = join(start, current, restored, []);
  // Writing a default, or removing what is not there yet, leaves no change to find.
  for (const path of writtenPaths) {
    const value = branchAt(current, path);
    if (Object.is(value, branchAt(start, path)) && !areAlike(value, branchAt(state, path))) drop(path, value);
  }
  return { state, dropped };
}
