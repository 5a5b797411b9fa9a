import { assertFunction, assertOptions, expected } from '@pathrx/select/extend';
import type { Compare } from '@pathrx/sorted';
import { toComparator } from '../directions';
import { ChangeReader } from '../flow/change-reader';
import type { StateSelector } from '../flow/per-store-selector';
import { createOrdering, type SortedRow, type SortedRows } from '../flow/sorted-rows';
import { stage, type Stage } from '../flow/stage';
import { Table, VACANT } from '../flow/table';
import type { RowFunction } from '../operators/map';

interface Sorting {
  by: RowFunction;
  compare: Compare<unknown>;
}

/** `rows.sortBy(by, compare)`, where `by` or `{ by, compare }` is selected from the state. */
export function orderBy(rows: Stage, sorting: StateSelector): Stage<SortedRows> {
  return stage([rows], [sorting], () => {
    let current: ReturnType<typeof sorter> | undefined;
    let last: unknown;
    return ([table], [next]) => {
      if (!current || next !== last) current = sorter(toSorting(next));
      last = next;
      return current(table!);
    };
  });
}

function sorter({ by, compare }: Sorting): (table: Table) => SortedRows {
  const leaving: SortedRow[] = [];
  const entering: SortedRow[] = [];
  const changes = new ChangeReader('orderBy', {
    leave(slot) {
      leaving.push(sorted.table.rows[slot] as SortedRow);
      sorted.table.set(slot, VACANT);
    },
    enter(slot, key, value) {
      const row: SortedRow = { key, value, sortKey: by(value, key), slot, entry: undefined };
      entering.push(row);
      sorted.table.set(slot, row);
    },
  });
  const sorted: SortedRows = { table: new Table(changes.keys), ordering: createOrdering(compare, 'orderBy'), compare };
  return (table) => {
    changes.catchUp(table);
    sorted.ordering.update(leaving.splice(0), entering.splice(0));
    return sorted;
  };
}

function toSorting(given: unknown): Sorting {
  if (typeof given === 'function') return toSorting({ by: given });
  if (typeof given !== 'object')
    throw expected("orderBy's second argument to return a function or { by, compare }", given);
  assertOptions(given, ['by', 'compare'], 'orderBy');
  const { by, compare } = given as Sorting;
  assertFunction(by, "orderBy's `by`");
  return { by, compare: toComparator(compare, "orderBy's `compare`") };
}
