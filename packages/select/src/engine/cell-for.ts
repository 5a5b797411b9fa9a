import { expected } from '../errors/describe-value';
import { keysOf, readPath } from '../paths/get-in';
import type { Selector } from '../paths/path-types';
import type { Cell } from './cell';
import { FunctionCell } from './function-cell';
import type { PathNode } from './path-node';
import { type Subscribed, tracking } from './tracking';

/**
 * A selector function that knows what it reads, as a `derive` does, makes its own cell under this key. The symbol is
 * private to this copy of the package: to another copy, such a selector is a plain function, slower but still right.
 */
export const MAKE_CELL = /* @__PURE__ */ Symbol();

interface SelectorFunction {
  (state: unknown): unknown;
  [MAKE_CELL]?(scope: PathNode, subscribed?: Subscribed): Cell;
}

/** A selector that has been checked. A key has become a path, and a path is a copy that its owner cannot change. */
export type CheckedSelector = readonly unknown[] | SelectorFunction;

export function checkSelector(selector: Selector): CheckedSelector {
  if (typeof selector === 'function') return selector as SelectorFunction;
  const keys = keysOf(selector);
  if (keys) return keys;
  if (typeof selector === 'string' || typeof selector === 'number' || typeof selector === 'symbol') return [selector];
  throw expected('the selector to be a key, an array of keys or a function', selector);
}

/**
 * Whether the index knows a selector's inputs. That is true of every selector except a plain function.
 * @example isIndexable(derive(['a'], (a) => a)) // true
 */
export function isIndexable(selector: Selector): boolean {
  return typeof selector !== 'function' || MAKE_CELL in selector;
}

/** What a selector selects from a state, without the index. */
export function applySelector(selector: CheckedSelector, state: unknown): unknown {
  return typeof selector === 'function' ? selector(state) : readPath(state, selector);
}

/** The cell that holds what `selector` selects from the value of `scope`. The caller must listen to it. */
export function cellFor(scope: PathNode, selector: CheckedSelector, subscribed?: Subscribed): Cell {
  if (typeof selector !== 'function') return scope.nodeAt(selector);
  return (
    selector[MAKE_CELL]?.(scope, subscribed) ??
    tracking?.cellFor(scope, selector, subscribed) ??
    new FunctionCell(scope, selector)
  );
}
