import { applySelector, cellFor, checkSelector, MAKE_CELL } from '../engine/cell-for';
import type { PathNode } from '../engine/path-node';
import type { Subscribed } from '../engine/tracking';
import { readPath, toPath } from '../paths/get-in';
import type { Key, Path, Selector } from '../paths/path-types';

/**
 * Roots a selector at a path. The result is a function of the whole state that still uses the index, and a plain
 * function inside it runs only when the value at `path` changes.
 * @example select(store, within(['user'], 'name'))
 */
export function within(path: Key | Path, selector: Selector = []): (state: unknown) => unknown {
  const base = toPath(path);
  const inner = checkSelector(selector);
  return Object.assign((state: unknown) => applySelector(inner, readPath(state, base)), {
    [MAKE_CELL]: (scope: PathNode, subscribed?: Subscribed) => cellFor(scope.nodeAt(base), inner, subscribed),
  });
}
