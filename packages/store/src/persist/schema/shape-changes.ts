// A key that is missing from saved state may have been deleted by the app, or may be a default added after the save. A
// value of the wrong type may have been set by the app, or its default may have changed type. To tell these apart, each
// save lists the paths that the app removed (`removed`) or set to another type (`retyped`).
import type { Path } from '@pathrx/select';
import { changedKeys } from '@pathrx/select/extend';
import type { TypeTable } from '../../codec/type-table';
import { ABSENT, areSameKind, branchAt, hasFields, isStableKey, keysOf } from '../merge/branches';
import { storedTextOf } from '../merge/sameness';
import { commonPaths } from './chosen-paths';
import { hasParent, isExcluded } from './exclusions';
import { defaultAt, type Schema } from './schema';

/** Paths, keyed by their stored text. */
export type PathSet = ReadonlyMap<string | undefined, Path>;

export interface ShapeChanges {
  removed: PathSet;
  retyped: PathSet;
}

export const NO_SHAPE_CHANGES: ShapeChanges = {
  removed: /* @__PURE__ */ new Map(),
  retyped: /* @__PURE__ */ new Map(),
};

export const pathSetOf = (paths: readonly Path[], table: TypeTable): PathSet =>
  new Map(paths.map((path) => [storedTextOf(path, table), path]));

export const includes = (paths: PathSet, path: Path, table: TypeTable): boolean =>
  paths.size > 0 && paths.has(storedTextOf(path, table));

export const uniteShapeChanges = (some: ShapeChanges, others: ShapeChanges): ShapeChanges => ({
  removed: new Map([...some.removed, ...others.removed]),
  retyped: new Map([...some.retyped, ...others.retyped]),
});

/**
 * Finds the saved paths where the state lacks a default, or has a value of another type. It keeps the earlier entries
 * (`noted`) for defaults that this store does not know, such as those of a slice that is not loaded.
 */
export function findShapeChanges(state: unknown, noted: ShapeChanges, schema: Schema): ShapeChanges {
  const { table } = schema;
  const inherited = (paths: PathSet, isAbsent: boolean): Path[] =>
    [...paths.values()].filter(
      (path) =>
        defaultAt(path, schema) === ABSENT && hasParent(state, path) && (branchAt(state, path) === ABSENT) === isAbsent,
    );
  const removed = inherited(noted.removed, true);
  const retyped = inherited(noted.retyped, false);

  function compare(initial: unknown, current: unknown, path: Path): void {
    if (initial === ABSENT) return;
    if (current === ABSENT) removed.push(path);
    else if (initial == null) return;
    else if (!areSameKind(initial, current, table)) retyped.push(path);
    else if (initial !== current && hasFields(initial, table)) {
      for (const key of keysToCompare(initial, current).filter(isStableKey))
        compare(branchAt(initial, [key]), branchAt(current, [key]), [...path, key]);
    }
  }

  const roots = [...new Set([schema.firstDefaults, schema.defaults])].map((value) => ({ path: [], value }));
  const slices = [...schema.slices.values()].filter(({ path }) => branchAt(state, path) !== ABSENT);
  for (const { path: start, value } of [...roots, ...slices]) {
    // With `paths`, a removed parent is not saved and is restored from the defaults. Its children must be restored too.
    for (const path of commonPaths(schema.paths, [start]).filter((path) => hasParent(state, path)))
      compare(branchAt(value, path.slice(start.length)), branchAt(state, path), path);
  }

  const isStored = (path: Path): boolean => !isExcluded(path, schema.excluded);
  return { removed: pathSetOf(removed.filter(isStored), table), retyped: pathSetOf(retyped.filter(isStored), table) };
}

/** The keys of a default that may have changed: all keys of a small one, and only the changed keys of a large one. */
function keysToCompare(initial: unknown, current: unknown): unknown[] {
  const { size = 0 } = initial as { size?: unknown };
  const isLarge = typeof size === 'number' && size > 32;
  return (isLarge && changedKeys(initial, current, size / 4)) || keysOf(initial);
}
