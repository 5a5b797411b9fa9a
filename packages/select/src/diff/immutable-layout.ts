// The one module that knows Immutable's private layout. Two versions of a collection share every tree node that an
// edit did not touch, so comparing their trees finds the changed keys without reading the others, and no public API
// offers that. The layout (the same in 3.8, 4 and 5) is checked by shape as it is walked. On anything unfamiliar the
// answer is `undefined`, and callers fall back to the public `get`.

/** A node of a Map's tree, or at its very bottom an entry, which is a `[key, value]` array. */
interface MapNode {
  /** A branch: packed by `bitmap`, or all 32 slots if it has a `count`. */
  nodes?: MapItems;
  bitmap?: number;
  count?: number;
  /** A leaf with one entry. */
  entry?: MapNode;
  /** A leaf with several: a small Map, or keys whose hashes collide. */
  entries?: MapItems;
}

type MapItems = (MapNode | undefined)[];

interface ListNode {
  array: (ListNode | undefined)[];
}

/** An Immutable collection or Record, seen from inside. */
export interface Layout {
  size: number;
  // Map and List
  _root?: MapNode & ListNode;
  // List
  _tail?: ListNode;
  _origin: number;
  _level?: number;
  // OrderedMap: its entries
  _list?: Layout;
  // Record: its field names, and its values
  _keys?: string[];
  _values?: Layout;
  // Set: its members. Record in 3.8: its values
  _map?: Layout;
  get(index: unknown): MapNode | undefined;
}

const NONE: never[] = [];

/**
 * Every key whose entry differs between two collections, perhaps with repeats and a few that do not.
 * `undefined` if the trees cannot be compared, or once there are more than `limit` keys.
 */
export function diffImmutable(a: Layout, b: Layout, limit: number): unknown[] | undefined {
  // The same methods mean the same type of collection, from the same copy of Immutable.
  if (a.get !== b.get || a._keys !== b._keys) return undefined;
  if (b._keys) return diffRecords(a, b, limit);

  const keys: unknown[] = [];
  if (b._list) {
    const positions = diffImmutable(a._list!, b._list, limit);
    for (const at of positions ?? NONE) diffMapNodes(a._list!.get(at), b._list.get(at), keys, limit);
    return positions && keys;
  }
  if (b._map) return diffImmutable(a._map!, b._map, limit);
  const isComplete = b._level
    ? diffLists(a, b, keys, limit)
    : '_root' in b && diffMapNodes(a._root, b._root, keys, limit);
  return isComplete ? keys : undefined;
}

function diffRecords(a: Layout, b: Layout, limit: number): unknown[] | undefined {
  // A subclass with a `get` of its own may compute one field from another.
  let owner: object = b;
  while (!Object.hasOwn(owner, 'get')) owner = Object.getPrototypeOf(owner) as object;
  if (!Object.hasOwn(owner, '__ensureOwner')) return undefined;
  const fields = b._values
    ? diffImmutable(a._values!, b._values, limit)?.map((index) => b._keys![index as number])
    : b._map && diffImmutable(a._map!, b._map, limit);
  // A field named like a number can be read by that number too, which this list would not show.
  return fields?.every(isNaN as (field: unknown) => boolean) ? fields : undefined;
}

/** Lists the keys below `a` and `b` but for what they share. Pairing the wrong nodes would only make the list longer. */
function diffMapNodes(a: MapNode | undefined, b: MapNode | undefined, keys: unknown[], limit: number): boolean {
  const xs = itemsOf(a, b, keys);
  const ys = itemsOf(b, a, keys);
  if (!xs || !ys) return false;
  for (let i = Math.max(xs.length, ys.length); i--;) {
    if (xs[i] !== ys[i] && !diffMapNodes(xs[i], ys[i], keys, limit)) return false;
  }
  return keys.length <= limit;
}

/** What a node holds, lined up with what `other` holds. A single entry holds nothing, and adds its key to `keys`. */
function itemsOf(node: MapNode | undefined, other: MapNode | undefined, keys: unknown[]): MapItems | undefined {
  if (!node) return NONE;
  const { nodes, bitmap, entry = node } = node;
  if (Array.isArray(entry)) {
    if (!keys.length || keys[keys.length - 1] !== entry[0]) keys.push(entry[0]);
    return NONE;
  }
  // A fork that keeps a B-tree in a Map has `entries` too, but beside a `nodes` field.
  if (!bitmap) return node.count ? nodes : 'nodes' in node ? undefined : node.entries;
  let i = 0;
  return bitmap === other?.bitmap
    ? nodes
    : Array.from({ length: 32 }, (_, slot) => ((bitmap >> slot) & 1 ? nodes![i++] : undefined));
}

function diffLists(a: Layout, b: Layout, keys: unknown[], limit: number): boolean {
  // Positions count from the start of the tree, and the last 1 to 32 of a List lie in its tail.
  const origin = b._origin;
  const end = origin + Math.max(a.size, b.size);
  const commonEnd = origin + Math.min(a.size, b.size);
  const tailStart = (commonEnd - 1) & -32;
  const tailsAlign = end - tailStart <= 32;

  const add = (at: number): boolean => at < origin || keys.push(at - origin) <= limit;

  function diffNodes(
    x: ListNode | undefined,
    y: ListNode | undefined,
    level: number,
    at: number,
    stop: number,
  ): boolean {
    if (level < 0) return add(at);
    const xs = x ? x.array : NONE;
    const ys = y ? y.array : NONE;
    if (!xs || !ys) return false;
    for (let i = 0; xs !== ys && i < 32 && at < stop; i++, at += 1 << level) {
      if (!Object.is(xs[i], ys[i]) && !diffNodes(xs[i], ys[i], level - 5, at, stop)) return false;
    }
    return true;
  }

  // After a shift or an unshift every index has another element. A tree gains a level once in a 32-fold growth.
  if (a._origin !== origin || a._level !== b._level || !diffNodes(a._root, b._root, b._level!, 0, tailStart))
    return false;
  if (tailsAlign && !diffNodes(a._tail, b._tail, 0, tailStart, commonEnd)) return false;
  for (let at = tailsAlign ? commonEnd : tailStart; at < end; at++) if (!add(at)) return false;
  return true;
}
