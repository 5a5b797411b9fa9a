import { describeValue } from '@pathrx/select/extend';
import { naturalOrder } from '@pathrx/sorted/extend';
import { type Accumulator, type Aggregate, defineAggregate } from './aggregate';

type Comparable = number | string | bigint | boolean | Date;

interface Item {
  readonly value: unknown;
  position: number;
}

/**
 * The minimum or maximum of some values.
 * It is a binary heap whose items store their position, so any item can be removed.
 */
class Extreme implements Accumulator {
  private readonly heap: Item[] = [];
  private nans = 0;

  constructor(private readonly sign: 1 | -1) {}

  add(value: unknown): Item | undefined {
    if (Number.isNaN(value)) {
      this.nans++;
      return undefined;
    }
    const sample = this.heap[0]?.value ?? value;
    if (Number.isNaN(naturalOrder(value, sample))) throw incomparable(value, sample);
    // -0 is stored as 0. They tie, so the result would otherwise depend on which was added first.
    const item: Item = { value: value === 0 ? 0 : value, position: this.heap.length };
    this.settle(item, this.heap.push(item) - 1);
    return item;
  }

  remove(item: Item | undefined): void {
    if (!item) {
      this.nans--;
      return;
    }
    const last = this.heap.pop()!;
    if (last !== item) this.settle(last, item.position);
  }

  result(): unknown {
    return this.nans ? NaN : (this.heap[0]?.value ?? null);
  }

  /** Puts an item into the gap at `start`, or as far above or below it as it belongs. */
  private settle(item: Item, start: number): void {
    const { heap } = this;
    let gap = start;
    while (gap && this.precedes(item, heap[(gap - 1) >> 1]!)) gap = this.move(heap[(gap - 1) >> 1]!, gap);
    for (let child = 2 * gap + 1; gap >= start && child < heap.length; child = 2 * gap + 1) {
      if (child + 1 < heap.length && this.precedes(heap[child + 1]!, heap[child]!)) child++;
      if (!this.precedes(heap[child]!, item)) break;
      gap = this.move(heap[child]!, gap);
    }
    this.move(item, gap);
  }

  /** Returns the position that the item has left. */
  private move(item: Item, to: number): number {
    const from = item.position;
    this.heap[to] = item;
    item.position = to;
    return from;
  }

  private precedes(a: Item, b: Item): boolean {
    return this.sign * naturalOrder(a.value, b.value) < 0;
  }
}

function incomparable(value: unknown, other: unknown): TypeError {
  const against = value === other ? '' : ` with ${describeValue(other)}`;
  return new TypeError(
    `cannot compare ${describeValue(value)}${against}. ` +
      'min and max take values of one type: numbers, strings, bigints, booleans or valid Dates.',
  );
}

/**
 * The smallest value that `pick` returns, skipping `null` and `undefined`. With no values, the result is `null`.
 * @example flights.aggregate({ first: min((flight) => flight.date) })
 */
export function min<V, R extends Comparable, K = unknown>(
  pick: (row: V, key: K) => R | null | undefined,
): Aggregate<V, R | null, K> {
  return defineAggregate('min', pick, () => new Extreme(1));
}

/**
 * The largest value that `pick` returns, skipping `null` and `undefined`. With no values, the result is `null`.
 * @example flights.aggregate({ worst: max((flight) => flight.delay) })
 */
export function max<V, R extends Comparable, K = unknown>(
  pick: (row: V, key: K) => R | null | undefined,
): Aggregate<V, R | null, K> {
  return defineAggregate('max', pick, () => new Extreme(-1));
}
