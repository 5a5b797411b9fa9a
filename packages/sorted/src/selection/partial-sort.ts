import { assertFunction } from '@pathrx/select/extend';
import type { Collection, Seq } from 'immutable';
import { assertCount } from '../assert-count';
import { checkComparator, type Compare, naturalOrder } from '../order';
import { Ranking } from './ranking';
import { type Keyed, type Mapper, Sortable } from './sortable';

function firstOf(input: unknown, count: number, mapper: Mapper | undefined, comparator: unknown): unknown {
  assertCount(count, 'the count');
  const order = checkComparator(comparator) ?? naturalOrder;
  const items = new Sortable(input);
  return items.pick(new Ranking(items.sortKeys(mapper), order).first(Math.min(count, items.size)));
}

/**
 * Returns the first `count` values of a stable sort, without sorting the rest. Keyed input keeps its keys.
 * @example partialSort([5, 1, 4, 2], 2).toArray() // [1, 2]
 */
export function partialSort<K, V>(collection: Keyed<K, V>, count: number, comparator?: Compare<V>): Seq.Keyed<K, V>;
export function partialSort<V>(values: Iterable<V>, count: number, comparator?: Compare<V>): Seq.Indexed<V>;
export function partialSort<V>(
  object: Readonly<Record<string, V>>,
  count: number,
  comparator?: Compare<V>,
): Seq.Keyed<string, V>;
export function partialSort(input: unknown, count: number, comparator?: unknown): unknown {
  return firstOf(input, count, undefined, comparator);
}

/**
 * Like `partialSort`, but sorts by the result of `mapper`. The mapper runs once for each value.
 * @example partialSortBy(flights, 10, (flight) => -flight.delay)
 */
export function partialSortBy<K, V, C>(
  collection: Keyed<K, V>,
  count: number,
  mapper: (value: V, key: K) => C,
  comparator?: Compare<C>,
): Seq.Keyed<K, V>;
export function partialSortBy<V, C>(
  set: Collection.Set<V> | ReadonlySet<V>,
  count: number,
  mapper: (value: V, key: V) => C,
  comparator?: Compare<C>,
): Seq.Indexed<V>;
export function partialSortBy<V, C>(
  values: Iterable<V>,
  count: number,
  mapper: (value: V, index: number) => C,
  comparator?: Compare<C>,
): Seq.Indexed<V>;
export function partialSortBy<V, C>(
  object: Readonly<Record<string, V>>,
  count: number,
  mapper: (value: V, key: string) => C,
  comparator?: Compare<C>,
): Seq.Keyed<string, V>;
export function partialSortBy(input: unknown, count: number, mapper: Mapper, comparator?: unknown): unknown {
  assertFunction(mapper, 'the mapper');
  return firstOf(input, count, mapper, comparator);
}
