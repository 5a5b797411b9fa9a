// What SortedMap and SortedSet have in common. They do not have the marker that `isMap` or `isSet` tests. With it,
// `OrderedMap(sorted)` would return its argument, and code that reads Immutable's internals would misread our tree.
import { diffStrategy, expected, type WatchedKeys } from '@pathrx/select/extend';
import { is } from 'immutable';
import {
  type Inherited,
  inheritFrom,
  IS_ORDERED,
  iterate,
  iterator,
  KEYS,
  NOT_SET,
  resolveSlice,
  type Span,
  type Visitor,
} from './immutable-protocol';
import { assertOrderable, naturalOrder, oppositeOf, type Order } from './order';
import type { SpanSeqClass } from './span-seq';
import { isCompact, treeOfSorted } from './tree/build';
import { diffTrees } from './tree/diff';
import { put, remove } from './tree/edit';
import type { Owner, TreeNode } from './tree/node';
import { TreeReader } from './tree/reader';
import { lookUp, positionOf } from './tree/search';
import { withWatchedSpellings } from './watched-spellings';

/** What differs between a SortedMap and a SortedSet. */
interface Kind {
  name: string;
  hasValues: boolean;
  parent: object;
  SpanSeq: SpanSeqClass;
  /** Creates an OrderedMap or OrderedSet, for a result that is not in a comparator's order. */
  toOrdered(entries: Iterable<never>): unknown;
  create(root: TreeNode, comparator: Order | undefined): SortedCollection;
}

/** The part that the two subclasses, and views, build on. */
export interface SortedCollection extends Inherited {
  readonly size: number;
  readonly comparator: Order | undefined;
  readonly order: Order;
  readonly __ownerID: Owner;
  has(key: unknown): boolean;
  delete(key: unknown): this;
  withMutations(mutator: (draft: this) => unknown): this;
  /** The tree, safe from later edits of a draft. */
  snapshot(): TreeNode;
  withEntry(key: unknown, value: unknown): this;
  /** Returns a collection with this root. A draft is mutated and returned. `undefined` means no change. */
  withRoot(root: TreeNode | undefined): this;
  /**
   * Returns this collection if `derived` has identical entries, so that its subscribers see no change.
   * Otherwise, `derived`.
   */
  unlessSame(derived: SortedCollection): SortedCollection;
}

/** Cached because a test runner's printer asks for all the keys again for each entry. */
const printedKeys = /* @__PURE__ */ new WeakMap<TreeNode, unknown[]>();

