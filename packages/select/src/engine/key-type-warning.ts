// In a Map, '1' and 1 are different keys, and an id from a URL or a form is a string. The row may arrive after the
// subscription, so while a key finds nothing, the same key of the other type is watched too.
import { familyOf, kindOf } from '../containers/read';
import { describePath } from '../errors/describe-value';
import { warnOnce } from '../errors/development';
import { hasIn } from '../paths/get-in';
import { type Cell, listen, removeListener } from './cell';
import { DerivedCell } from './derived-cell';
import { NO_STATE_YET, NoValue } from './no-value';
import { PathNode } from './path-node';

/** A message names one row, so `warnOnce` alone would warn again for each row of a table. */
const warnedTables = /* @__PURE__ */ new Set<string>();

/** Warns if a path that `cell` reads has '1' where the state has 1, or the reverse. Returns a function that stops it. */
export function warnOfKeyTypes(cell: Cell, root: PathNode): () => void {
  let stops: (() => void)[] | undefined = [];
  function run(): void {
    const read = cellsReadBy(cell, new Set());
    stops &&= [...read].flatMap((step) => (isMissingStep(step) && watchOtherType(step, read)) || []);
  }
  // The first subscription comes before the first state.
  if (root.value === NO_STATE_YET) root.host.afterWalk({ order: Number.MAX_SAFE_INTEGER, run });
  else run();
  return () => {
    stops?.forEach((stop) => stop());
    stops = undefined;
  };
}

/** The cell, the inputs of a `derive`, and every step of their paths. */
function cellsReadBy(cell: Cell, found: Set<Cell>): Set<Cell> {
  if (found.has(cell)) return found;
  found.add(cell);
  if (cell instanceof DerivedCell) for (const input of cell.inputs) cellsReadBy(input, found);
  return cell instanceof PathNode && cell.parent instanceof PathNode ? cellsReadBy(cell.parent, found) : found;
}

function isMissingStep(cell: Cell): cell is PathNode {
  return cell instanceof PathNode && cell.parent instanceof PathNode && isMissing(cell.value);
}

const isMissing = (value: unknown): boolean => value === undefined || value instanceof NoValue;

function watchOtherType({ parent, key }: PathNode, read: Set<Cell>): (() => void) | undefined {
  const table = parent as PathNode;
  const other = typeof key === 'number' ? String(key) : numberSpeltBy(key);
  const takesBothTypes = kindOf(table.value) === 'object' || familyOf(table.value) === 'indexed';
  if (other === undefined || (takesBothTypes && !isMissing(table.value))) return undefined;

  const sibling = table.nodeAt([other]);
  // A selector that reads both keys, as a query's `at` does, finds the row either way.
  if (read.has(sibling)) return undefined;
  function check(): void {
    if (!isMissing(sibling.value) && !hasIn(table.value, [key])) warn(pathOf(table), key, other);
  }
  const listener = listen(sibling, check);
  check();
  return () => removeListener(sibling, listener);
}

function numberSpeltBy(key: unknown): number | undefined {
  return typeof key === 'string' && String(Number(key)) === key ? Number(key) : undefined;
}

function pathOf(node: PathNode): unknown[] {
  return node.parent instanceof PathNode ? [...pathOf(node.parent), node.key] : [];
}

function warn(table: unknown[], key: unknown, other: unknown): void {
  if (warnedTables.has(describePath(table))) return;
  warnedTables.add(describePath(table));
  const remedy = typeof other === 'number' ? 'Number(id). An id from a URL or a form is a string' : 'String(id)';
  warnOnce(
    `the path ${describePath([...table, key])} selects nothing, but ${describePath([...table, other])} exists. In a Map, ` +
      `a string and a number are different keys. Convert the key with ${remedy}.`,
  );
}
