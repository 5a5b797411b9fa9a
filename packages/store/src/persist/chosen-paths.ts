import { type Key, type Path, valueEqual } from '@pathrx/select';
import { kindOf, toPath } from '@pathrx/select/extend';
import { ABSENT, branchAt, withBranch } from './branches';
import type { TypeTable } from '../codec/type-table';

export const startsWith = (path: Path, prefix: Path): boolean =>
  prefix.length <= path.length && prefix.every((key, i) => valueEqual(key, path[i]));

/** The `paths` option as paths, less those that another one covers. */
export function normalizePaths(selectors: readonly (Key | Path)[] = [[]]): Path[] {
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
