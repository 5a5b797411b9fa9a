// The one module that knows Immutable's private layout. Two versions of a collection share every tree node that an
// edit did not touch, so comparing their trees finds the changed keys without reading the others, and no public API
// offers that. The layout (the same in 3.8, 4 and 5) is checked by shape as it is walked. On anything unfamiliar the
// answer is `undefined`, and callers fall back to the public `get`.

type Entry = [key: unknown, value: unknown];

interface MapNode {
  /** A branch: packed by `bitmap`, or all 32 slots if it has a `count`. */
  nodes?: (MapNode | undefined)[];
  bitmap?: number;
  count?: number;
  /** A leaf with one entry. */
  entry?: Entry;
  /** A leaf with several: a small Map, or keys whose hashes collide. */
  entries?: Entry[];
}

interface ListNode {
  array: unknown[];
}

interface Layout {
  '@@__IMMUTABLE_MAP__@@'?: true;
  size: number;
  // Map and List
  _root?: MapNode & ListNode;
  // List
  _tail?: ListNode;
  _origin: number;
  _level: number;
  // OrderedMap: its entries. Record: its field names and their values, in a List or, in 3.8, a Map.
  // Set: a Map of its members.
  _list?: Layout;
  _keys?: string[];
  _values?: Layout;
  _map?: Layout;
  get(index: unknown): Entry | undefined;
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
  if (a.get !== b.get) return undefined;

  if (b._keys) return a._keys === b._keys ? diffRecords(a, b, limit) : undefined;

  const keys: unknown[] = [];
  if (b._list) {
    const positions = diffImmutable(a._list, b._list, limit);
    for (const position of positions ?? NONE) pushKeys(a._list!.get(position), b._list.get(position), keys);
    return positions && keys;
  }
  if (b._map) return diffImmutable(a._map, b._map, limit);
  const isComplete = b['@@__IMMUTABLE_MAP__@@']
    ? '_root' in b && diffMapNodes(a._root, b._root, keys, limit)
    : b._level > 0 && diffLists(a, b, keys, limit);
  return isComplete ? keys : undefined;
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
  return fields?.every((field) => isNaN(field as number)) ? fields : undefined;
}

function pushKeys(a: Entry | undefined, b: Entry | undefined, keys: unknown[]): void {
  if (a && (!b || a[0] !== b[0])) keys.push(a[0]);
  if (b) keys.push(b[0]);
}

function diffMapNodes(a: MapNode | undefined, b: MapNode | undefined, keys: unknown[], limit: number): boolean {
  if (a === b) return true;
  // An empty side reads as a node of the other side's sort with nothing in it.
  const aNodes = a ? a.nodes : b!.nodes && NONE;
  const bNodes = b ? b.nodes : aNodes && NONE;

  if (aNodes && bNodes) {
    let aSlots = a ? slotsOf(a) : 0;
    let bSlots = b ? slotsOf(b) : 0;
    if (aSlots === undefined || bSlots === undefined) return false;
    for (let i = 0, j = 0; aSlots | bSlots; aSlots >>>= 1, bSlots >>>= 1) {
      const aChild = aSlots & 1 ? aNodes[i++] : undefined;
      const bChild = bSlots & 1 ? bNodes[j++] : undefined;
      if (aChild !== bChild && !diffMapNodes(aChild, bChild, keys, limit)) return false;
    }
    return true;
  }
  // A leaf against a branch: nothing lines up, so list both.
  if (aNodes || bNodes) return diffMapNodes(a, undefined, keys, limit) && diffMapNodes(undefined, b, keys, limit);

  const aEntries = entriesIn(a);
  const bEntries = entriesIn(b);
  if (!aEntries || !bEntries) return false;
  for (let i = 0; i < aEntries.length || i < bEntries.length; i++) {
    if (aEntries[i] !== bEntries[i]) pushKeys(aEntries[i], bEntries[i], keys);
  }
  return keys.length <= limit;
}

function slotsOf(branch: MapNode): number | undefined {
  return branch.bitmap ?? (branch.count ? -1 : undefined);
}

function entriesIn(leaf: MapNode | undefined): Entry[] | undefined {
  if (!leaf) return NONE;
  // A fork that keeps a B-tree behind Map's brand has `entries` too, but also a `nodes` field.
  return leaf.entry ? [leaf.entry] : 'nodes' in leaf ? undefined : leaf.entries;
}

function diffLists(a: Layout, b: Layout, keys: unknown[], limit: number): boolean {
  const origin = b._origin;
  // After a shift or an unshift every index has another element.
  if (a._origin !== origin) return false;

  // Positions count from the start of the tree, and the last 1 to 32 of a List lie in its tail.
  const end = origin + Math.max(a.size, b.size);
  const commonEnd = origin + Math.min(a.size, b.size);
  const tailStart = (commonEnd - 1) & -32;
  const tailsAlign = tailStart === ((end - 1) & -32);

  const diffNodes = (
    x: ListNode | undefined,
    y: ListNode | undefined,
    level: number,
    start: number,
    stop: number,
  ): boolean => {
    const xs = x ? x.array : NONE;
    const ys = y ? y.array : NONE;
    if (!xs || !ys) return false;
    for (let i = 0, at = start; xs !== ys && i < 32 && at < stop; i++, at += 1 << level) {
      if (Object.is(xs[i], ys[i])) continue;
      if (level) {
        if (!diffNodes(xs[i] as ListNode, ys[i] as ListNode, level - 5, at, stop)) return false;
      } else if (at >= origin && keys.push(at - origin) > limit) return false;
    }
    return true;
  };

  // A tree that grew a level keeps its old root as its first child.
  const level = Math.min(a._level, b._level);
  const rootAtLevel = (list: Layout): ListNode | undefined => {
    let node: ListNode | undefined = list._root;
    for (let above = list._level; above > level; above -= 5) node = node?.array?.[0] as ListNode | undefined;
    return node;
  };

  if (!diffNodes(rootAtLevel(a), rootAtLevel(b), level, 0, tailStart)) return false;
  if (tailsAlign && !diffNodes(a._tail, b._tail, 0, tailStart, commonEnd)) return false;
  for (let at = tailsAlign ? commonEnd : Math.max(tailStart, origin); at < end; at++) {
    if (keys.push(at - origin) > limit) return false;
  }
  return true;
}
