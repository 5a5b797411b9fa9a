import type { Path } from '@pathrx/select';
import { ABSENT, type Branch, branchAt, withBranches } from '../merge/branches';
import { reuse } from '../merge/reuse';
import { type Merged, threeWay } from '../merge/three-way';
import type { Side, Versions } from '../merge/versions';
import { hasParent, withExcludedFrom, withoutExcluded } from './exclusions';
import type { Schema } from './schema';

/** Merges the saved paths of three states. All other paths come from `mine`. */
export function mergeStates(versions: Versions, winner: Side, schema: Schema): Merged {
  const { table } = schema;
  if (Object.is(versions.theirs, versions.base)) return { state: versions.mine, dropped: [] };
  const [base, mine, theirs] = [baseWithSlices(versions, schema), versions.mine, versions.theirs].map((state) =>
    withoutExcluded(state, schema),
  );
  // With `paths`, a removed parent is not saved, so other tabs see its branch at the default.
  const storedAt = (state: unknown, path: Path): unknown =>
    branchAt(hasParent(state, path) ? state : schema.firstDefaults, path);

  const changed: Branch[] = [];
  const dropped = schema.paths.flatMap((path) => {
    const branch = { base: storedAt(base, path), mine: storedAt(mine, path), theirs: storedAt(theirs, path) };
    const merged = threeWay({ ...branch, overlap: versions.overlap }, { table, winnerAt: () => winner }, path);
    if (!Object.is(merged.state, branch.mine)) changed.push({ path, value: merged.state });
    return merged.dropped;
  });

  const placed = withBranches(mine, changed);
  const state = schema.excluded.length
    ? reuse(versions.mine, withExcludedFrom(versions.mine, placed.state, schema), table)
    : placed.state;
  return { state, dropped: [...dropped, ...placed.dropped] };
}

/** Adds to `base` the default of each late slice that both sides have gained, so that it does not count as a change. */
export function baseWithSlices({ base, mine, theirs }: Versions, { slices }: Schema): unknown {
  const has = (state: unknown, path: Path): boolean => branchAt(state, path) !== ABSENT;
  const gained = [...slices.values()].filter(({ path }) => !has(base, path) && has(mine, path) && has(theirs, path));
  return withBranches(base, gained).state;
}
