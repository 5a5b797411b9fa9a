import type { Path } from '@pathrx/select';
import { ABSENT, type Branch, branchAt } from '../merge/branches';
import type { PersistOptions } from '../persist-options';
import type { Task } from '../storage/task';
import { startsWith } from './chosen-paths';
import type { Exclusions } from './exclusions';

/** What one call of `persist` stores. */
export interface Schema extends Exclusions {
  defaults: unknown;
  /** The defaults of the first call for this store and key. At a later call, the state includes the user's changes. */
  firstDefaults: unknown;
  /** The defaults of the slices added after that call, keyed by `describePath`. */
  slices: Map<string, Branch>;
  paths: readonly Path[];
  version: number;
  migrate: PersistOptions['migrate'];
  adopt: PersistOptions['adopt'];
  /** Loads the installed Immutable for the type table. */
  findImmutable(): Task;
}

/** The default at a path, or `ABSENT` if none is known. */
export function defaultAt(path: Path, { firstDefaults, slices }: Schema): unknown {
  const own = branchAt(firstDefaults, path);
  if (own !== ABSENT) return own;
  for (const slice of slices.values()) {
    const value = startsWith(path, slice.path) ? branchAt(slice.value, path.slice(slice.path.length)) : ABSENT;
    if (value !== ABSENT) return value;
  }
  return ABSENT;
}

/** Forgets slices that the state no longer has. An app may create and remove a sub-store for every row of a table. */
export function forgetGoneSlices(state: unknown, { slices }: Schema): void {
  for (const [name, { path }] of slices) if (branchAt(state, path) === ABSENT) slices.delete(name);
}
