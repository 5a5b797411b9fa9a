import { assertFunction } from '@pathrx/select/extend';
import type { Collection, Seq } from 'immutable';
import { checkComparator, type Compare, naturalOrder } from '../order';
import { Ranking } from './ranking';
import { type Keyed, type Mapper, Sortable } from './sortable';

function lazilySorted(input: unknown, mapper: Mapper | undefined, comparator: unknown): unknown {
  const order = checkComparator(comparator) ?? naturalOrder;
  const items = new Sortable(input);
  let ranking: Ranking | undefined;
  return items.toSeq((rank) => {
    ranking ??= new Ranking(items.sortKeys(mapper), order);
    return ranking.indexAt(rank);
  });
}

/**
 * A lazy Seq in the order of a stable sort, which sorts only as far as it is read. Keyed input keeps its keys.
 * @example incSort(prices).takeWhile((price) => price < 10)
 */
export function incSort<K, V>(collection: Keyed<K, V>, comparator?: Compare<V>): Seq.Keyed<K, V>;
export function incSort<V>(values: Iterable<V>, comparator?: Compare<V>): Seq.Indexed<V>;
export function incSort<V>(object: Readonly<Record<string, V>>, comparator?: Compare<V>): Seq.Keyed<string, V>;
export function incSort(input: unknown, comparator?: unknown): unknown {
  return lazilySorted(input, undefined, comparator);
}

/**
 * Like `incSort`, but sorts by the result of `mapper`. The mapper runs once for each value, at the first read.
 * @example incSortBy(flights, (flight) => flight.price).find((flight) => flight.seats > 0)
 */
export function incSortBy<K, V, C>(
  collection: Keyed<K, V>,
  mapper: (value: V, key: K) => C,
  comparator?: Compare<C>,
): Seq.Keyed<K, V>;
export function incSortBy<V, C>(
  set: Collection.Set<V> | ReadonlySet<V>,
  mapper: (value: V, key: V) => C,
  comparator?: Compare<C>,
): Seq.Indexed<V>;
export function incSortBy<V, C>(
  values: Iterable<V>,
  mapper: (value: V, index: number) => C,
  comparator?: Compare<C>,
): Seq.Indexed<V>;
export function incSortBy<V, C>(
  object: Readonly<Record<string, V>>,
  mapper: (value: V, key: string) => C,
  comparator?: Compare<C>,
): Seq.Keyed<string, V>;
export function incSortBy(input: unknown, mapper: Mapper, comparator?: unknown): unknown {
  assertFunction(mapper, 'the mapper');
  return lazilySorted(input, mapper, comparator);
}
