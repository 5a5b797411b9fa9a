import { changedKeys, type WatchedKeys } from '../changed-keys';
import { isIndexed, type Kind, kindOf, readKey } from '../container';
import { aliasOf, RELATIVE, watchedAliasOf } from '../key-alias';
import { type Cell, link, type Linked, type Listener, NO_STATE_YET, notify, Signal, unlink } from './cell';

/** Up to this many watched keys, reading each is cheaper than a diff ("10 subscribers" benchmark). */
const NARROW = 4;

/** A node of the trie of watched paths. It holds the value at its path in the newest state that the index has seen. */
export class PathNode implements Cell, Linked<PathNode>, WatchedKeys {
  value: unknown = NO_STATE_YET;
  listeners: Listener | undefined;
  children: PathNode | undefined;
  before: PathNode | undefined;
  after: PathNode | undefined;
  /** Made for a second child: most nodes have one or none, and a Map weighs more than a node. */
  byKey: Map<unknown, PathNode> | undefined;
  /** The children that a diff would name by another key than their own. */
  byAlias: Map<unknown, Set<PathNode>> | undefined;
  revision = 0;

  constructor(
    readonly parent?: PathNode,
    readonly key?: unknown,
  ) {}

  keys(): Iterable<unknown> {
    return this.byKey!.keys();
  }

  /** The node one step down, made if nobody watched it yet. */
  child(key: unknown): PathNode {
    const first = this.children;
    if (first && !this.byKey) {
      if (first.key === key) return first;
      this.byKey = new Map([[first.key, first]]);
    }
    let child = this.byKey?.get(key);
    if (!child) {
      const alias = watchedAliasOf(key);
      child = new PathNode(this, key);
      child.pull(kindOf(this.value));
      this.children = link(first, child);
      this.byKey?.set(key, child);
      this.revision++;
      if (!Object.is(alias, key) || alias === RELATIVE) {
        this.byAlias ??= new Map();
        this.byAlias.set(alias, (this.byAlias.get(alias) ?? new Set<PathNode>()).add(child));
      }
    }
    return child;
  }

  /** Prunes this node, and each ancestor that existed only for it. */
  release(): void {
    const { parent, key } = this;
    if (!parent || this.listeners || this.children) return;
    parent.children = unlink(parent.children, this);
    parent.byKey?.delete(key);
    parent.revision++;
    const alias = watchedAliasOf(key);
    const namesakes = parent.byAlias?.get(alias);
    if (namesakes?.delete(this) && !namesakes.size) parent.byAlias!.delete(alias);
    parent.release();
  }

  /** Takes a new value, and passes it down only where it differs and somebody listens. */
  update(next: unknown): void {
    const previous = this.value;
    if (Object.is(previous, next)) return;
    this.value = next;
    notify(this);
    if (!this.children) return;

    const { byKey, byAlias } = this;
    const kind = kindOf(next);
    const keys = byKey && byKey.size > NARROW && changedKeys(previous, next, byKey.size, this);
    if (!keys) {
      for (let child: PathNode | undefined = this.children; child; child = child.after) child.pull(kind);
      return;
    }
    const isList = isIndexed(next, kind);
    for (const key of keys) {
      const alias = aliasOf(key);
      byKey.get(alias)?.pull(kind);
      if (isList) byKey.get(`${key}`)?.pull(kind);
      byAlias?.get(alias)?.forEach((child) => child.pull(kind));
    }
    if (isList) byAlias?.get(RELATIVE)?.forEach((child) => child.pull(kind));
  }

  /** Reads this node's value from its parent's, which is of the given kind. */
  private pull(kind: Kind): void {
    let value = this.parent!.value;
    try {
      if (kind !== 'object' || !(value instanceof Signal)) value = readKey(value, this.key, undefined, kind);
    } catch (error) {
      value = new Signal(error);
    }
    this.update(value);
  }
}
