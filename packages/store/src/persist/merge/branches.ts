// Reading and editing the state one branch at a time, where a branch may be absent.
import { getIn, type Path, removeIn, setIn } from '@pathrx/select';
import { changedKeys, entriesOf, familyOf, kindOf, withEntries } from '@pathrx/select/extend';
import type { TypeTable } from '../../codec/type-table';

/** Marks a missing branch. `undefined` cannot do that, since it is a storable value. */
export const ABSENT: unknown = /* @__PURE__ */ Symbol('absent');

export const branchAt = (root: unknown, path: Path): unknown =>
  root === ABSENT ? ABSENT : getIn<unknown>(root, path, ABSENT);

export const withBranch = (root: unknown, path: Path, branch: unknown): unknown =>
  branch === ABSENT ? removeIn(root, path) : setIn(root, path, branch);

export interface Branch {
  path: Path;
  value: unknown;
}

/**
 * Copies `root` with branches replaced, or removed if `ABSENT`. Branches that cannot be set are returned in `dropped`.
 */
export function withBranches(root: unknown, branches: readonly Branch[]): { state: unknown; dropped: Branch[] } {
  // A list closes the gap that a removal leaves, so removals come last, and from the end.
  const position = (path: Path): number =>
    (['number', 'string'].includes(typeof path[path.length - 1]) && Number(path[path.length - 1])) || 0;
  const removals = branches
    .filter(({ value }) => value === ABSENT)
    .sort((a, b) => b.path.length - a.path.length || position(b.path) - position(a.path));

  let state = root;
  const dropped: Branch[] = [];
  for (const branch of [...branches.filter(({ value }) => value !== ABSENT), ...removals]) {
    try {
      state = withBranch(state, branch.path, branch.value);
    } catch {
      dropped.push(branch);
    }
  }
  return { state, dropped };
}

/** A copy of a keyed container with some of its children replaced or `ABSENT`. */
export function withChildren(container: unknown, children: readonly [unknown, unknown][]): unknown {
  const present = children.filter(([, child]) => child !== ABSENT);
  let result = withEntries(container, present, (child) => child);
  const gone = children.filter(([, child]) => child === ABSENT).map(([key]) => key);
  for (const key of gone) {
    // Only the first removal from a mutable container has to copy it.
    if (result === container || kindOf(result) === 'immutable') result = removeIn(result, [key]);
    else if (kindOf(result) === 'map') (result as Map<unknown, unknown>).delete(key);
    else Reflect.deleteProperty(result as object, key as PropertyKey);
  }
  return result;
}

export const keysOf = (container: unknown): unknown[] => Array.from(entriesOf(container), ([key]) => key);

export function sizeOf(container: unknown): number {
  const size = kindOf(container) === 'object' ? undefined : (container as { size?: number }).size;
  return size ?? keysOf(container).length;
}

/** A keyed container with more entries is taken for a table of rows. Comparing every pair of those is too slow. */
const MAX_FIELDS = 64;

/** The entries of a keyed container, or none if it is a table. */
export function fewEntriesOf(container: unknown): [unknown, unknown][] {
  return sizeOf(container) > MAX_FIELDS ? [] : [...entriesOf(container)];
}

/** The keys at which two keyed containers hold different values. Nodes that two Immutable Maps share are skipped. */
export function keysThatDiffer(a: unknown, b: unknown): unknown[] {
  const candidates = changedKeys(a, b, Infinity) ?? [...keysOf(b), ...keysOf(a)];
  return [...new Set(candidates)].filter((key) => !Object.is(branchAt(a, [key]), branchAt(b, [key])));
}

/** Whether two values are of one kind: the same primitive type, collection, Record class or codec. */
export function areSameKind(a: unknown, b: unknown, table: TypeTable): boolean {
  const typeOf = (value: unknown): unknown => {
    if (value === null) return null;
    return typeof value === 'object' ? table.typeOf(value) : typeof value;
  };
  return typeOf(a) === typeOf(b);
}

/** Whether a value is restored key by key. Everything else is restored whole. */
export function hasFields(value: unknown, table: TypeTable): boolean {
  const type = familyOf(value) === 'keyed' ? table.typeOf(value as object) : undefined;
  return !!type && !type.codec;
}

/** Whether a key still matches after a restore. An object key does not, since the restore creates a new object. */
export const isStableKey = (key: unknown): boolean => Object(key) !== key && typeof key !== 'symbol';
