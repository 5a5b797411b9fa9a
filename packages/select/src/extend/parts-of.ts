import { readPath, toPath } from '../paths/get-in';
import type { Key, Path } from '../paths/path-types';
import { listen, removeListener } from '../engine/cell';
import { cellFor, MAKE_CELL } from '../engine/cell-for';
import { PathNode } from '../engine/path-node';

type Read = (state: unknown) => unknown;

let triesMade = 0;

/**
 * Makes selectors of paths into what `whole` selects. They share a trie of their own, so a change in the result costs
 * what changed in it, however many of its parts are watched.
 * @example const totalAt = partsOf(totals); select(store, totalAt(['SFO', 'late']));
 */
export function partsOf(whole: Read): (path: Key | Path) => Read {
  const roots = new WeakMap<PathNode, PathNode>();

  function rootIn(scope: PathNode): PathNode {
    const { host } = scope;
    const cell = cellFor(scope, whole);
    const root = new PathNode({
      host,
      whole: cell,
      prune() {
        roots.delete(scope);
        removeListener(cell, link);
      },
    });
    // A derived cell cannot be read during a walk. The tries that it reads from are older, and so are updated first.
    const task = { order: triesMade, run: () => root.update(cell.value) };
    triesMade++;
    const link = listen(cell, () => host.afterWalk(task));
    roots.set(scope, root);
    task.run();
    return root;
  }

  return (keyOrPath) => {
    const path = toPath(keyOrPath);
    return Object.assign((state: unknown) => readPath(whole(state), path), {
      [MAKE_CELL]: (scope: PathNode) => (roots.get(scope) ?? rootIn(scope)).nodeAt(path),
    });
  };
}
