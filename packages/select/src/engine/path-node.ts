// The trie of watched paths, and the walk that takes a new state down it.
import type { Container } from '../containers/container';
import { containerOf } from '../containers/container-of';
import { changedKeys } from '../diff/changed-keys';
import { type Cell, type Listener, notify } from './cell';
import { Children } from './children';
import { NO_STATE_YET, NoValue } from './no-value';

/** Up to this many watched keys, reading each is cheaper than a diff. */
const NARROW = 4;

/** Work that has to wait for the end of a walk. Of several, the one of the lowest order runs first. */
export interface Task {
  readonly order: number;
  run(): void;
}

/** The index that a trie belongs to. */
export interface Host {
  readonly source: object;
  readonly rounds: { size: number };
  afterWalk(task: Task): void;
  /** In development, warns of a key of the wrong type in the cell's paths, until the returned function is called. */
  checkKeys(cell: Cell): (() => void) | undefined;
  /** Whether `node` is the root, and the source is in a `state` that it may not have announced yet. */
  isAheadAt(node: PathNode, state: unknown): boolean;
}

interface Parent {
  readonly host: Host;
  /** Above the root of a trie that indexes a selector's result: the cell with that result. */
  readonly whole?: Cell;
  /** Called when nothing watches the child or anything below it any more. */
  prune(child: PathNode): void;
}

/** Holds the value at one path, in the newest state that the index has seen. */
export class PathNode implements Cell {
  value: unknown = NO_STATE_YET;
  after: Listener | undefined = undefined;
  /** Most nodes have one child or none, and a Map weighs more than a node. So `children` is made for the second. */
  private onlyChild: PathNode | undefined = undefined;
  private children: Children<PathNode> | undefined = undefined;

  constructor(
    readonly parent: Parent,
    /** The key that leads here from the parent. */
    readonly key: unknown = undefined,
  ) {}

  get host(): Host {
    return this.parent.host;
  }

  /** Takes a new value, and passes it down only where it differs and somebody watches. */
  update(next: unknown): void {
    const previous = this.value;
    if (Object.is(next, previous)) return;
    this.value = next;
    notify(this);

    if (this.onlyChild) this.onlyChild.readFrom(next, containerOf(next));
    else if (this.children) this.updateChildren(this.children, previous, next);
  }

  private updateChildren(children: Children<PathNode>, previous: unknown, next: unknown): void {
    const container = containerOf(next);
    const watched = children.byKey.size;
    // Past a small share of the keys, reading all in the order of subscription wins ("Every row changes" benchmark).
    const changed = watched > NARROW ? changedKeys(previous, next, 2 + watched / 16, children) : undefined;
    if (changed) children.update(changed, next, container);
    else for (const child of children.byKey.values()) child.readFrom(next, container);
  }

  /** This node's value within its parent's. */
  private read(parentValue: unknown, container: Container): unknown {
    try {
      return parentValue instanceof NoValue ? parentValue : container.read(parentValue, this.key, undefined);
    } catch (error) {
      return new NoValue(error);
    }
  }

  readFrom(parentValue: unknown, container: Container): void {
    this.update(this.read(parentValue, container));
  }

  /** The node at a path below this one, made if nobody watched it yet. The caller must listen to it. */
  nodeAt(path: readonly unknown[]): PathNode {
    return path.reduce<PathNode>((node, key) => node.findChild(key)?.reread(node.value) ?? node.addChild(key), this);
  }

  /**
   * A reducer that mutates leaves a node with an old value, which a new subscriber must not start from. A getter that
   * makes a fresh object at every read has not changed, so a value counts only if it is read twice.
   */
  private reread(parentValue: unknown): this {
    const container = containerOf(parentValue);
    const value = this.read(parentValue, container);
    if (!Object.is(value, this.value) && Object.is(value, this.read(parentValue, container))) this.update(value);
    return this;
  }

  private findChild(key: unknown): PathNode | undefined {
    const { onlyChild } = this;
    if (!onlyChild) return this.children?.byKey.get(key);
    // As in a Map, NaN is one key, and so are 0 and -0.
    return onlyChild.key === key || Object.is(onlyChild.key, key) ? onlyChild : undefined;
  }

  private addChild(key: unknown): PathNode {
    const child = new PathNode(this, key);
    child.readFrom(this.value, containerOf(this.value));
    if (this.onlyChild) {
      this.children = new Children();
      this.children.add(this.onlyChild);
      this.onlyChild = undefined;
    }
    if (this.children) this.children.add(child);
    else this.onlyChild = child;
    return child;
  }

  /** Leaves the trie if nothing watches this node, and so does each ancestor that existed only for it. */
  release(): void {
    const isWatched = this.after || this.onlyChild || this.children?.byKey.size;
    if (!isWatched) this.parent.prune(this);
  }

  prune(child: PathNode): void {
    this.onlyChild = undefined;
    this.children?.delete(child);
    this.release();
  }
}
