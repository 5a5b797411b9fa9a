import { describeValue } from '@pathrx/select/extend';
import { naturalOrder } from '@pathrx/sorted/extend';
import { type Accumulator, type Aggregate, defineAggregate } from './aggregate';

type Comparable = number | string | bigint | boolean | Date;

interface Item {
  readonly value: unknown;
  position: number;
}

/** The least or the greatest of some values: a binary heap whose items know their place, so that any can be removed. */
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
    // 0 and -0 tie, and which of them came first must not show.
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
 * The least of what `pick` gives, but for `null` and `undefined`. The least of nothing is `null`.
 * @example flights.aggregate({ first: min((flight) => flight.date) })
 */
export function min<V, R extends Comparable, K = unknown>(
  pick: (row: V, key: K) => R | null | undefined,
): Aggregate<V, R | null, K> {
  return defineAggregate('min', pick, () => new Extreme(1));
}

/**
 * The greatest of what `pick` gives, but for `null` and `undefined`. The greatest of nothing is `null`.
 * @example flights.aggregate({ worst: max((flight) => flight.delay) })
 */
export function max<V, R extends Comparable, K = unknown>(
  pick: (row: V, key: K) => R | null | undefined,
): Aggregate<V, R | null, K> {
  return defineAggregate('max', pick, () => new Extreme(-1));
}
