// A write creates every missing step of its path. Under a row that does not exist, that makes a partial row, which
// TypeScript takes for a whole one. Types are gone at run time, so the new row is compared with the table's other rows.
import { getIn, hasIn, type Path } from '@pathrx/select';
import { describePath, entriesOf, familyOf, isPlainObject, isRecord, kindOf, warnOnce } from '@pathrx/select/extend';
import type { WriteAction } from '../runtime/path-actions';
import type { Location } from './location';

/** How many of a table's rows the new row is compared with. */
const SAMPLE_SIZE = 5;

/** A message names one row, so `warnOnce` alone would warn again for each row of a table. */
const warnedTables = /* @__PURE__ */ new Set<string>();

/** Dispatches a cursor's write, and warns if the write created a row that is unlike the table's other rows. */
export function dispatchAndCheckRow({ root, dispatchToRoot }: Location, action: WriteAction): void {
  const before = root.getState();
  dispatchToRoot(action);
  if (action.type === '@@pathrx/remove') return;

  // `set` replaces the value at its path, so only the steps above that value have to exist.
  const rowPath = firstMissingStep(before, action.type === '@@pathrx/set' ? action.path.slice(0, -1) : action.path);
  if (!rowPath) return;
  const problem = problemWithRow(before, root.getState(), rowPath);
  const table = describePath(rowPath.slice(0, -1));
  if (!problem || warnedTables.has(table)) return;
  warnedTables.add(table);
  warnOnce(
    `a cursor wrote to ${describePath(action.path)}, but the row ${describePath(rowPath)} did not exist. ${problem} ` +
      'Check that the row exists before you write, or create the whole row with set({ ... }).',
  );
}

/** The shortest prefix of `path` that leads to `undefined` or `null`. */
function firstMissingStep(state: unknown, path: Path): Path | undefined {
  let value = state;
  for (const [depth, key] of path.entries()) {
    value = getIn(value, [key]);
    if (value === undefined || value === null) return path.slice(0, depth + 1);
  }
  return undefined;
}

function problemWithRow(before: unknown, after: unknown, rowPath: Path): string | undefined {
  const table = getIn(before, rowPath.slice(0, -1));
  const row = getIn(after, rowPath);
  if (!hasFields(row) || !familyOf(table) || isRecord(table)) return undefined;

  const others = sampleOf(table);
  if (kindOf(row) === 'immutable' && isPlainObject(others[0])) {
    return 'The new row is an Immutable Map among plain objects, so its fields cannot be read as properties.';
  }
  const isSlice = rowPath.length === 1 && typeof rowPath[0] === 'string';
  if (isSlice || !others.every(hasFields)) return undefined;
  // An empty table has no row that could show the new one to be whole.
  if (others.length > 0 && !lacksSharedField(row, others)) return undefined;
  return 'The new row has only the fields that were written, although its type may require more.';
}

function hasFields(value: unknown): boolean {
  return familyOf(value) === 'keyed' || kindOf(value) === 'object';
}

function sampleOf(table: unknown): unknown[] {
  const rows: unknown[] = [];
  for (const [, row] of entriesOf(table)) {
    if (row !== undefined && row !== null) rows.push(row);
    if (rows.length === SAMPLE_SIZE) break;
  }
  return rows;
}

function lacksSharedField(row: unknown, others: unknown[]): boolean {
  return [...entriesOf(others[0])].some(
    ([field]) => !hasIn(row, [field]) && others.every((other) => hasIn(other, [field])),
  );
}
