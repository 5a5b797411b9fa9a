import { expected } from '@pathrx/select/extend';
import { Collection, isCollection, Map, OrderedMap, type Seq } from 'immutable';
import type { Callback, Sorted } from './collection-types';
import { checkComparator, type Compare, naturalOrder, type Order } from './order';
import { type SortedCollection, sortedCollectionClass } from './sorted-collection';
import { KeyedSpanSeq } from './span-seq';
import { treeOf } from './tree/build';
import type { TreeNode } from './tree/node';

/** What can be merged into a map: pairs, a keyed collection, or, if its keys are strings, an object. */
type Entries<K, V> = Iterable<readonly [K, V]> | (K extends string ? { readonly [key in K]?: V } : never);

/** An Immutable keyed collection whose keys stay in order. */
export interface SortedMap<K, V> extends Collection.Keyed<K, V>, Sorted<K, Seq.Keyed<K, V>> {
  /** If the comparator treats a stored key as equal to `key`, the stored key is kept and only its value changes. */
  set(key: K, value: V): this;
  deleteAll(keys: Iterable<K>): this;
  removeAll(keys: Iterable<K>): this;
  update(key: K, notSetValue: V, updater: (value: V) => V): this;
  update(key: K, updater: (value: V | undefined) => V | undefined): this;
  update<R>(updater: (map: this) => R): R;
  merge(...collections: Entries<K, V>[]): this;
  mergeWith(merger: (previous: V, next: V, key: K) => V, ...collections: Entries<K, V>[]): this;
  mergeDeep(...collections: Entries<K, unknown>[]): this;
  mergeDeepWith(
    merger: (previous: unknown, next: unknown, key: unknown) => unknown,
    ...collections: Entries<K, unknown>[]
  ): this;
  setIn(path: Iterable<unknown>, value: unknown): this;
  deleteIn(path: Iterable<unknown>): this;
  removeIn(path: Iterable<unknown>): this;
  updateIn(path: Iterable<unknown>, notSetValue: unknown, updater: (value: unknown) => unknown): this;
  updateIn(path: Iterable<unknown>, updater: (value: unknown) => unknown): this;
  mergeIn(path: Iterable<unknown>, ...collections: unknown[]): this;
  mergeDeepIn(path: Iterable<unknown>, ...collections: unknown[]): this;

  concat<KC, VC>(...collections: Iterable<[KC, VC]>[]): SortedMap<K | KC, V | VC>;
  concat<C>(...collections: { [key: string]: C }[]): SortedMap<K | string, V | C>;
  map<M>(mapper: Callback<K, V, this, M>, context?: unknown): SortedMap<K, M>;
  /** The new keys are sorted by the same comparator. */
  mapKeys<M>(mapper: (key: K, value: V, map: this) => M, context?: unknown): SortedMap<M, V>;
  /** The new keys are sorted by the same comparator. */
  mapEntries<KM, VM>(
    mapper: (entry: [K, V], index: number, map: this) => [KM, VM] | undefined,
    context?: unknown,
  ): SortedMap<KM, VM>;
  /** The new keys are sorted by the same comparator. */
  flatMap<KM, VM>(mapper: Callback<K, V, this, Iterable<[KM, VM]>>, context?: unknown): SortedMap<KM, VM>;
  filter<F extends V>(predicate: (value: V, key: K, map: this) => value is F, context?: unknown): SortedMap<K, F>;
  filter(predicate: Callback<K, V, this, unknown>, context?: unknown): this;
  partition<F extends V, C>(
    predicate: (this: C, value: V, key: K, map: this) => value is F,
    context?: C,
  ): [SortedMap<K, V>, SortedMap<K, F>];
  partition<C>(predicate: (this: C, value: V, key: K, map: this) => unknown, context?: C): [this, this];
  flip(): OrderedMap<V, K>;
  /** Returns an OrderedMap. The `& this` is there only because Immutable's types require it. */
  sort(comparator?: Compare<V>): OrderedMap<K, V> & this;
  /** Returns an OrderedMap. The `& this` is there only because Immutable's types require it. */
  sortBy<C>(mapper: Callback<K, V, this, C>, comparator?: Compare<C>): OrderedMap<K, V> & this;
}

/** A global symbol, so that the ES module and CommonJS builds recognise each other's maps. */
const IS_SORTED_MAP = Symbol.for('pathrx.SortedMap');

