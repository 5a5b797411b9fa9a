import { assertOrderable, compareStrictly, type Order } from '../order';
import { childrenOf, MAX_WIDTH, nodesOf, rootOver, type TreeNode } from './node';

/** A compact tree of keys that are already in order, and distinct. A set's tree has no `values`. */
export function treeOfSorted(keys: unknown[], values?: unknown[]): TreeNode {
  return rootOver(nodesOf(0, keys, values));
}

/**
 * A compact tree of keys in any order. If keys tie, the first key and the last value are kept, as with repeated `set`.
 */
export function treeOf(order: Order, keys: unknown[], values?: unknown[]): TreeNode {
  for (const key of keys) assertOrderable(order, key);
  const compareAt = (i: number, j: number): number => compareStrictly(order, keys[i], keys[j]);
  if (keys.every((_, i) => i === 0 || compareAt(i - 1, i) < 0)) return treeOfSorted(keys, values);

  const sortedKeys: unknown[] = [];
  const sortedValues = values && ([] as unknown[]);
  let previous = -1;
  for (const i of keys.map((_, index) => index).sort(compareAt)) {
    if (previous < 0 || compareAt(previous, i) !== 0) sortedKeys.push(keys[i]);
    if (sortedValues) sortedValues[sortedKeys.length - 1] = values[i];
    previous = i;
  }
  return treeOfSorted(sortedKeys, sortedValues);
}

/** Whether every level of a tree has as few nodes as possible. */
export function isCompact(root: TreeNode): boolean {
  for (let level = [root]; level[0]!.height;) {
    level = level.flatMap(childrenOf);
    const width = level.reduce((sum, node) => sum + node.keys.length, 0);
    if (level.length > Math.ceil(width / MAX_WIDTH)) return false;
  }
  return true;
}
