import type { Compare } from '@pathrx/sorted';
import { naturalOrder, Ordering } from '@pathrx/sorted/extend';
import { is, isValueObject } from 'immutable';
import { rowError } from './change-reader';
import type { Table } from './table';

export type Entry = [key: unknown, row: unknown];

/** A row with the key that it is sorted by. */
export interface SortedRow {
  readonly key: unknown;
  readonly value: unknown;
  readonly sortKey: unknown;
  readonly slot: number;
  /** The pair that windows return. It is the same array until the row changes. */
  entry: Entry | undefined;
}

/** The output of an ordered step. A new sort function or comparator makes a new object. */
export interface SortedRows {
  /** Each slot has a `SortedRow`. */
  readonly table: Table;
  ordering: Ordering<SortedRow>;
  readonly compare: Compare<unknown>;
}

/** `name` is the step's name in error messages. */
export function createOrdering(compare: Compare<unknown>, name: string): Ordering<SortedRow> {
  const explain = (error: unknown, a: SortedRow, b: SortedRow): Error =>
    a === b ? rowError(name, error, a.key) : rowError(name, error, a.key, b.key);
  return new Ordering({ compare, breakTie, explain });
}

/**
 * Orders keys such as `true`, a Date or a List by their text.
 * Arrival order would make the result depend on past states.
 */
function breakTie(a: SortedRow, b: SortedRow): number {
  return naturalOrder(textOf(a.key), textOf(b.key)) || a.slot - b.slot;
}

function textOf(key: unknown): string | null {
  if (key instanceof Date) return key.toJSON();
  return typeof key !== 'object' || isValueObject(key) ? String(key) : null;
}

/** Returns the `[key, row]` pairs of `rows`. If `previous` has the same pairs, it returns `previous`. */
export function entriesOf(rows: SortedRow[], previous: Entry[]): Entry[] {
  const isSame = ({ key, value }: SortedRow, i: number): boolean =>
    Object.is(value, previous[i]![1]) && is(key, previous[i]![0]);
  return rows.length === previous.length && rows.every(isSame) ? previous : rows.map(entryOf);
}

function entryOf(row: SortedRow): Entry {
  row.entry ??= [row.key, row.value];
  return row.entry;
}
