import { isTie, naturalOrder, type Order, unorderable } from '../order';
import { childrenOf, type TreeNode, valueIn } from './node';

/**
 * The index of `key` among sorted keys, or the complement (`~`) of the index that it would take.
 * A key that has no place in the order is absent, or, if `mustFit`, an error.
 */
export function search(keys: unknown[], key: unknown, order: Order, mustFit: boolean): number {
  // In the default order, keys have one type and null or undefined comes last. So if the last key is a string, all are.
  if (typeof key === 'string' && order === naturalOrder && typeof keys[keys.length - 1] === 'string') {
    return searchStrings(keys as string[], key);
  }
  let low = 0;
  let high = keys.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const answer = order(keys[middle], key);
    if (answer < 0) low = middle + 1;
    else if (answer > 0) high = middle;
    else if (isTie(answer, keys[middle], key)) return middle;
    else if (mustFit) throw unorderable(order, keys[middle], key, answer);
    else break;
  }
  return ~low;
}

/** Uses one `<` for each step. A three-way comparator would read the characters twice ("get" benchmark). */
function searchStrings(keys: string[], key: string): number {
  let low = 0;
  for (let high = keys.length; low < high;) {
    const middle = (low + high) >>> 1;
    if (keys[middle]! < key) low = middle + 1;
    else high = middle;
  }
  return low < keys.length && keys[low] === key ? low : ~low;
}

/** The index of the child of a branch in which `key` is, or belongs. */
export function childIndex(branch: TreeNode, key: unknown, order: Order, mustFit: boolean): number {
  const index = search(branch.keys, key, order, mustFit);
  return index < 0 ? Math.min(~index, branch.keys.length - 1) : index;
}

export function lookUp(root: TreeNode, key: unknown, order: Order, notSet?: unknown): unknown {
  let node = root;
  while (node.height) node = childrenOf(node)[childIndex(node, key, order, false)]!;
  const index = search(node.keys, key, order, false);
  return index < 0 ? notSet : valueIn(node, index);
}

/** Like `search`, in a whole tree. */
export function positionOf(root: TreeNode, key: unknown, order: Order, mustFit: boolean): number {
  let node = root;
  let before = 0;
  while (node.height) {
    const children = childrenOf(node);
    const index = childIndex(node, key, order, mustFit);
    for (let i = 0; i < index; i++) before += children[i]!.size;
    node = children[index]!;
  }
  const index = search(node.keys, key, order, mustFit);
  return index < 0 ? index - before : index + before;
}
