import { expected } from '../describe-value';
import type { Selector } from '../path-types';
import type { Cell } from './cell';
import { FunctionCell } from './function-cell';
import type { PathNode } from './path-node';

/**
 * A selector function that knows what it reads, as a `derive` does, makes its own cell under this key. The symbol is
 * private to this copy of the package: to another copy, such a selector is a plain function, slower but still right.
 */
export const MAKE_CELL = /* @__PURE__ */ Symbol();

export interface SelectorFunction {
  (state: unknown): unknown;
  [MAKE_CELL]?(scope: PathNode): Cell;
}

/** A selector that has been checked. A key has become a path, and a path is a copy that its owner cannot change. */
export type CheckedSelector = readonly unknown[] | SelectorFunction;

export function checkSelector(selector: Selector): CheckedSelector {
  const type = typeof selector;
  if (type === 'function') return selector as SelectorFunction;
  if (Array.isArray(selector)) return selector.slice();
  if (type === 'string' || type === 'number' || type === 'symbol') return [selector];
  throw expected('the selector to be a key, an array of keys or a function', selector);
}

export function nodeAt(scope: PathNode, path: readonly unknown[]): PathNode {
  for (const key of path) scope = scope.child(key);
  return scope;
}

/** The cell that holds what `selector` selects from the value of `scope`. The caller must listen to it. */
export function cellFor(scope: PathNode, selector: CheckedSelector): Cell {
  if (typeof selector !== 'function') return nodeAt(scope, selector);
  return selector[MAKE_CELL]?.(scope) ?? new FunctionCell(scope, selector);
}
