import { describeValue } from '@pathrx/select/extend';
import { type Compare, isTie, naturalOrder, type Order, unorderable } from '../order';
import { treeOfSorted } from '../tree/build';
import { put, remove } from '../tree/edit';
import { childrenOf, type TreeNode } from '../tree/node';
import { TreeReader } from '../tree/reader';

/** The fields by which an `Ordering` finds a row. They must not change while the row is in the ordering. */
export interface OrderedRow {
  readonly key: unknown;
  readonly sortKey: unknown;
}

/** How an `Ordering` compares rows. */
export interface OrderingRules<Row> {
  /** Orders sort keys. */
  compare: Compare<unknown>;
  /** Orders two rows that tie, and whose keys are neither numbers nor strings. It must not return 0. */
  breakTie: Compare<Row>;
  /** Returns the error to throw when `compare` throws. By default, the original error is rethrown. */
  explain?(error: unknown, a: Row, b: Row): unknown;
}

/**
 * Keeps rows sorted by sort key, and then by key. Moving a row costs O(log n). Views and queries store their rows in
 * an `Ordering`. If `update` throws, the ordering must not be used again.
 * @example const ordering = new Ordering({ compare, breakTie }); ordering.update([], rows); ordering.window(0, 10);
 */
export class Ordering<Row extends OrderedRow> {
  private tree = treeOfSorted([]);
  private readonly order: Order;

  constructor(private readonly rules: OrderingRules<Row>) {
    const order = (a: Row, b: Row): number => (a === b ? 0 : this.bySortKey(a, b) || this.byKey(a, b));
    this.order = order as Order;
  }

  get size(): number {
    return this.tree.size;
  }

  /** Removes `leaving` before it inserts `entering`, so a new sort key is never compared with an outdated one. */
  update(leaving: readonly Row[], entering: readonly Row[]): void {
    // A sort key that does not tie with itself could be stored, but never found again.
    for (const row of entering) this.bySortKey(row, row);
    // Moving a row takes two searches, so a full sort is cheaper once about half of the rows move.
    if (leaving.length + entering.length > this.size) {
      const gone = new Set(leaving);
      const staying = this.window(0, Infinity).filter((row) => !gone.has(row));
      this.tree = treeOfSorted(staying.concat(entering).sort(this.order));
      return;
    }
    for (const row of leaving) this.tree = remove(this.tree, row, this.order, this) ?? throwLost(row);
    for (const row of entering) this.tree = put(this.tree, row, row, this.order, this)!;
  }

  /** Up to `limit` rows from position `offset`. */
  window(offset: number, limit: number): Row[] {
    const reader = new TreeReader(this.tree, this.order);
    const end = Math.min(offset + limit, this.size);
    const rows: Row[] = [];
    for (let position = offset; position < end; position++) rows.push(reader.keyAt(position) as Row);
    return rows;
  }

  /** The position of a row, which must be in the ordering. */
  indexOf(row: Row): number {
    return new TreeReader(this.tree, this.order).positionOf(row);
  }

  /** How many rows come before the first that fails `test`. All rows after that one must fail it too. */
  countWhile(test: (row: Row) => boolean): number {
    const reader = new TreeReader(this.tree, this.order);
    let low = 0;
    for (let high = this.size; low < high;) {
      const middle = (low + high) >>> 1;
      if (test(reader.keyAt(middle) as Row)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** A new ordering of the rows that pass `test`. No rows are compared. */
  filter(test: (row: Row, position: number) => boolean): Ordering<Row> {
    const kept: Row[] = [];
    let position = 0;
    function visit(node: TreeNode): void {
      if (node.height) childrenOf(node).forEach(visit);
      else for (const row of node.keys as Row[]) if (test(row, position++)) kept.push(row);
    }
    visit(this.tree);
    const result = new Ordering(this.rules);
    result.tree = treeOfSorted(kept);
    return result;
  }

  private bySortKey(a: Row, b: Row): number {
    const { compare, explain } = this.rules;
    let answer: number;
    try {
      answer = compare(a.sortKey, b.sortKey);
    } catch (error) {
      throw explain ? explain(error, a, b) : error;
    }
    if (answer < 0 || answer > 0) return answer;
    if (isTie(answer, a.sortKey, b.sortKey)) return 0;
    const error = unorderable(compare, a.sortKey, b.sortKey, answer);
    const [first, second] = [describeValue(a.key), describeValue(b.key)];
    error.message += a === b ? ` The row's key is ${first}.` : ` The rows' keys are ${first} and ${second}.`;
    throw error;
  }

  private byKey(a: Row, b: Row): number {
    const keyClass = keyClassOf(a.key);
    return keyClass - keyClassOf(b.key) || (keyClass === 2 ? this.rules.breakTie(a, b) : naturalOrder(a.key, b.key));
  }
}

/** Numbers, then strings, then the keys that have no order of their own. */
function keyClassOf(key: unknown): number {
  if (typeof key === 'number' && !Number.isNaN(key)) return 0;
  return typeof key === 'string' ? 1 : 2;
}

function throwLost({ key }: OrderedRow): never {
  throw new Error(
    `pathrx: the row with the key ${describeValue(key)} is no longer in order. ` +
      'Keep `compare` consistent, and do not mutate what `by` returns.',
  );
}
