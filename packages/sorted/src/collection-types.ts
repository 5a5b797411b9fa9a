// What the public types of SortedMap and SortedSet share.
import type { Compare } from './order';

export type Callback<K, V, C, R> = (value: V, key: K, collection: C) => R;

export interface Sorted<K, Range> {
  readonly size: number;
  /** The comparator that the collection was made with, or `undefined` for the default order. */
  readonly comparator: Compare<K> | undefined;
  /**
   * A lazy Seq that starts at a key. If the key is absent, the Seq starts at the next key in that direction.
   * @example letters.from('R', true).take(3) // R Q P
   */
  from(key: K, backwards?: boolean): Range;
  /**
   * A lazy Seq that starts at a position. A negative position counts from the end.
   * @example letters.fromIndex(4).take(3) // E F G
   */
  fromIndex(index: number, backwards?: boolean): Range;
  delete(key: K): this;
  remove(key: K): this;
  clear(): this;
  /** Returns the same entries, stored in as few tree nodes as possible. */
  pack(): this;
  /** Makes several updates in place, on a draft. */
  withMutations(mutator: (draft: this) => unknown): this;
  asMutable(): this;
  asImmutable(): this;
  wasAltered(): boolean;
}
