import { assertFunction, assertOptions, expected } from '@pathrx/select/extend';
import type { Compare } from '@pathrx/sorted';
import { naturalOrder, Ordering } from '@pathrx/sorted/extend';
import { is, isValueObject } from 'immutable';
import { Feed, rowError } from '../flow/feed';
import type { Read } from '../flow/remembering';
import { result, stage, type Stage } from '../flow/stage';
import type { Table } from '../flow/table';
import type { RowFunction } from './map';

type Entry = [key: unknown, row: unknown];

interface Row {
  readonly key: unknown;
  readonly sortKey: unknown;
  readonly slot: number;
  /** What windows show. It stays the same array for as long as the row is unchanged. */
  readonly entry: Entry;
}

interface Sorting {
  by: RowFunction;
  compare?: Compare<unknown>;
}

/** `rows.sortBy(by, compare)`, where `by` or `{ by, compare }` is selected from the state. */
export function orderBy(rows: Stage, sorting: Read): Stage<Ordering<Row>> {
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

function sorter({ by, compare = naturalOrder }: Sorting): (table: Table) => Ordering<Row> {
  const ordering = new Ordering({ compare, breakTie, explain });
  const rowAt: (Row | undefined)[] = [];
  let leaving: Row[] = [];
  let entering: Row[] = [];
  const feed = new Feed('orderBy', {
    leave(slot) {
      leaving.push(rowAt[slot]!);
      rowAt[slot] = undefined;
    },
    enter(slot, key, value) {
      const row: Row = { key, sortKey: by(value, key), slot, entry: [key, value] };
      rowAt[slot] = row;
      entering.push(row);
    },
  });
  return (table) => {
    feed.pull(table);
    ordering.update(leaving, entering);
    leaving = [];
    entering = [];
    return ordering;
  };
}

function toSorting(given: unknown): Sorting {
  if (typeof given === 'function') return { by: given as RowFunction };
  if (typeof given !== 'object') throw expected("a function or { by, compare } from orderBy's inputs", given);
  assertOptions(given, ['by', 'compare'], 'orderBy');
  const { by, compare } = given as Sorting;
  assertFunction(by, "orderBy's `by`");
  if (compare !== undefined) assertFunction(compare, "orderBy's `compare`");
  return { by, compare };
}

/** Keys such as `true`, a Date or a List go by their text, since the order in which they came is not in the state. */
function breakTie(a: Row, b: Row): number {
  return naturalOrder(textOf(a.key), textOf(b.key)) || a.slot - b.slot;
}

function textOf(key: unknown): string | null {
  if (key instanceof Date) return key.toJSON();
  return typeof key !== 'object' || isValueObject(key) ? String(key) : null;
}

function explain(error: unknown, a: Row, b: Row): Error {
  return a === b ? rowError('orderBy', error, a.key) : rowError('orderBy', error, a.key, b.key);
}

/** Selects `entries.slice(offset, offset + limit)`, as the same array for as long as it has the same entries. */
export function window(ordered: Stage<Ordering<Row>>, offset: number, limit: number): Read<Entry[]> {
  return result(ordered, () => {
    let shown: Entry[] = [];
    return (ordering) => {
      const rows = ordering.window(offset, limit);
      const isSame = rows.length === shown.length && rows.every(({ entry }, i) => isSameEntry(entry, shown[i]!));
      if (!isSame) shown = rows.map(({ entry }) => entry);
      return shown;
    };
  });
}

function isSameEntry(a: Entry, b: Entry): boolean {
  return a === b || (is(a[0], b[0]) && Object.is(a[1], b[1]));
}
