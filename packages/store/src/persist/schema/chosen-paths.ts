// The part of the state that the options `paths` and `exclude` choose.
import { type Key, type Path, valueEqual } from '@pathrx/select';
import { familyOf, kindOf, toPath } from '@pathrx/select/extend';
import type { TypeTable } from '../../codec/type-table';
import { ABSENT, branchAt, withBranch, withBranches } from '../merge/branches';
import { isSame } from '../merge/sameness';

interface Choice {
  paths: readonly Path[];
  excluded: readonly Path[];
  table: TypeTable;
}

export const startsWith = (path: Path, prefix: Path): boolean =>
  prefix.length <= path.length && prefix.every((key, i) => valueEqual(key, path[i]));

/** An option's keys and paths as paths, less those that another one covers. */
export function normalizePaths(selectors: readonly (Key | Path)[]): Path[] {
  const paths = selectors.map(toPath);
  return paths.filter(
    (path, i) => !paths.some((other, j) => startsWith(path, other) && (other.length < path.length || j < i)),
  );
}

/** The branches that both lists of paths cover. */
export function commonPaths(some: readonly Path[], others: readonly Path[]): Path[] {
  return some.flatMap((path) =>
    others.some((other) => startsWith(path, other)) ? [path] : others.filter((other) => startsWith(other, path)),
  );
}

/** The state with only the given paths. The containers on the way to them become Maps or plain objects. */
export function pick(state: unknown, paths: readonly Path[], table: TypeTable): unknown {
  if (paths[0]?.length === 0) return state;
  const emptyLike = (container: unknown): unknown => {
    if (kindOf(container) === 'immutable') return table.immutable()!.Map([] as never);
    return kindOf(container) === 'map' ? new Map() : {};
  };

  let picked = emptyLike(state);
  for (const path of paths) {
    const branch = branchAt(state, path);
    if (branch === ABSENT) continue;
    for (let length = 1; length < path.length; length++) {
      const parent = path.slice(0, length);
      if (branchAt(picked, parent) === ABSENT) picked = withBranch(picked, parent, emptyLike(branchAt(state, parent)));
    }
    picked = withBranch(picked, path, branch);
  }
  return picked;
}

/** Whether the container that a path leads into is there. */
export const hasParent = (state: unknown, path: Path): boolean =>
  !path.length || !!familyOf(branchAt(state, path.slice(0, -1)));

/** The state less what is excluded. An item of a list becomes `undefined`, so that the others keep their places. */
export function withoutExcluded(state: unknown, { excluded }: Choice): unknown {
  let rest = state;
  for (const path of excluded) {
    if (branchAt(rest, path) === ABSENT) continue;
    const isItem = familyOf(branchAt(rest, path.slice(0, -1))) === 'indexed';
    rest = withBranch(rest, path, isItem ? undefined : ABSENT);
  }
  return rest;
}

/** The state with what `source` has at the excluded paths, wherever it has a place for that. */
export function withExcludedFrom(source: unknown, state: unknown, choice: Choice): unknown {
  const branches = choice.excluded
    .map((path) => ({ path, value: branchAt(source, path) }))
    .filter(({ path, value }) => value !== ABSENT && hasParent(state, path));
  return withBranches(withoutExcluded(state, choice), branches).state;
}

/** Whether two states are not identical at the paths. This is cheap enough for every dispatch. */
export const mayDiffer = (a: unknown, b: unknown, { paths }: Choice): boolean =>
  paths.some((path) => !Object.is(branchAt(a, path), branchAt(b, path)));

/** Whether going from one state to the other calls for a write. */
export const differ = (a: unknown, b: unknown, choice: Choice): boolean =>
  choice.excluded.length ? !haveSameContent(a, b, choice) : mayDiffer(a, b, choice);

/** Whether what is stored of two states is the same. */
export function haveSameContent(a: unknown, b: unknown, choice: Choice): boolean {
  const [these, those] = [withoutExcluded(a, choice), withoutExcluded(b, choice)];
  return choice.paths.every((path) => isSame(branchAt(these, path), branchAt(those, path), choice.table));
}
