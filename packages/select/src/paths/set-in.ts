import { NOT_SET } from '../containers/container';
import { emptyImmutable } from '../containers/immutable';
import { kindOf, readKey } from '../containers/read';
import { withKey, writeObstacle } from '../containers/copy';
import { assertFunction, describePath } from '../errors/describe-value';
import { checkPath } from './get-in';
import type { CheckedPath, ListPath, Path, StoredAt, ValueAt, ValueAtOr } from './path-types';

/**
 * A copy of `value` with `next` at a path. Only the path is copied, and missing steps are created.
 * @example setIn({ user: Map() }, ['user', 'name'], 'Ada') // { user: Map { name: 'Ada' } }
 */
export function setIn<S, const P extends Path | ListPath>(value: S, path: CheckedPath<S, P>, next: StoredAt<S, P>): S {
  return rewrite(value, path, () => next) as S;
}

/**
 * A copy of `value` with the value at a path replaced by the result of `update`. If the path is missing, `update`
 * receives `notSet`. If it returns `notSet` too, nothing changes.
 * @example updateIn({ count: 1 }, ['count'], (n) => n + 1) // { count: 2 }
 * @example updateIn(Map(), ['count'], 0, (n) => n + 1) // Map { count: 1 }
 */
export function updateIn<S, const P extends Path | ListPath>(
  value: S,
  path: CheckedPath<S, P>,
  update: NoInfer<(current: ValueAt<S, P>) => ValueAt<S, P>>,
): S;
export function updateIn<S, const P extends Path | ListPath, N = StoredAt<S, P>>(
  value: S,
  path: CheckedPath<S, P>,
  notSet: N,
  update: NoInfer<(current: ValueAtOr<S, P, N>) => ValueAtOr<S, P, N>>,
): S;
export function updateIn(value: unknown, path: unknown, ...rest: unknown[]): unknown {
  const [notSet, update] = rest.length > 1 && typeof rest[1] === 'function' ? rest : [undefined, rest[0]];
  assertFunction(update, "updateIn's updater");
  return rewrite(value, path, (stored) => {
    const current = stored === NOT_SET ? notSet : stored;
    const next = (update as (current: unknown) => unknown)(current);
    return Object.is(next, current) ? stored : next;
  });
}

/**
 * A copy of `value` without the key at a path. A list closes the gap, and a Record's field goes back to its default.
 * @example removeIn({ tags: ['a', 'b'] }, ['tags', 0]) // { tags: ['b'] }
 */
export function removeIn<S, const P extends Path | ListPath>(value: S, path: CheckedPath<S, P>): S {
  const result = rewrite(value, path, () => NOT_SET);
  return (result === NOT_SET ? undefined : result) as S;
}

/** Replaces the value at a path. `NOT_SET` stands for a missing value, both to `replace` and from it. */
function rewrite(root: unknown, given: unknown, replace: (stored: unknown) => unknown): unknown {
  const path = checkPath(given);
  // Two loops rather than recursion, so that no depth overflows the stack.
  const trail = [root];
  for (const key of path) {
    const parent = trail[trail.length - 1];
    trail.push(parent === NOT_SET ? NOT_SET : readKey(parent, key, NOT_SET));
  }
  let child = replace(trail[trail.length - 1]);
  if (Object.is(child, trail[trail.length - 1])) return root;

  const parents: unknown[] = [];
  path.forEach((key, depth) => {
    const stored = trail[depth];
    const parent = stored === NOT_SET || stored == null ? emptyChildOf(parents[parents.length - 1]) : stored;
    const obstacle = writeObstacle(parent, key, child === NOT_SET && depth === path.length - 1);
    if (obstacle) {
      throw new TypeError(
        `pathrx: cannot write ${describePath(path)}: at ${describePath(path.slice(0, depth + 1))}, ${obstacle}.`,
      );
    }
    parents.push(parent);
  });

  for (let depth = path.length - 1; depth >= 0; depth--) {
    child = withKey(parents[depth], path[depth], child);
    // A container may know better than `Object.is` that nothing changed, as a Record does at its default.
    if (child === trail[depth]) return root;
  }
  return child;
}

function emptyChildOf(parent: unknown): unknown {
  return kindOf(parent) === 'immutable' ? emptyImmutable(parent, 'keyed') : {};
}
