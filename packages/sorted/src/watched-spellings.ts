import type { WatchedKeys } from '@pathrx/select/extend';
import { assertOrderable, type Order } from './order';
import { treeOfSorted } from './tree/build';
import { put } from './tree/edit';
import { lookUp } from './tree/search';

/**
 * The watched keys of one collection, grouped where its comparator treats them as equal. With a case-insensitive
 * comparator, a path may watch 'ADA' while 'ada' is stored. A diff finds such other spellings here, in O(log watched).
 */
class Spellings {
  private revision: number | undefined;
  private readonly known = new Set<unknown>();
  private groups = treeOfSorted([], []);
  /**
   * The keys that the comparator cannot order.
   * They are read on every change, so each subscriber gets its own value or error.
   */
  private unorderableKeys: unknown[] = [];

  constructor(readonly order: Order) {}

  /** `keys`, and every watched key that may name the same entry as one of them. */
  of(keys: unknown[], watched: WatchedKeys): unknown[] {
    if (this.revision !== watched.revision) this.catchUp(watched);
    return keys.concat(
      keys.flatMap((key) => this.groupOf(key).filter((spelling) => spelling !== key)),
      this.unorderableKeys,
    );
  }

  private groupOf(key: unknown): unknown[] {
    return lookUp(this.groups, key, this.order, []) as unknown[];
  }

  /** Only new keys are compared. Keys that are no longer watched are harmless, and stay until they are the majority. */
  private catchUp(watched: WatchedKeys): void {
    const keys = [...watched.keys()];
    if (this.known.size > 2 * keys.length) {
      this.known.clear();
      this.groups = treeOfSorted([], []);
      this.unorderableKeys = [];
    }
    for (const key of keys) {
      if (this.known.has(key)) continue;
      this.known.add(key);
      try {
        assertOrderable(this.order, key);
        this.groups = put(this.groups, key, [...this.groupOf(key), key], this.order, this)!;
      } catch {
        this.unorderableKeys.push(key);
      }
    }
    this.revision = watched.revision;
  }
}

const cache = /* @__PURE__ */ new WeakMap<WatchedKeys, Spellings>();

/**
 * Returns the changed keys of a collection, and every watched key that the comparator treats as equal to one of them.
 */
export function withWatchedSpellings(keys: unknown[], order: Order, watched: WatchedKeys): unknown[] {
  let spellings = cache.get(watched);
  if (spellings?.order !== order) {
    spellings = new Spellings(order);
    cache.set(watched, spellings);
  }
  return spellings.of(keys, watched);
}
