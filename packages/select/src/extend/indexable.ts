import type { Selector } from '../paths/path-types';
import type { Cell } from '../engine/cell';
import { cellFor, checkSelector, MAKE_CELL } from '../engine/cell-for';
import { DerivedCell } from '../engine/derived-cell';
import type { PathNode } from '../engine/path-node';
import { abortTrial } from '../engine/tracking';

/** How one index computes an `indexable` selector, from its first subscriber there to its last. */
export interface Watch {
  /** Gets the values of the inputs, when one has changed. */
  combine(values: unknown[]): unknown;
  close(): void;
}

/**
 * Tells the index what `read` depends on, for a selector that keeps something of its own for each source. An index calls
 * `watch` in place of `read`, with a test of whether a state is the one that its source is in. `trace` shows `name`.
 * @example indexable((state) => state.n * 2, ['n'], () => ({ combine: ([n]) => n * 2, close() {} }))
 */
export function indexable<Read extends (state: never) => unknown>(
  read: Read,
  inputs: readonly Selector[],
  watch: (isCurrent: (state: unknown) => boolean) => Watch,
  name?: string,
): Read {
  const selectors = inputs.map(checkSelector);
  const cells = new WeakMap<PathNode, Cell>();
  const makeCell = (scope: PathNode): Cell => {
    let cell = cells.get(scope);
    if (!cell) {
      const watching = watch((state) => Object.is(state, scope.value) || scope.host.isAheadAt(scope, state));
      cell = new DerivedCell(
        selectors.map((selector) => cellFor(scope, selector)),
        (values) => watching.combine(values),
        () => {
          cells.delete(scope);
          watching.close();
        },
        undefined,
        name,
      );
      cells.set(scope, cell);
    }
    return cell;
  };
  const readUntracked = (state: never): unknown => {
    // A tracked function that calls this one is also run on proxies, which must not get into what `read` keeps.
    abortTrial('cache');
    return read(state);
  };
  return Object.assign(readUntracked as Read, { [MAKE_CELL]: makeCell });
}
