import type { PathNode } from '../engine/path-node';
import { isTable } from './tables';

/** The state, or something in it that a trial run came to, and what the selector did with it. */
export class Part {
  /** What was read from it by key. */
  readonly children: Part[] = [];
  proxy: object | undefined = undefined;
  /** The selector got the real value. What it does with that goes unseen, so it depends on all of it. */
  isHandedOver = false;
  /** The selector asked whether the parent has this key. */
  isAskedFor = false;
  private node: PathNode | undefined = undefined;

  constructor(
    readonly value: unknown,
    readonly parent?: Part,
    readonly key?: unknown,
  ) {}

  /** Whether it lies in a table. The state itself counts as none, however many slices it has. */
  get isInRow(): boolean {
    const { parent } = this;
    return !!parent?.parent && (isTable(parent.value) || parent.isInRow);
  }

  /** Its node in the trie below the state's. The caller must listen to it. */
  nodeIn(scope: PathNode): PathNode {
    this.node ??= this.parent ? this.parent.nodeIn(scope).nodeAt([this.key]) : scope;
    return this.node;
  }

  isInside(other: Part): boolean {
    return !!this.parent && (this.parent === other || this.parent.isInside(other));
  }
}
