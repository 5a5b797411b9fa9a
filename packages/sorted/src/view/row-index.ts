import { kindOf } from '@pathrx/select/extend';
import { isIndexed, Map as ImmutableMap } from 'immutable';
import type { Order } from '../order';
import type { Entry } from '../tree/diff';
import { editsBetween, isSorted } from './edits-between';
import { type OrderedRow, Ordering } from './ordering';

export interface Criteria {
  by(value: unknown, key: unknown): unknown;
  compare: Order;
  where: ((value: unknown, key: unknown) => unknown) | undefined;
}

interface Row extends OrderedRow {
  /** When the row entered the view. It breaks ties between keys that are neither numbers nor strings. */
  readonly arrival: number;
  /** The pair that windows emit. It is the same array until the row changes. */
  readonly entry: Entry;
}

/** What a native Map and a mutable Immutable one have in common. */
interface Rows {
  get(key: unknown): Row | undefined;
  set(key: unknown, row: Row): unknown;
  delete(key: unknown): unknown;
}

/** Whether this collection compares keys by value, so that two diffs may report one key as two equal objects. */
const hasValueKeys = (value: unknown): boolean =>
  kindOf(value) === 'immutable' && !isIndexed(value) && !isSorted(value);

/** The rows of a collection that pass a filter, in order. If a method throws, the index must not be used again. */
export class RowIndex {
  /** Holds each row's sort key as it was, so that `by` need not run again to find the row. */
  private readonly rows: Rows;
  private readonly ordering: Ordering<Row>;
  private readonly byValue: boolean;
  private collection: unknown;
  private arrivals = 0;

  constructor(
    collection: unknown,
    private readonly criteria: Criteria,
  ) {
    this.byValue = hasValueKeys(collection);
    this.rows = this.byValue ? ImmutableMap<unknown, Row>().asMutable() : new Map();
    this.ordering = new Ordering({ compare: criteria.compare, breakTie: (a, b) => a.arrival - b.arrival });
    this.follow(collection);
  }

  get size(): number {
    return this.ordering.size;
  }

  /**
   * Updates the index to another version of the collection.
   * Returns `false` if that version compares keys differently. The caller must then build a new index.
   */
  follow(collection: unknown): boolean {
    if (hasValueKeys(collection) !== this.byValue) return false;
    const { where } = this.criteria;
    const leaving: Row[] = [];
    const entering: Row[] = [];
    for (const { key, kind, value } of editsBetween(this.collection, collection)) {
      const before = this.rows.get(key);
      if (before) leaving.push(before);
      if (kind !== 'removed' && (!where || where(value, key))) entering.push(this.record(key, value, before));
      else if (before) this.rows.delete(key);
    }
    this.ordering.update(leaving, entering);
    this.collection = collection;
    return true;
  }

  window(offset: number, limit: number): Entry[] {
    return this.ordering.window(offset, limit).map((row) => row.entry);
  }

  private record(key: unknown, value: unknown, before: Row | undefined): Row {
    const { by } = this.criteria;
    const row: Row = { sortKey: by(value, key), key, arrival: before?.arrival ?? this.arrivals, entry: [key, value] };
    this.arrivals++;
    this.rows.set(key, row);
    return row;
  }
}
