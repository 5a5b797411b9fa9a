import type { PathNode } from '../engine/path-node';
import { isTable } from './tables';

/** One value that a selector reached in a trial run, and what the selector did with it. */
export class Access {
  /** The values that the selector read from this one by key. */
  readonly children: Access[] = [];
  proxy: object | undefined = undefined;
  /** The selector got the real value and no proxy. Further reads cannot be seen, so it depends on the whole value. */
  isUsedWhole = false;
  /** The selector asked whether the parent has this key, as with `in` or `has`. */
  isPresenceChecked = false;
  private node: PathNode | undefined = undefined;

  constructor(
    readonly value: unknown,
    readonly parent?: Access,
    readonly key?: unknown,
  ) {}

  /** Whether the value is a row of a table, or is inside one. The root state never counts as a table. */
  get isInRow(): boolean {
    const { parent } = this;
    return !!parent?.parent && (isTable(parent.value) || parent.isInRow);
  }

  /** The node of the trie for this value. The caller must listen to it. */
  nodeIn(scope: PathNode): PathNode {
    this.node ??= this.parent ? this.parent.nodeIn(scope).nodeAt([this.key]) : scope;
    return this.node;
  }

  isInside(other: Access): boolean {
    return !!this.parent && (this.parent === other || this.parent.isInside(other));
  }
}
