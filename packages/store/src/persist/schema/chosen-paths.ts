// The part of the state that the options `paths` and `exclude` choose.
import { type Key, type Path, valueEqual } from '@pathrx/select';
import { kindOf, toPath } from '@pathrx/select/extend';
import type { TypeTable } from '../../codec/type-table';
import { ABSENT, branchAt, withBranch } from '../merge/branches';
import { isSame } from '../merge/sameness';
import { type Exclusions, withoutExcluded } from './exclusions';

interface Choice extends Exclusions {
  paths: readonly Path[];
}

export const startsWith = (path: Path, prefix: Path): boolean =>
  prefix.length <= path.length && prefix.every((key, i) => valueEqual(key, path[i]));

/** Converts an option's keys and paths to paths, and drops each path that another one covers. */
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

/** Whether two states differ by identity at any of the paths. This is cheap enough for every dispatch. */
export const mayDiffer = (a: unknown, b: unknown, { paths }: Choice): boolean =>
  paths.some((path) => !Object.is(branchAt(a, path), branchAt(b, path)));

/** Whether the change from `a` to `b` needs a write. */
export const differ = (a: unknown, b: unknown, choice: Choice): boolean =>
  choice.excluded.length ? !haveSameContent(a, b, choice) : mayDiffer(a, b, choice);

/** Whether the saved parts of two states have the same content. */
export function haveSameContent(a: unknown, b: unknown, choice: Choice): boolean {
  const [these, those] = [withoutExcluded(a, choice), withoutExcluded(b, choice)];
  return choice.paths.every((path) => isSame(branchAt(these, path), branchAt(those, path), choice.table));
}
