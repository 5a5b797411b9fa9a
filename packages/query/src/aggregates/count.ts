import { type Accumulator, type Aggregate, defineAggregate } from './aggregate';

class Count implements Accumulator {
  private count = 0;

  add(): void {
    this.count++;
  }

  remove(): void {
    this.count--;
  }

  result(): number {
    return this.count;
  }
}

/**
 * How many rows there are, or for how many `pick` gives something other than `null` or `undefined`.
 * @example flights.aggregate({ all: count(), landed: count((flight) => flight.landedAt) })
 */
export function count<V, K = unknown>(pick: (row: V, key: K) => unknown = () => true): Aggregate<V, number, K> {
  return defineAggregate('count', pick, () => new Count());
}
