import { isPlainObject } from '@pathrx/select/extend';
import { type Collection, isCollection, isIndexed, isKeyed, Seq } from 'immutable';
import type { Positions } from '../immutable-protocol';
import { IndexedSpanSeq, KeyedSpanSeq } from '../span-seq';
import { isIterable, valuesOf } from '../values-of';

export type Keyed<K, V> = Collection.Keyed<K, V> | ReadonlyMap<K, V>;

export type Mapper = (value: never, key: never) => unknown;

/**
 * A copy of the input. A result is read lazily, and by then an array may have changed or an iterator may be exhausted.
 */
export class Sortable {
  private readonly values: unknown[] = [];
  /** Only for keyed input. */
  private readonly keys: unknown[] | undefined;
  private readonly isSet: boolean;

  constructor(input: unknown) {
    this.isSet = input instanceof Set || (isCollection(input) && !isKeyed(input) && !isIndexed(input));
    if (isKeyed(input) || input instanceof Map || (isPlainObject(input) && !isIterable(input))) {
      const keys: unknown[] = [];
      this.keys = keys;
      Seq.Keyed(input as Iterable<[unknown, unknown]>).forEach((value, key) => {
        keys.push(key);
        this.values.push(value);
      });
    } else {
      this.values = valuesOf(input);
    }
  }

  get size(): number {
    return this.values.length;
  }

  sortKeys(mapper: Mapper | undefined): unknown[] {
    const { values } = this;
    const keys = this.isSet ? values : this.keys;
    return mapper ? values.map((value, i) => mapper(value as never, (keys ? keys[i] : i) as never)) : values;
  }

  /** A lazy Seq of all the items, keyed if the input was. `indexAt` says which item has a rank. */
  toSeq(indexAt: (rank: number) => number): unknown {
    const { keys, values } = this;
    const positions: Positions = { keyAt: (rank) => keys![indexAt(rank)], valueAt: (rank) => values[indexAt(rank)] };
    return new (keys ? KeyedSpanSeq : IndexedSpanSeq)(positions, 0, values.length, 1);
  }

  /** A Seq of some items. It holds no reference to the other items. */
  pick(indexes: number[]): unknown {
    const { keys, values } = this;
    if (!keys) return Seq.Indexed(indexes.map((i) => values[i]));
    // Immutable's own Seq of pairs would not count as ordered in `equals`.
    return new Sortable(Seq.Keyed(indexes.map((i) => [keys[i], values[i]]))).toSeq((rank) => rank);
  }
}
