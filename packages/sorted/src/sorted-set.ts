import { expected } from '@pathrx/select/extend';
import { Collection, isKeyed, OrderedSet, type Seq } from 'immutable';
import type { Callback, Sorted } from './collection-types';
import { NOT_SET } from './immutable-protocol';
import { checkComparator, type Compare, naturalOrder, type Order } from './order';
import { type SortedCollection, sortedCollectionClass } from './sorted-collection';
import { isSortedMap } from './sorted-map';
import { SetSpanSeq } from './span-seq';
import { treeOf } from './tree/build';
import type { TreeNode } from './tree/node';
import { valuesOf } from './values-of';

/** An Immutable set whose members stay in order. */
export interface SortedSet<T> extends Collection.Set<T>, Sorted<T, Seq.Set<T>> {
  /** If the comparator treats a member as equal to `value`, that member is kept. */
  add(value: T): this;
  union(...collections: Iterable<T>[]): this;
  merge(...collections: Iterable<T>[]): this;
  intersect(...collections: Iterable<T>[]): this;
  subtract(...collections: Iterable<T>[]): this;

  concat<U>(...collections: Iterable<U>[]): SortedSet<T | U>;
  /** The new members are sorted by the same comparator. For another type, map `valueSeq()`. */
  map<M>(mapper: Callback<T, T, this, M>, context?: unknown): SortedSet<M>;
  /** The new members are sorted by the same comparator. */
  flatMap<M>(mapper: Callback<T, T, this, Iterable<M>>, context?: unknown): SortedSet<M>;
  filter<F extends T>(predicate: (value: T, key: T, set: this) => value is F, context?: unknown): SortedSet<F>;
  filter(predicate: Callback<T, T, this, unknown>, context?: unknown): this;
  partition<F extends T, C>(
    predicate: (this: C, value: T, key: T, set: this) => value is F,
    context?: C,
  ): [SortedSet<T>, SortedSet<F>];
  partition<C>(predicate: (this: C, value: T, key: T, set: this) => unknown, context?: C): [this, this];
  /** Returns an OrderedSet. The `& this` is there only because Immutable's types require it. */
  sort(comparator?: Compare<T>): OrderedSet<T> & this;
  /** Returns an OrderedSet. The `& this` is there only because Immutable's types require it. */
  sortBy<C>(mapper: Callback<T, T, this, C>, comparator?: Compare<C>): OrderedSet<T> & this;
}

/** A global symbol, so that the ES module and CommonJS builds recognise each other's sets. */
const IS_SORTED_SET = Symbol.for('pathrx.SortedSet');

/** A string is one member, as it is to Immutable's `union`. */
const membersOf = (operand: unknown): unknown[] => (typeof operand === 'string' ? [operand] : valuesOf(operand));

// Set's own `intersect` and `subtract` would test membership with the other collection's `has`, not with
// our comparator.
class TreeSet extends sortedCollectionClass({
  name: 'SortedSet',
  hasValues: false,
  parent: Collection.Set,
  SpanSeq: SetSpanSeq,
  toOrdered: OrderedSet,
  create: createTreeSet,
}) {
  get [IS_SORTED_SET](): boolean {
    return true;
  }

  add(value: unknown): this {
    return this.withEntry(value, value);
  }

  union(...operands: unknown[]): this {
    const members = operands.flatMap(membersOf);
    if (!this.size && members.length) return this.withRoot(treeOf(this.order, members));
    return this.withMutations((draft) => members.forEach((member) => draft.add(member)));
  }

  merge(...operands: unknown[]): this {
    return this.union(...operands);
  }

  concat(...operands: unknown[]): this {
    return this.union(...operands);
  }

  intersect(...operands: unknown[]): this {
    return operands.reduce<this>((set, operand) => {
      const found = membersOf(operand).map((member) => set.get(member, NOT_SET));
      const common = treeOf(
        set.order,
        found.filter((member) => member !== NOT_SET),
      );
      return common.size === set.size ? set : set.withRoot(common);
    }, this);
  }

  subtract(...operands: unknown[]): this {
    const members = operands.flatMap(membersOf);
    return this.withMutations((draft) => members.forEach((member) => draft.delete(member)));
  }
}