class TreeMap extends sortedCollectionClass({
  name: 'SortedMap',
  hasValues: true,
  parent: Collection.Keyed,
  SpanSeq: KeyedSpanSeq,
  toOrdered: OrderedMap,
  create: createTreeMap,
}) {
  get [IS_SORTED_MAP](): boolean {
    return true;
  }

  set(key: unknown, value: unknown): this {
    return this.withEntry(key, value);
  }

  /** The comparator is for the keys, so it cannot sort what were the values. */
  flip(): unknown {
    return OrderedMap((this.toSeq() as unknown as Seq.Keyed<unknown, unknown>).flip());
  }
}

// Map's own versions of these need only `get`, `set`, `remove` and `withMutations`.
for (const name of [
  ...['update', 'deleteAll', 'removeAll', 'setIn', 'updateIn', 'deleteIn', 'removeIn'],
  ...['merge', 'concat', 'mergeWith', 'mergeDeep', 'mergeDeepWith', 'mergeIn', 'mergeDeepIn'],
]) {
  const value = (Map.prototype as Record<string, unknown>)[name];
  Object.defineProperty(TreeMap.prototype, name, { value, writable: true, configurable: true });
}

/**
 * A separate function, because a compiler that turns the class into a function leaves its name undefined in `extends`.
 */
function createTreeMap(root: TreeNode, comparator: Order | undefined): SortedCollection {
  return new TreeMap(root, comparator);
}

function mapOf(entries: unknown, comparator: Order | undefined): TreeMap {
  if (entries instanceof TreeMap && entries.comparator === comparator && !entries.__ownerID) return entries;
  if (entries !== undefined && typeof entries !== 'object') {
    throw expected('[key, value] pairs, a keyed collection or an object', entries);
  }
  const keys: unknown[] = [];
  const values: unknown[] = [];
  Collection.Keyed(entries as Iterable<[unknown, unknown]>).forEach((value, key) => {
    keys.push(key);
    values.push(value);
  });
  return new TreeMap(treeOf(comparator ?? naturalOrder, keys, values), comparator);
}

/**
 * Makes a map whose keys stay in order. Keys for which the comparator returns 0 are the same key.
 * @example SortedMap([[2, 'b'], [1, 'a']]).first() // 'a'
 */
export function SortedMap<K, V>(entries?: Iterable<readonly [K, V]> | null, comparator?: Compare<K>): SortedMap<K, V>;
export function SortedMap<V>(
  entries: { readonly [key: string]: V },
  comparator?: Compare<string>,
): SortedMap<string, V>;
export function SortedMap(this: unknown, entries?: unknown, comparator?: unknown): unknown {
  // Immutable ends `filter`, `map` and their like with `map.constructor(result)`, which must keep the order.
  // Under `new`, `this` has no size yet. `new.target` cannot tell the two apart once it is compiled to ES5.
  if (this instanceof TreeMap && this.size !== undefined) return this.unlessSame(mapOf(entries, this.comparator));
  return mapOf(entries, checkComparator(comparator) ?? (isSortedMap(entries) ? entries.comparator : undefined));
}

// Not by assignment, which would put the tree's private types into the declarations.
Object.defineProperty(SortedMap, 'prototype', { value: TreeMap.prototype });
TreeMap.prototype.constructor = SortedMap;

/**
 * Whether a value is a SortedMap.
 * @example isSortedMap(OrderedMap()) // false
 */
export function isSortedMap(value: unknown): value is SortedMap<unknown, unknown> {
  return !!(value as Partial<TreeMap> | undefined)?.[IS_SORTED_MAP];
}

/**
 * Converts a collection as its `toMap()` would, so a List's keys are its indexes. Anything else is read as pairs.
 * @example toSortedMap(Map({ b: 2, a: 1 })).keySeq() // a b
 */
export function toSortedMap<K, V>(collection: Collection<K, V>, comparator?: Compare<K>): SortedMap<K, V>;
export function toSortedMap<K, V>(entries: Iterable<readonly [K, V]>, comparator?: Compare<K>): SortedMap<K, V>;
export function toSortedMap(collection: Iterable<unknown>, comparator?: Order): SortedMap<unknown, unknown> {
  const entries = isCollection(collection) && !isSortedMap(collection) ? collection.toKeyedSeq() : collection;
  return SortedMap(entries as Iterable<[unknown, unknown]>, comparator);
}
