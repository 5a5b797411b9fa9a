// The other use of Immutable's private layout, beside immutable-layout.ts: cutting a collection along its tree, so that
// work done on a part that two versions share need not be done again. On anything unfamiliar the answer is `undefined`.

/** A stretch of a collection, in its order of iteration. */
export interface Section {
  /** Two sections of one type of collection that have the same node have the same items. */
  node: object | undefined;
  /** The elements of a List, the members of a Set, or the keys and values of a Map in turn. */
  items(): unknown[];
}

type Entry = [key: unknown, value: unknown];

interface MapNode {
  nodes?: (MapNode | undefined)[];
  iterate(visit: (entry: Entry) => void): void;
}

interface ListNode {
  array?: (ListNode | undefined)[];
}

interface Layout {
  size: number;
  /** Set while the collection is being edited in place. */
  __ownerID?: unknown;
  /** Only on a Record, which in 3.8 would pass for a Set. */
  _defaultValues?: object;
  _root?: MapNode & ListNode;
  _origin: number;
  _level?: number;
  _list?: Layout;
  _map?: Layout;
  get(index: number): unknown;
}

/** Adds what an entry or an element stands for to a section's items. */
type Add<T> = (items: unknown[], item: T) => void;

/** The items below a node that is two levels from the bottom of a tree. */
const SECTION_SIZE = 32 * 32;

/**
 * An Immutable Map, List or Set, ordered or not, in sections of up to about a thousand items.
 * @example sectionsOf(list)?.flatMap((section) => section.items()) // as list.toArray()
 */
export function sectionsOf(collection: object): Section[] | undefined {
  const layout = collection as Layout;
  if (layout.__ownerID || layout._defaultValues) return undefined;
  if (layout._level) return listSections(layout, (items, element) => items.push(element));
  if (layout._map && !layout._list) return entrySections(layout._map, (items, entry) => items.push(entry[0]));
  return entrySections(layout, (items, entry) => items.push(entry[0], entry[1]));
}

function entrySections({ _list: list, _root: root, size }: Layout, add: Add<Entry>): Section[] | undefined {
  // An OrderedMap leaves a gap in its list where an entry was removed.
  if (list?._level) return listSections(list, (items, entry) => entry && add(items, entry as Entry));
  return typeof root?.iterate === 'function' ? nodeSections(root, size, add) : undefined;
}

/** `size` is a guess, which takes the keys to be spread evenly. */
function nodeSections(node: MapNode, size: number, add: Add<Entry>): Section[] {
  if (size > SECTION_SIZE && node.nodes) {
    const children = node.nodes.filter((child) => child !== undefined);
    return children.flatMap((child) => nodeSections(child, size / children.length, add));
  }
  const items = (): unknown[] => {
    const found: unknown[] = [];
    node.iterate((entry) => {
      add(found, entry);
    });
    return found;
  };
  return [{ node, items }];
}

function listSections(list: Layout, add: Add<unknown>): Section[] {
  // Positions count from the start of the tree, and the last 1 to 32 of a List lie in its tail.
  const origin = list._origin;
  const end = origin + list.size;
  const tailStart = (end - 1) & -32;
  const sections: Section[] = [];
  for (let start = origin - (origin % SECTION_SIZE); start < end; start += SECTION_SIZE) {
    const stop = Math.min(start + SECTION_SIZE, end);
    const items = (): unknown[] => {
      const found: unknown[] = [];
      for (let at = Math.max(start, origin); at < stop; at++) add(found, list.get(at - origin));
      return found;
    };
    // A node at either end may hold more or less than the section does.
    const isWhole = start >= origin && stop <= tailStart;
    sections.push({ node: isWhole ? listNodeAt(list, start) : undefined, items });
  }
  return sections;
}

function listNodeAt(list: Layout, position: number): ListNode | undefined {
  let node: ListNode | undefined = list._root;
  for (let level = list._level!; level > 5; level -= 5) node = node?.array?.[(position >>> level) & 31];
  return node;
}
