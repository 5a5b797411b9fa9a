import { isTie, type Order } from '../order';
import { childrenOf, type TreeNode, valueIn } from './node';

export type Entry = [key: unknown, value: unknown];

/** The part of a tree that is still to be compared. */
class Remainder {
  /** In reverse, so that the next is the last. */
  private readonly nodes: TreeNode[];
  /** How many entries of the next node are done, if it is a leaf. */
  offset = 0;

  constructor(root: TreeNode) {
    this.nodes = root.size ? [root] : [];
  }

  get next(): TreeNode | undefined {
    // Reading the index -1 is slow.
    return this.nodes.length > 0 ? this.nodes[this.nodes.length - 1] : undefined;
  }

  skipNode(): void {
    this.nodes.pop();
    this.offset = 0;
  }

  openBranch(): void {
    const children = childrenOf(this.nodes.pop()!);
    for (let i = children.length; i--;) this.nodes.push(children[i]!);
  }

  skipEntry(leaf: TreeNode): void {
    this.offset++;
    if (this.offset === leaf.size) this.skipNode();
  }

  takeEntry(leaf: TreeNode): Entry {
    const entry: Entry = [leaf.keys[this.offset], valueIn(leaf, this.offset)];
    this.skipEntry(leaf);
    return entry;
  }
}

/**
 * Calls `visit`, in order, wherever two trees of one order differ in a key or a value, skipping the nodes they share.
 * Returns `false` if it stopped early: because `visit` returned `false`, or at two keys that cannot be ordered.
 */
export function diffTrees(
  previous: TreeNode,
  next: TreeNode,
  order: Order,
  visit: (before: Entry | undefined, after: Entry | undefined) => boolean,
): boolean {
  const before = new Remainder(previous);
  const after = new Remainder(next);
  for (let a = before.next, b = after.next; a || b; a = before.next, b = after.next) {
    if (a === b && before.offset === after.offset) {
      before.skipNode();
      after.skipNode();
    } else if (a?.height || b?.height) {
      // Only the taller node is expanded, as the shorter node may be one of its descendants.
      const height = Math.max(a?.height ?? 0, b?.height ?? 0);
      if (a?.height === height) before.openBranch();
      if (b?.height === height) after.openBranch();
    } else if (!a || !b) {
      if (!visit(a && before.takeEntry(a), b && after.takeEntry(b))) return false;
    } else {
      const aKey = a.keys[before.offset];
      const bKey = b.keys[after.offset];
      if (aKey === bKey && Object.is(valueIn(a, before.offset), valueIn(b, after.offset))) {
        before.skipEntry(a);
        after.skipEntry(b);
        continue;
      }
      const answer = aKey === bKey ? 0 : order(aKey, bKey);
      if (!(answer < 0 || answer > 0 || isTie(answer, aKey, bKey))) return false;
      if (!visit(answer > 0 ? undefined : before.takeEntry(a), answer < 0 ? undefined : after.takeEntry(b)))
        return false;
    }
  }
  return true;
}
