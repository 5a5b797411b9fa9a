// A persistent B+ tree. Entries lie in the leaves, and every node knows how many lie below it.
// `sorted-btree` was the alternative, but it reaches an entry by its position only through private fields.

/** The most entries of a leaf, and the most children of a branch. */
export const MAX_WIDTH = 32;

/** Well below half, so that adding and deleting one key does not split and join a node each time. */
export const MIN_WIDTH = 8;

/** Identifies one batch of edits. Nodes created in that batch are not shared yet, so they are changed in place. */
export type Owner = object | undefined;

export class TreeNode {
  // Declared, as defining each field before it is assigned slows every edit ("add" benchmark).
  /** 0 for a leaf. */
  declare readonly height: number;
  /** A leaf's keys, or the last key below each child of a branch. */
  declare keys: unknown[];
  /** A leaf's values, or a branch's children. The leaves of a set have none. */
  declare items: unknown[] | undefined;
  declare size: number;
  declare readonly owner: Owner;

  constructor(height: number, keys: unknown[], items: unknown[] | undefined, size: number, owner: Owner) {
    this.height = height;
    this.keys = keys;
    this.items = items;
    this.size = size;
    this.owner = owner;
  }
}

export const childrenOf = (branch: TreeNode): TreeNode[] => branch.items as TreeNode[];

export const lastKeyOf = (node: TreeNode): unknown => node.keys[node.keys.length - 1];

export const valueIn = (leaf: TreeNode, index: number): unknown => (leaf.items ?? leaf.keys)[index];

/** Distributes one level's keys and items evenly among as few nodes as possible. */
export function nodesOf(height: number, keys: unknown[], items: unknown[] | undefined, owner?: Owner): TreeNode[] {
  const count = Math.ceil(keys.length / MAX_WIDTH) || 1;
  const nodes: TreeNode[] = [];
  for (let i = 1, start = 0; i <= count; i++) {
    const end = Math.floor((keys.length * i) / count);
    const share = items?.slice(start, end);
    const size = height ? (share as TreeNode[]).reduce((sum, child) => sum + child.size, 0) : end - start;
    nodes.push(new TreeNode(height, keys.slice(start, end), share, size, owner));
    start = end;
  }
  return nodes;
}

/** The root of a compact tree over some nodes of one height. */
export function rootOver(nodes: TreeNode[], owner?: Owner): TreeNode {
  while (nodes.length > 1) nodes = nodesOf(nodes[0]!.height + 1, nodes.map(lastKeyOf), nodes, owner);
  return nodes[0]!;
}
