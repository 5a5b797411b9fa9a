// Stored state alone cannot tell a deleted entry from a default that is newer than the save, nor a branch that the app
// gave another kind from one whose default has changed kind since. So each save notes where the app did either.
import type { Path } from '@pathrx/select';
import { entriesOf, familyOf } from '@pathrx/select/extend';
import { ABSENT, areSameKind, branchAt, hasFields, isStableKey } from './branches';
import type { TypeTable } from '../codec/type-table';

export interface Departures {
  removed: Path[];
  retyped: Path[];
}

/** Where the state, within `paths`, lacks what the defaults have, or has something of another kind. */
export function findDepartures(
  allDefaults: Iterable<unknown>,
  state: unknown,
  paths: readonly Path[],
  table: TypeTable,
): Departures {
  const departures: Departures = { removed: [], retyped: [] };

  function compare(initial: unknown, current: unknown, path: Path): void {
    if (initial === ABSENT) return;
    if (current === ABSENT) departures.removed.push(path);
    else if (initial == null) return;
    else if (!areSameKind(initial, current, table)) departures.retyped.push(path);
    else if (initial !== current && hasFields(initial, table)) {
      for (const [key, child] of entriesOf(initial)) {
        const now = isStableKey(key) ? branchAt(current, [key]) : child;
        if (now !== child) compare(child, now, [...path, key]);
      }
    }
  }

  // A parent that is gone is not stored, so it comes back from the defaults, and must come back whole.
  const reachable = paths.filter((path) => !path.length || familyOf(branchAt(state, path.slice(0, -1))));
  for (const defaults of allDefaults) {
    for (const path of reachable) compare(branchAt(defaults, path), branchAt(state, path), path);
  }
  return departures;
}
