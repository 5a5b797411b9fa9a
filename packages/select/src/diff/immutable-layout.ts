// Only this module and immutable-sections.ts know Immutable's private layout.
// Two versions of a collection share every tree node that an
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
  entry?: [key: unknown, value: unknown];
  /** A leaf with several: a small Map, or keys whose hashes collide. */
  entries?: MapItems;
}

type MapItems = (MapNode | undefined)[];

interface ListNode {
  array: (ListNode | undefined)[];
}

/** An Immutable collection or Record, seen from inside. */
interface Layout {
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
  // Set: its members. OrderedMap: the position of each key. Record in 3.8: its values
  _map?: Layout;
  get(index: unknown): MapNode | undefined;
}

const NONE: never[] = [];

/**
 * Every key whose entry differs between two collections, perhaps with repeats and a few that do not.
 * `undefined` if the trees cannot be compared, or once there are more than `limit` keys.
 */
export function diffImmutable(previous: unknown, next: unknown, limit: number): unknown[] | undefined {
  const a = previous as Layout;
  const b = next as Layout;
  // The same methods mean the same type of collection, from the same copy of Immutable.
  if (a.get !== b.get || a._keys !== b._keys) return undefined;
  if (b._keys) return diffRecords(a, b, limit);
  if (b._list) return diffOrderedEntries(a._list!, b._list, limit);
  if (b._map) return diffImmutable(a._map, b._map, limit);

  const keys: unknown[] = [];
  if (b._level) return diffLists(a, b, keys, limit) ? keys : undefined;
  return '_root' in b && diffMapNodes(a._root, b._root, keys, limit) ? keys : undefined;
}

/**
 * A number that rises along an OrderedMap or an OrderedSet, perhaps with gaps, or -1 for a key that it lacks. Between two
 * versions, it is the same for every key that `changedKeys` does not list.
 * @example positionOf(OrderedSet(['a', 'b']), 'b') // 1
 */
export function positionOf(ordered: { keySeq(): { indexOf(key: unknown): number } }, key: unknown): number {
  const layout = ordered as unknown as Layout;
  const map = layout._list ? layout : layout._map;
  if (!map?._list || !map._map) return ordered.keySeq().indexOf(key);
  return (map._map.get(key) as number | undefined) ?? -1;
}

/** An OrderedMap keeps its entries in a List. The keys that changed are those of the entries that did. */
function diffOrderedEntries(a: Layout, b: Layout, limit: number): unknown[] | undefined {
  const positions = diffImmutable(a, b, limit);
  if (!positions) return undefined;
  const keys: unknown[] = [];
  for (const position of positions) diffMapNodes(a.get(position), b.get(position), keys, limit);
  return keys;
}

function diffRecords(a: Layout, b: Layout, limit: number): unknown[] | undefined {
  // A subclass with a `get` of its own may compute one field from another.
  let owner: object = b;
  while (!Object.hasOwn(owner, 'get')) owner = Object.getPrototypeOf(owner) as object;
  if (!Object.hasOwn(owner, '__ensureOwner')) return undefined;
  const fields = b._values
    ? diffImmutable(a._values, b._values, limit)?.map((index) => b._keys![index as number])
    : b._map && diffImmutable(a._map, b._map, limit);
  // A field named like a number can be read by that number too, which this list would not show.
  return fields?.every((field) => Number.isNaN(Number(field))) ? fields : undefined;
}

/** Lists the keys below `a` and `b` but for what they share. Pairing the wrong nodes would only make the list longer. */
function diffMapNodes(a: MapNode | undefined, b: MapNode | undefined, keys: unknown[], limit: number): boolean {
  // Mostly the two are alike: one key with a new value, or branches with the same slots ("Map" benchmark).
  if (a?.entry && b?.entry && a.entry[0] === b.entry[0]) return keys.push(a.entry[0]) <= limit;
  const isAligned = a?.nodes && b?.nodes && a.bitmap === b.bitmap && (a.bitmap || a.count);
  const xs = isAligned ? a.nodes : itemsOf(a, keys);
  const ys = isAligned ? b.nodes : itemsOf(b, keys);
  if (!xs || !ys) return false;
  for (let i = Math.max(xs.length, ys.length) - 1; i >= 0; i--) {
    // `!==` would look into each node, to rule out NaN, and miss the cache for most ("Map" benchmark).
    if (!Object.is(xs[i], ys[i]) && !diffMapNodes(xs[i], ys[i], keys, limit)) return false;
  }
  return keys.length <= limit;
}

/** What a node holds, slot by slot. A single entry holds nothing, and adds its key to `keys`. */
function itemsOf(node: MapNode | undefined, keys: unknown[]): MapItems | undefined {
  if (!node) return NONE;
  const { nodes, bitmap } = node;
  const entry = node.entry ?? node;
  if (Array.isArray(entry)) {
    if (!keys.length || keys[keys.length - 1] !== entry[0]) keys.push(entry[0]);
    return NONE;
  }
  if (bitmap) return unpack(nodes!, bitmap);
  if (node.count) return nodes;
  // A fork that keeps a B-tree in a Map has `entries` too, but beside a `nodes` field.
  return 'nodes' in node ? undefined : node.entries;
}

/** The children of a packed branch, each in its own slot of 32. */
function unpack(nodes: MapItems, bitmap: number): MapItems {
  const slots: MapItems = [];
  let next = 0;
  for (let slot = 0; slot < 32; slot++) slots.push((bitmap >> slot) & 1 ? nodes[next++] : undefined);
  return slots;
}

function diffLists(a: Layout, b: Layout, keys: unknown[], limit: number): boolean {
  // Positions count from the start of the tree, and the last 1 to 32 of a List lie in its tail.
  const origin = b._origin;
  const end = origin + Math.max(a.size, b.size);
  const commonEnd = origin + Math.min(a.size, b.size);
  const tailStart = (commonEnd - 1) & -32;
  const tailsAlign = end - tailStart <= 32;

  /** Lists a position, and says whether the list is still within the limit. */
  function add(at: number): boolean {
    if (at >= origin) keys.push(at - origin);
    return keys.length <= limit;
  }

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
  if (a._origin !== origin || a._level !== b._level) return false;
  if (!diffNodes(a._root, b._root, b._level!, 0, tailStart)) return false;
  if (tailsAlign && !diffNodes(a._tail, b._tail, 0, tailStart, commonEnd)) return false;
  for (let at = tailsAlign ? commonEnd : tailStart; at < end; at++) if (!add(at)) return false;
  return true;
}
