import type { Path } from '@pathrx/select';
import { entriesOf } from '@pathrx/select/extend';
import { ABSENT, areSameKind, branchAt, hasFields, isStableKey, withBranch, withChildren } from './branches';
import type { Dropped } from './persist-error';
import type { RecordClass } from '../codec/record-class';
import type { TypeTable } from '../codec/type-table';

/** Stored state, and what is known about how it was saved. */
export interface Stored {
  state: unknown;
  paths: readonly Path[];
  wasRemoved(path: Path): boolean;
  wasRetyped(path: Path): boolean;
  /** The fields that each Record class has gained since. */
  newFields: ReadonlyMap<RecordClass, ReadonlySet<unknown>>;
  /** The stored fields that their Record class no longer has, as `Name.field`. */
  lostFields: ReadonlySet<string>;
}

/** Today's defaults with the stored state in them, and the stored branches that do not fit. */
export function fillDefaults(
  defaults: unknown,
  stored: Stored,
  table: TypeTable,
): { state: unknown; dropped: Dropped[] } {
  const dropped: Dropped[] = [];

  function fill(initial: unknown, value: unknown, path: Path): unknown {
    if (value === ABSENT) return stored.wasRemoved(path) ? ABSENT : initial;
    if (initial === ABSENT || initial == null) return value;
    if (!areSameKind(initial, value, table)) {
      if (stored.wasRetyped(path)) return value;
      if (value != null) dropped.push({ path, value });
      return initial;
    }
    if (!hasFields(initial, table)) return value;

    const record = table.typeOf(value as object)?.record;
    const filled: [unknown, unknown][] = [];
    for (const [key, child] of entriesOf(initial)) {
      if (!isStableKey(key)) continue;
      const storedChild = branchAt(value, [key]);
      // A Record shows its class's default in a field that was never stored, unless a migration has set it.
      const isNew = record && stored.newFields.get(record)?.has(key) && storedChild === branchAt(record.blank, [key]);
      const next = fill(child, isNew ? ABSENT : storedChild, [...path, key]);
      if (!Object.is(next, storedChild)) filled.push([key, next]);
    }
    return withChildren(value, filled);
  }

  let state = defaults;
  const branches = stored.paths.map((path) => ({
    path,
    value: fill(branchAt(defaults, path), branchAt(stored.state, path), path),
  }));
  // A list closes the gap that a removal leaves, so removals come last, and from the end.
  const position = (path: Path): number =>
    (['number', 'string'].includes(typeof path.at(-1)) && Number(path.at(-1))) || 0;
  const removals = branches
    .filter(({ value }) => value === ABSENT)
    .sort((a, b) => b.path.length - a.path.length || position(b.path) - position(a.path));
  for (const { path, value } of [...branches.filter(({ value }) => value !== ABSENT), ...removals]) {
    try {
      state = withBranch(state, path, value);
    } catch {
      // Today's default on the way to this path has no room for it.
      dropped.push({ path, value });
    }
  }
  return { state, dropped };
}
