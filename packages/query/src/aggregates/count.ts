import { type Accumulator, type Aggregate, defineAggregate } from './aggregate';

class Count implements Accumulator {
  private count = 0;

  add(value: unknown): number {
    const weight = value === false ? 0 : 1;
    this.count += weight;
    return weight;
  }

  remove(weight: number): void {
    this.count -= weight;
  }

  result(): number {
    return this.count;
  }
}

/**
 * Counts the rows. With `pick`, it skips the rows for which `pick` returns `false`, `null` or `undefined`.
 * @example flights.aggregate({ all: count(), late: count((flight) => flight.delay >= 15) })
 */
export function count<V, K = unknown>(pick: (row: V, key: K) => unknown = () => true): Aggregate<V, number, K> {
  return defineAggregate('count', pick, () => new Count());
}
