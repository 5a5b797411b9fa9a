// Every comparison is made on the way down and every change on the way up, so a comparator that throws
// leaves the tree intact.
import type { Order } from '../order';
import { childrenOf, lastKeyOf, MAX_WIDTH, MIN_WIDTH, nodesOf, type Owner, rootOver, TreeNode } from './node';
import { childIndex, search } from './search';

/** The tree with `value` at `key`, or `undefined` if it was there already. A stored key that ties with `key` stays. */
export function put(root: TreeNode, key: unknown, value: unknown, order: Order, owner?: Owner): TreeNode | undefined {
  const next = putBelow(root, key, value, order, owner);
  return next && rooted(next, owner);
}

/** The tree without `key`, or `undefined` if it was not there. */
export function remove(root: TreeNode, key: unknown, order: Order, owner?: Owner): TreeNode | undefined {
  const next = removeBelow(root, key, order, owner);
  return next && rooted(next, owner);
}

function putBelow(node: TreeNode, key: unknown, value: unknown, order: Order, owner: Owner): TreeNode | undefined {
  if (node.height) {
    const index = childIndex(node, key, order, true);
    const child = childrenOf(node)[index]!;
    const { size } = child;
    const next = putBelow(child, key, value, order, owner);
    return next && withChild(node, index, next, next.size - size, owner);
  }
  const index = search(node.keys, key, order, true);
  if (index >= 0 && (!node.items || Object.is(node.items[index], value))) return undefined;
  const leaf = editable(node, owner);
  if (index >= 0) {
    leaf.items = replaced(leaf.items!, index, value, owner);
    return leaf;
  }
  leaf.keys = inserted(leaf.keys, ~index, key, owner);
  leaf.items &&= inserted(leaf.items, ~index, value, owner);
  leaf.size++;
  return leaf;
}

function removeBelow(node: TreeNode, key: unknown, order: Order, owner: Owner): TreeNode | undefined {
  if (node.height) {
    const index = childIndex(node, key, order, false);
    const next = removeBelow(childrenOf(node)[index]!, key, order, owner);
    return next && withChild(node, index, next, -1, owner);
  }
  const index = search(node.keys, key, order, false);
  if (index < 0) return undefined;
  const leaf = editable(node, owner);
  leaf.keys = removed(leaf.keys, index, owner);
  leaf.items &&= removed(leaf.items, index, owner);
  leaf.size--;
  return leaf;
}

/** Puts an edited child back: split if it is too wide, and joined with a neighbour if it is too narrow. */
function withChild(node: TreeNode, index: number, child: TreeNode, growth: number, owner: Owner): TreeNode {
  const branch = editable(node, owner);
  const children = childrenOf(branch);
  branch.size += growth;
  if (child.keys.length > MAX_WIDTH) {
    const [left, right] = nodesOf(child.height, child.keys, child.items, owner) as [TreeNode, TreeNode];
    branch.items = inserted(children, index, left, owner);
    branch.keys = inserted(branch.keys, index, lastKeyOf(left), owner);
    branch.items[index + 1] = right;
    branch.keys[index + 1] = lastKeyOf(right);
  } else if (child.keys.length < MIN_WIDTH) {
    const start = Math.max(index - 1, 0);
    const [left, right] = index ? [children[start]!, child] : [child, children[1]!];
    const joined = nodesOf(child.height, left.keys.concat(right.keys), left.items?.concat(right.items), owner);
    branch.items = children.slice(0, start).concat(joined, children.slice(start + 2));
    branch.keys = childrenOf(branch).map(lastKeyOf);
  } else {
    branch.items = replaced(children, index, child, owner);
    const lastKey = lastKeyOf(child);
    if (lastKey !== branch.keys[index]) branch.keys = replaced(branch.keys, index, lastKey, owner);
  }
  return branch;
}

/** A tree grows and shrinks at its root. */
function rooted(node: TreeNode, owner: Owner): TreeNode {
  if (node.keys.length > MAX_WIDTH) return rootOver(nodesOf(node.height, node.keys, node.items, owner), owner);
  return node.height && node.keys.length === 1 ? childrenOf(node)[0]! : node;
}

/**
 * With an owner, the node gets its own arrays, to change in place. Without one, it shares them until they are replaced.
 */
function editable(node: TreeNode, owner: Owner): TreeNode {
  if (!owner) return new TreeNode(node.height, node.keys, node.items, node.size, owner);
  return node.owner === owner
    ? node
    : new TreeNode(node.height, node.keys.slice(), node.items?.slice(), node.size, owner);
}

function replaced(array: unknown[], index: number, item: unknown, owner: Owner): unknown[] {
  const result = owner ? array : array.slice();
  result[index] = item;
  return result;
}

function inserted(array: unknown[], index: number, item: unknown, owner: Owner): unknown[] {
  if (owner) {
    array.splice(index, 0, item);
    return array;
  }
  // `slice` and then `splice` would copy twice, and leave spare capacity in every node.
  const result = new Array<unknown>(array.length + 1);
  for (let i = 0; i < index; i++) result[i] = array[i];
  result[index] = item;
  for (let i = index; i < array.length; i++) result[i + 1] = array[i];
  return result;
}

function removed(array: unknown[], index: number, owner: Owner): unknown[] {
  if (owner) {
    array.splice(index, 1);
    return array;
  }
  const result = array.slice(1);
  for (let i = 0; i < index; i++) result[i] = array[i];
  return result;
}
