import { KeyMap } from '../flow/key-map';
import { type Accumulator, type Aggregate, defineAggregate } from './aggregate';

interface Tally {
  readonly value: unknown;
  times: number;
}

class CountDistinct implements Accumulator {
  private readonly tallies = new KeyMap<Tally>();
  private count = 0;

  add(value: unknown): Tally {
    let tally = this.tallies.get(value);
    if (!tally) {
      tally = { value, times: 0 };
      this.tallies.set(value, tally);
      this.count++;
    }
    tally.times++;
    return tally;
  }

  remove(tally: Tally): void {
    tally.times--;
    if (tally.times > 0) return;
    this.tallies.delete(tally.value);
    this.count--;
  }

  result(): number {
    return this.count;
  }
}

/**
 * Counts the distinct values that `pick` returns, skipping `null` and `undefined`.
 * Values are compared as Immutable Map keys.
 * @example messages.aggregate({ people: countDistinct((message) => message.from) })
 */
export function countDistinct<V, K = unknown>(pick: (row: V, key: K) => unknown): Aggregate<V, number, K> {
  return defineAggregate('countDistinct', pick, () => new CountDistinct());
}
