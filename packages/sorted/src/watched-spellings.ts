import type { WatchedKeys } from '@pathrx/select/extend';
import { assertOrderable, type Order } from './order';
import { treeOfSorted } from './tree/build';
import { put } from './tree/edit';
import { lookUp } from './tree/search';

/**
 * The keys that are watched below one collection, grouped by its order. Under a case-insensitive order, a path may
 * watch 'ADA' while 'ada' is stored, and it is from here that a diff learns so, in O(log watched).
 */
class Spellings {
  private revision: number | undefined;
  private readonly known = new Set<unknown>();
  private groups = treeOfSorted([], []);
  /** The keys that the order cannot place. They are read at every change, so that each gets its own value or error. */
  private strays: unknown[] = [];

  constructor(readonly order: Order) {}

  /** `keys`, and every watched key that may name the same entry as one of them. */
  of(keys: unknown[], watched: WatchedKeys): unknown[] {
    if (this.revision !== watched.revision) this.catchUp(watched);
    return keys.concat(
      keys.flatMap((key) => this.groupOf(key).filter((spelling) => spelling !== key)),
      this.strays,
    );
  }

  private groupOf(key: unknown): unknown[] {
    return lookUp(this.groups, key, this.order, []) as unknown[];
  }

  /** Only new keys are compared. Those no longer watched do no harm, and stay until they are the majority. */
  private catchUp(watched: WatchedKeys): void {
    const keys = [...watched.keys()];
    if (this.known.size > 2 * keys.length) {
      this.known.clear();
      this.groups = treeOfSorted([], []);
      this.strays = [];
    }
    for (const key of keys) {
      if (this.known.has(key)) continue;
      this.known.add(key);
      try {
        assertOrderable(this.order, key);
        this.groups = put(this.groups, key, [...this.groupOf(key), key], this.order, this)!;
      } catch {
        this.strays.push(key);
      }
    }
    this.revision = watched.revision;
  }
}

const cache = /* @__PURE__ */ new WeakMap<WatchedKeys, Spellings>();

/** The changed keys of a collection, with every other way in which they are spelt by those who watch it. */
export function withWatchedSpellings(keys: unknown[], order: Order, watched: WatchedKeys): unknown[] {
  let spellings = cache.get(watched);
  if (spellings?.order !== order) {
    spellings = new Spellings(order);
    cache.set(watched, spellings);
  }
  return spellings.of(keys, watched);
}