/**
 * A separate function, because a compiler that turns the class into a function leaves its name undefined in `extends`.
 */
function createTreeSet(root: TreeNode, comparator: Order | undefined): SortedCollection {
  return new TreeSet(root, comparator);
}

function setOf(values: unknown, comparator: Order | undefined): TreeSet {
  if (values instanceof TreeSet && values.comparator === comparator && !values.__ownerID) return values;
  return new TreeSet(treeOf(comparator ?? naturalOrder, valuesOf(values ?? [])), comparator);
}

/**
 * Makes a set whose members stay in order. Values for which the comparator returns 0 are the same member.
 * @example SortedSet([3, 1, 2]).toArray() // [1, 2, 3]
 */
export function SortedSet<T>(values?: Iterable<T> | null, comparator?: Compare<T>): SortedSet<T>;
export function SortedSet(this: unknown, values?: unknown, comparator?: unknown): unknown {
  // Immutable ends `filter`, `map` and their like with `set.constructor(result)`, which must keep the order.
  // Under `new`, `this` has no size yet. `new.target` cannot tell the two apart once it is compiled to ES5.
  if (this instanceof TreeSet && this.size !== undefined) return this.unlessSame(setOf(values, this.comparator));
  return setOf(values, checkComparator(comparator) ?? (isSortedSet(values) ? values.comparator : undefined));
}

/**
 * Makes a set of its arguments, in the default order.
 * @example SortedSet.of(3, 1, 2).toArray() // [1, 2, 3]
 */
SortedSet.of = <T>(...values: T[]): SortedSet<T> => SortedSet(values);

function fromKeys<K>(entries: Iterable<readonly [K, unknown]>, comparator?: Compare<K>): SortedSet<K>;
function fromKeys(object: { readonly [key: string]: unknown }, comparator?: Compare<string>): SortedSet<string>;
function fromKeys(keyed: unknown, comparator?: unknown): unknown {
  if (typeof keyed !== 'object') throw expected('[key, value] pairs, a keyed collection or an object', keyed);
  const collection = Collection.Keyed(keyed as Iterable<[unknown, unknown]>);
  return setOf(collection.keySeq(), checkComparator(comparator) ?? (isSortedMap(keyed) ? keyed.comparator : undefined));
}

/**
 * Makes a set of the keys of a keyed collection, of pairs or of an object. A SortedMap's keys keep their comparator.
 * @example SortedSet.fromKeys({ b: 1, a: 2 }).toArray() // ['a', 'b']
 */
SortedSet.fromKeys = fromKeys;

// Not by assignment, which would put the tree's private types into the declarations.
Object.defineProperty(SortedSet, 'prototype', { value: TreeSet.prototype });
TreeSet.prototype.constructor = SortedSet;

/**
 * Whether a value is a SortedSet.
 * @example isSortedSet(OrderedSet()) // false
 */
export function isSortedSet(value: unknown): value is SortedSet<unknown> {
  return !!(value as Partial<TreeSet> | undefined)?.[IS_SORTED_SET];
}

/**
 * Converts a collection as its `toSet()` would, so a Map's values become the members.
 * @example toSortedSet(Map({ a: 2, b: 1 })) // SortedSet { 1, 2 }
 */
export function toSortedSet<T>(collection: Collection<unknown, T>, comparator?: Compare<T>): SortedSet<T>;
export function toSortedSet<T>(values: Iterable<T>, comparator?: Compare<T>): SortedSet<T>;
export function toSortedSet(collection: Iterable<unknown>, comparator?: Order): SortedSet<unknown> {
  return SortedSet(isKeyed(collection) ? collection.valueSeq() : collection, comparator);
}
