import { assertOrderable, compareStrictly, naturalOrder, type Order } from '../order';
import { treeOfSorted } from '../tree/build';
import type { Entry } from '../tree/diff';
import { put, remove } from '../tree/edit';
import { TreeReader } from '../tree/reader';
import { type ChangeFeed, changeFeedFor, type Edit, type Table } from './change-feed';

export interface Criteria {
  by(value: unknown, key: unknown): unknown;
  compare: Order;
  where: ((value: unknown, key: unknown) => unknown) | undefined;
}

interface Row {
  readonly sortKey: unknown;
  readonly key: unknown;
  /** Breaks the ties that keys cannot. */
  readonly arrival: number;
  /** What windows show. It stays the same array for as long as the row is unchanged. */
  readonly entry: Entry;
}

/** Numbers, then strings, then the keys that have no order of their own. */
function keyClassOf(key: unknown): number {
  if (typeof key === 'number' && !Number.isNaN(key)) return 0;
  return typeof key === 'string' ? 1 : 2;
}

function breakTie(a: Row, b: Row): number {
  const keyClass = keyClassOf(a.key);
  return keyClass - keyClassOf(b.key) || (keyClass === 2 ? a.arrival - b.arrival : naturalOrder(a.key, b.key));
}

/** The rows of a collection that pass a filter, in order. If one of its methods throws, it must not be used again. */
export class RowIndex {
  private readonly feed: ChangeFeed;
  /** Holds each row's sort key as it was, so that `by` need not run again to find the row. */
  private readonly rows: Table<Row>;
  private readonly order: Order;
  private tree = treeOfSorted([]);
  private arrivals = 0;

  constructor(
    collection: unknown,
    private readonly criteria: Criteria,
  ) {
    const { compare } = criteria;
    const compareRows = (a: Row, b: Row): number =>
      a === b ? 0 : compareStrictly(compare, a.sortKey, b.sortKey) || breakTie(a, b);
    this.order = compareRows as Order;
    this.feed = changeFeedFor(collection);
    this.rows = this.feed.createTable();
    this.follow(collection);
  }

  get size(): number {
    return this.tree.size;
  }

  /** Moves on to another version of the collection. `false` means that its keys follow other rules: start anew. */
  follow(collection: unknown): boolean {
    const edits = this.feed.editsTo(collection);
    if (!edits) return false;
    // Moving a row takes two searches, so from about half of them one sort is cheaper.
    if (edits.length > this.size / 2) {
      for (const edit of edits) this.record(edit, this.rows.get(edit.key));
      this.tree = treeOfSorted([...this.rows.values()].sort(this.order));
      return true;
    }
    const moves = edits.map((edit) => {
      const before = this.rows.get(edit.key);
      if (before) this.tree = remove(this.tree, before, this.order, this) ?? throwLostRow();
      return this.record(edit, before);
    });
    // Only now, so that no new sort key is compared with one that is on its way out.
    for (const row of moves) if (row) this.tree = put(this.tree, row, row, this.order, this)!;
    return true;
  }

  window(offset: number, limit: number): Entry[] {
    const reader = new TreeReader(this.tree, this.order);
    const end = Math.min(offset + limit, this.size);
    const entries: Entry[] = [];
    for (let position = offset; position < end; position++) entries.push((reader.keyAt(position) as Row).entry);
    return entries;
  }

  /** Brings the table up to date, and returns the entry's new row, if it has one. */
  private record({ key, kind, value }: Edit, before: Row | undefined): Row | undefined {
    const { by, compare, where } = this.criteria;
    if (kind === 'removed' || (where && !where(value, key))) {
      if (before) this.rows.delete(key);
      return undefined;
    }
    const sortKey = by(value, key);
    assertOrderable(compare, sortKey);
    const row: Row = { sortKey, key, arrival: before?.arrival ?? this.arrivals++, entry: [key, value] };
    this.rows.set(key, row);
    return row;
  }
}

function throwLostRow(): never {
  throw new Error(
    "pathrx: a view's rows are no longer in order. Keep `compare` consistent, and do not mutate what `by` returns.",
  );
}
