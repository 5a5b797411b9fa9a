import type { Compare } from '@pathrx/sorted';
import { naturalOrder, Ordering } from '@pathrx/sorted/extend';
import { is, isValueObject } from 'immutable';
import { rowError } from './feed';
import type { Table } from './table';

export type Entry = [key: unknown, row: unknown];

/** A row with its place in an order. */
export interface SortedRow {
  readonly key: unknown;
  readonly value: unknown;
  readonly sortKey: unknown;
  readonly slot: number;
  /** What windows show. It stays the same array for as long as the row is unchanged. */
  entry: Entry | undefined;
}

/** The output of an ordered step. It is a new object whenever the order itself is another. */
export interface SortedRows {
  /** Each slot has a `SortedRow`. */
  readonly table: Table;
  ordering: Ordering<SortedRow>;
  readonly compare: Compare<unknown>;
}

/** `name` stands for the step in errors. */
export function createOrdering(compare: Compare<unknown>, name: string): Ordering<SortedRow> {
  const explain = (error: unknown, a: SortedRow, b: SortedRow): Error =>
    a === b ? rowError(name, error, a.key) : rowError(name, error, a.key, b.key);
  return new Ordering({ compare, breakTie, explain });
}

/** Keys such as `true`, a Date or a List go by their text, since the order in which they came is not in the state. */
function breakTie(a: SortedRow, b: SortedRow): number {
  return naturalOrder(textOf(a.key), textOf(b.key)) || a.slot - b.slot;
}

function textOf(key: unknown): string | null {
  if (key instanceof Date) return key.toJSON();
  return typeof key !== 'object' || isValueObject(key) ? String(key) : null;
}

/** The entries of some rows, as the array `shown` if that has the same ones. */
export function entriesOf(rows: SortedRow[], shown: Entry[]): Entry[] {
  const isShown = ({ key, value }: SortedRow, i: number): boolean =>
    Object.is(value, shown[i]![1]) && is(key, shown[i]![0]);
  return rows.length === shown.length && rows.every(isShown) ? shown : rows.map(entryOf);
}

function entryOf(row: SortedRow): Entry {
  row.entry ??= [row.key, row.value];
  return row.entry;
}
