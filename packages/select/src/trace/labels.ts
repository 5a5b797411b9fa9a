// Names for cells and subscriptions. A label is a function, so that the slow part of naming is not timed.
import type { Cell, Listener } from '../engine/cell';
import { DerivedCell } from '../engine/derived-cell';
import { FunctionCell } from '../engine/function-cell';
import { PathNode } from '../engine/path-node';
import type { Watcher } from '../engine/watcher';
import { describePath } from '../errors/describe-value';
import { selectorName } from '../errors/selector-name';
import { SelectionSubscription } from '../extend/selection-subscription';
import { TrackedCell } from '../tracked/tracked-cell';

type Label = () => { name: string; component?: string };

const isFunctionCell = (cell: unknown): cell is FunctionCell | TrackedCell =>
  cell instanceof FunctionCell || cell instanceof TrackedCell;

export const isQueryStep = (cell: Cell): cell is DerivedCell & { combiner: undefined } =>
  cell instanceof DerivedCell && !cell.combiner;

/** A function's cell has one listener. If that is a hook, the hook knows the app's own function, and its component. */
export function labelOfCell(cell: Cell): Label {
  const isHook = isFunctionCell(cell) && cell.after instanceof SelectionSubscription;
  return isHook ? labelOfHook(cell.after as SelectionSubscription) : () => ({ name: nameOf(cell) });
}

/** Returns `undefined` for the subscription that pathrx makes to serve all hooks. */
export function labelOfSubscription(subscription: Listener): Label | undefined {
  if (subscription instanceof SelectionSubscription) return labelOfHook(subscription);
  const { cell } = subscription as Watcher;
  const isKnown = cell instanceof PathNode || cell instanceof DerivedCell || isFunctionCell(cell);
  return isKnown ? () => ({ name: nameOf(cell) }) : undefined;
}

function labelOfHook({ cell, selection, component }: SelectionSubscription): Label {
  return () => {
    const name = cell && !isFunctionCell(cell) ? nameOf(cell) : selection.name();
    return component ? { name, component } : { name };
  };
}

export function nameOf(cell: Cell): string {
  if (isFunctionCell(cell)) return selectorName(cell.selector);
  if (cell instanceof PathNode) return nameOfPath(cell);
  const { combiner, inputs } = cell as DerivedCell;
  if (!combiner) return stepsOf(cell) ?? `query(${[...new Set(sourcesOf(cell))].join(', ')})`;
  return `derive(${[...inputs.map(nameOf), ...(combiner.name ? [combiner.name] : [])].join(', ')})`;
}

/** In development, a query has cells that are named for its steps so far, as in `query(["rows"]).where`. */
function stepsOf(cell: Cell | undefined): string | undefined {
  return cell && isQueryStep(cell) ? (cell.name ?? stepsOf(cell.inputs[0])) : undefined;
}

/** The names of the selectors that a query reads from the state, through all its steps. */
function sourcesOf(cell: Cell): string[] {
  return isQueryStep(cell) ? cell.inputs.flatMap(sourcesOf) : [nameOf(cell)];
}

function nameOfPath(node: PathNode): string {
  const path: unknown[] = [];
  let top = node;
  for (; top.parent instanceof PathNode; top = top.parent) path.unshift(top.key);
  const { whole } = top.parent;
  return whole ? `${nameOf(whole)}.at(${describePath(path)})` : describePath(path);
}
