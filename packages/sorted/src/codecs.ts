import { expected } from '@pathrx/select/extend';
import { checkComparator, type Compare, type Order } from './order';
import { isSortedMap, SortedMap } from './sorted-map';
import { isSortedSet, SortedSet } from './sorted-set';

/** The shape that `@pathrx/store/persist` takes in `types`. */
interface Codec<T> {
  is(value: unknown): value is T;
  save(value: T): unknown;
  load(data: unknown): T;
}

interface Storable {
  readonly size: number;
  readonly comparator: Order | undefined;
  toArray(): unknown[];
}

/**
 * A function cannot be stored.
 * So a codec matches only the collections that use the same comparator function as the codec.
 */
function codec(
  name: string,
  isOfKind: (value: unknown) => value is Storable,
  create: (items: never[], comparator: Order | undefined) => Storable,
  comparator: Order | undefined,
): Codec<Storable> {
  const order = comparator ? 'custom' : 'default';
  const is = (value: unknown): value is Storable => isOfKind(value) && value.comparator === comparator;
  const remedy = 'Keep the old codec under its name, add the new codec under a new name, and convert in `migrate`.';
  return {
    is,
    save(value) {
      if (!is(value)) throw expected(`a ${name} with the same comparator function as its codec`, value);
      return { order, items: value.toArray() };
    },
    load(data) {
      const saved = data as { order?: unknown; items?: unknown } | undefined;
      if (!Array.isArray(saved?.items)) throw expected(`the data of a saved ${name}`, data);
      if (saved.order !== order) {
        throw new TypeError(`pathrx: a ${name} was not saved in the ${order} order that its codec has. ${remedy}`);
      }
      const loaded = create(saved.items as never[], comparator);
      if (loaded.size < saved.items.length) {
        throw new TypeError(`pathrx: the codec's comparator ties keys that differed in the saved ${name}. ${remedy}`);
      }
      return loaded;
    },
  };
}

/**
 * Lets `persist` save and restore the SortedMaps that use this comparator. Omit it for the default order.
 * @example persist(store, { key: 'app', storage, types: { ByName: sortedMapCodec(byName) } })
 */
export function sortedMapCodec<K, V = unknown>(comparator?: Compare<K>): Codec<SortedMap<K, V>>;
export function sortedMapCodec(comparator?: Order): Codec<Storable> {
  return codec('SortedMap', isSortedMap, SortedMap, checkComparator(comparator));
}

/**
 * Lets `persist` save and restore the SortedSets that use this comparator. Omit it for the default order.
 * @example persist(store, { key: 'app', storage, types: { SortedSet: sortedSetCodec() } })
 */
export function sortedSetCodec<T>(comparator?: Compare<T>): Codec<SortedSet<T>>;
export function sortedSetCodec(comparator?: Order): Codec<Storable> {
  return codec('SortedSet', isSortedSet, SortedSet, checkComparator(comparator));
}
