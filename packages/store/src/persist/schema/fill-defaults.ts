import type { Path } from '@pathrx/select';
import { entriesOf } from '@pathrx/select/extend';
import type { RecordClass } from '../../codec/record-class';
import type { TypeTable } from '../../codec/type-table';
import {
  ABSENT,
  areSameKind,
  type Branch,
  branchAt,
  hasFields,
  isStableKey,
  withBranch,
  withChildren,
} from '../merge/branches';
import { type ShapeChanges, includes } from './shape-changes';

/** What a save recorded about the state, beside the state itself. */
export interface Notes extends ShapeChanges {
  /** The fields that each Record class has gained since the save. */
  newFields?: ReadonlyMap<RecordClass, ReadonlySet<unknown>>;
}

/** Adds missing defaults to a saved value. Parts whose type differs from their default's go into `mismatches`. */
export function fillDefaults(
  defaults: Branch,
  stored: unknown,
  notes: Notes,
  table: TypeTable,
  mismatches: Branch[] = [],
): unknown {
  function fill(initial: unknown, value: unknown, path: Path): unknown {
    if (value === ABSENT) return includes(notes.removed, path, table) ? ABSENT : initial;
    if (initial === ABSENT || initial == null || initial === value) return value;
    if (!areSameKind(initial, value, table)) {
      if (includes(notes.retyped, path, table)) return value;
      if (value != null) mismatches.push({ path, value });
      return initial;
    }
    if (!hasFields(initial, table)) return value;

    const record = table.typeOf(value as object)?.record;
    const filled: [unknown, unknown][] = [];
    for (const [key, child] of entriesOf(initial)) {
      if (!isStableKey(key)) continue;
      const storedChild = branchAt(value, [key]);
      // A field that was never saved holds its class's default, unless `migrate` set it. Use the state's default there.
      const isNew = record && notes.newFields?.get(record)?.has(key) && storedChild === branchAt(record.blank, [key]);
      const next = fill(child, isNew ? ABSENT : storedChild, [...path, key]);
      if (!Object.is(next, storedChild)) filled.push([key, next]);
    }
    return withChildren(value, filled);
  }

  return fill(defaults.value, stored, defaults.path);
}

/** Adds the missing defaults to each late slice that the state has. */
export function fillSlices(
  state: unknown,
  slices: Iterable<Branch>,
  notes: Notes,
  table: TypeTable,
  mismatches?: Branch[],
): unknown {
  let filled = state;
  for (const slice of slices) {
    const stored = branchAt(filled, slice.path);
    if (stored !== ABSENT)
      filled = withBranch(filled, slice.path, fillDefaults(slice, stored, notes, table, mismatches));
  }
  return filled;
}