export function sortedCollectionClass(
  kind: Kind,
): new (root: TreeNode, comparator: Order | undefined) => SortedCollection {
  return class Sorted extends inheritFrom(kind.parent) implements SortedCollection {
    declare size: number;
    declare readonly comparator: Order | undefined;
    declare private root: TreeNode;
    /** Set while this is a draft. Immutable's `merge` reads it by this name, and its `hashCode` fills `__hash`. */
    declare __ownerID: Owner;
    declare private __hash: number | undefined;
    declare private isAltered: boolean;

    constructor(root: TreeNode, comparator: Order | undefined) {
      super();
      this.size = root.size;
      this.comparator = comparator;
      this.root = root;
      this.__ownerID = undefined;
      this.__hash = undefined;
      this.isAltered = false;
    }

    get [IS_ORDERED](): boolean {
      return true;
    }

    get order(): Order {
      return this.comparator ?? naturalOrder;
    }

    override toString(): string {
      return (this as unknown as { __toString(head: string, tail: string): string }).__toString(`${kind.name} {`, '}');
    }

    // Reading

    override get(key: unknown, notSet?: unknown): unknown {
      return lookUp(this.root, key, this.order, notSet);
    }

    has(key: unknown): boolean {
      return this.get(key, NOT_SET) !== NOT_SET;
    }

    first(notSet?: unknown): unknown {
      return this.size ? new TreeReader(this.root, this.order).valueAt(0) : notSet;
    }

    last(notSet?: unknown): unknown {
      return this.size ? new TreeReader(this.root, this.order).valueAt(this.size - 1) : notSet;
    }

    from(key: unknown, backwards?: boolean): Span {
      assertOrderable(this.order, key);
      const position = positionOf(this.root, key, this.order, true);
      if (position >= 0) return this.seqFrom(position, backwards);
      return this.seqFrom(backwards ? ~position - 1 : ~position, backwards);
    }

    fromIndex(index: number, backwards?: boolean): Span {
      if (!Number.isInteger(index)) throw expected('the index to be a whole number', index);
      return this.seqFrom(index < 0 ? this.size + index : index, backwards);
    }

    /** Skips the tree nodes that the two collections share. */
    override equals(other: unknown): boolean {
      if (!this.isOrderedLike(other) || other.size !== this.size) return super.equals(other);
      return diffTrees(this.root, other.root, this.order, (a, b) => !!a && !!b && is(a[0], b[0]) && is(a[1], b[1]));
    }

    [diffStrategy](previous: unknown, limit: number, watched?: WatchedKeys): unknown[] | undefined {
      if (!this.isOrderedLike(previous)) return undefined;
      const { order } = this;
      const keys: unknown[] = [];
      try {
        if (!diffTrees(previous.root, this.root, order, (a, b) => keys.push((b ?? a)![0]) <= limit)) return undefined;
        // In the default order, a primitive ties only with itself.
        const mayBeRespelt = this.comparator || keys.some((key) => typeof key === 'object');
        return watched && mayBeRespelt ? withWatchedSpellings(keys, order, watched) : keys;
      } catch {
        // The caller then reads the keys one by one, so the comparator's error reaches only the affected subscribers.
        return undefined;
      }
    }

    // Deriving

    slice(begin?: number, end?: number): unknown {
      const [start, size] = resolveSlice(this.size, begin, end);
      if (size === this.size && !this.__ownerID) return this;
      return kind.create(this.treeOfSpan(start, size, 1), this.comparator);
    }

    reverse(): unknown {
      return kind.create(this.treeOfSpan(this.size - 1, this.size, -1), oppositeOf(this.comparator));
    }

    sort(comparator: unknown): unknown {
      return kind.toOrdered(this.toSeq().sort(comparator));
    }

    sortBy(mapper: unknown, comparator: unknown): unknown {
      return kind.toOrdered(this.toSeq().sortBy(mapper, comparator));
    }

    // Updating

    delete(key: unknown): this {
      return this.withRoot(remove(this.root, key, this.order, this.__ownerID));
    }

    remove(key: unknown): this {
      return this.delete(key);
    }

    clear(): this {
      return this.size ? this.withRoot(this.treeOfSpan(0, 0, 1)) : this;
    }

    pack(): this {
      return isCompact(this.root) ? this : this.withRoot(this.treeOfSpan(0, this.size, 1));
    }

    withMutations(mutator: (draft: this) => unknown): this {
      const draft = this.asMutable();
      mutator(draft);
      if (draft === this) return this;
      draft.asImmutable();
      return draft.isAltered ? draft : this;
    }

    asMutable(): this {
      if (this.__ownerID) return this;
      const draft = kind.create(this.root, this.comparator) as this;
      draft.__ownerID = {};
      return draft;
    }

    asImmutable(): this {
      if (this.__ownerID) this.__ownerID = undefined;
      return this;
    }

    wasAltered(): boolean {
      return this.isAltered;
    }

    // Jest and Vitest print any Immutable collection that they do not know as a Record, and throw without these two.

    get _name(): string {
      return kind.name;
    }

    get _keys(): unknown[] {
      const root = this.snapshot();
      if (!printedKeys.has(root)) printedKeys.set(root, [...this.__iterator(KEYS)]);
      return printedKeys.get(root)!;
    }

    // Internal

    __iterate(visit: Visitor, reverse?: boolean): number {
      return iterate(this.seqFrom(0), false, this, visit, reverse);
    }

    __iterator(type: number, reverse?: boolean): IterableIterator<unknown> {
      return iterator(this.seqFrom(0), false, type, reverse);
    }

    snapshot(): TreeNode {
      // Under a new owner, a draft copies each node again before it changes it.
      if (this.__ownerID) this.__ownerID = {};
      return this.root;
    }

    withEntry(key: unknown, value: unknown): this {
      const { order } = this;
      assertOrderable(order, key);
      return this.withRoot(put(this.root, key, value, order, this.__ownerID));
    }

    withRoot(root: TreeNode | undefined): this {
      if (!root) return this;
      if (!this.__ownerID) return kind.create(root, this.comparator) as this;
      this.root = root;
      this.size = root.size;
      this.__hash = undefined;
      this.isAltered = true;
      return this;
    }

    unlessSame(derived: SortedCollection): SortedCollection {
      const mayBeSame = derived.size === this.size && !this.__ownerID;
      return mayBeSame && diffTrees(this.root, derived.snapshot(), this.order, () => false) ? this : derived;
    }

    private isOrderedLike(other: unknown): other is Sorted {
      return other instanceof Sorted && other.comparator === this.comparator;
    }

    /**
     * Forwards, a position below 0 starts at the first entry. Backwards, a position past the end starts at the last.
     */
    private seqFrom(position: number, backwards?: boolean): Span {
      const reader = new TreeReader(this.snapshot(), this.order);
      const origin = backwards ? Math.min(position, this.size - 1) : Math.max(position, 0);
      const size = backwards ? origin + 1 : this.size - origin;
      return new kind.SpanSeq(reader, origin, Math.max(size, 0), backwards ? -1 : 1);
    }

    private treeOfSpan(origin: number, size: number, step: number): TreeNode {
      const reader = new TreeReader(this.root, this.order);
      const keys: unknown[] = [];
      const values = kind.hasValues ? ([] as unknown[]) : undefined;
      for (let position = origin; keys.length < size; position += step) {
        keys.push(reader.keyAt(position));
        values?.push(reader.valueAt(position));
      }
      return treeOfSorted(keys, values);
    }
  };
}
