import type { Order } from '../order';
import { childrenOf, type TreeNode, valueIn } from './node';
import { positionOf } from './search';

/** Reads a tree by position. It remembers its last leaf, so a walk in either direction seldom goes back to the root. */
export class TreeReader {
  declare private readonly root: TreeNode;
  declare private readonly order: Order;
  declare private leaf: TreeNode;
  declare private start: number;
  declare private end: number;

  constructor(root: TreeNode, order: Order) {
    this.root = root;
    this.leaf = root;
    this.order = order;
    this.start = 0;
    this.end = 0;
  }

  keyAt(position: number): unknown {
    if (position < this.start || position >= this.end) this.seek(position);
    return this.leaf.keys[position - this.start];
  }

  valueAt(position: number): unknown {
    if (position < this.start || position >= this.end) this.seek(position);
    return valueIn(this.leaf, position - this.start);
  }

  positionOf(key: unknown): number {
    return positionOf(this.root, key, this.order, false);
  }

  private seek(position: number): void {
    let node = this.root;
    let start = 0;
    while (node.height) {
      const children = childrenOf(node);
      node = children[0]!;
      for (let i = 1; position >= start + node.size; i++) {
        start += node.size;
        node = children[i]!;
      }
    }
    this.leaf = node;
    this.start = start;
    this.end = start + node.size;
  }
}
