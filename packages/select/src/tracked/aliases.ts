// A proxy cannot see `===`. Yet a selector such as `s.rows === s.savedRows ? 'saved' : s.rows[id]` must run again when
// the two paths come to hold one object, or stop holding one. So each index records which objects a selector can reach
// by more than one route.
import { childrenOf } from '../containers/children-of';
import { readKey } from '../containers/read';
import { changedKeys } from '../diff/changed-keys';
import type { Host, PathNode } from '../engine/path-node';
import { isLarge } from './tables';

/** The large objects that have been at one path or inside it. `last` is the latest value that was searched. */
interface Contents {
  readonly found: WeakSet<object>;
  last: unknown;
}

const byHost = /* @__PURE__ */ new WeakMap<Host, Aliases>();

export class Aliases {
  /**
   * Objects that a selector may hold without a proxy: the state at its first run, and large values that it used whole.
   */
  private readonly reachable = new WeakSet<object>();
  private readonly contents = new WeakMap<PathNode, Contents>();
  /** For each value, how many of the proxied paths hold it now. */
  private readonly pathCounts = new Map<unknown, number>();

  static of({ host }: PathNode): Aliases {
    if (!byHost.has(host)) byHost.set(host, new Aliases());
    return byHost.get(host)!;
  }

  /** The initial state is often a constant, which a selector may compare the state with. */
  noteStart(state: object): void {
    this.reachable.add(state);
  }

  /** Whether a selector could reach this object other than by its path. */
  isAliased(value: object): boolean {
    return this.reachable.has(value) || (this.pathCounts.get(value) ?? 0) > 1;
  }

  enter(value: unknown): void {
    this.pathCounts.set(value, (this.pathCounts.get(value) ?? 0) + 1);
  }

  leave(value: unknown): void {
    const count = this.pathCounts.get(value)! - 1;
    if (count > 0) this.pathCounts.set(value, count);
    else this.pathCounts.delete(value);
  }

  /**
   * The large objects inside the value of a node, which a selector used whole. The set may also have objects from
   * earlier values. The first call searches the whole value, and later calls search only what has changed.
   */
  largeObjectsAt(node: PathNode): WeakSet<object> {
    const contents = this.contents.get(node) ?? { found: new WeakSet(), last: undefined };
    this.contents.delete(node);
    this.search(contents.last, node.value, contents.found);
    contents.last = node.value;
    this.contents.set(node, contents);
    return contents.found;
  }

  private search(previous: unknown, next: unknown, found: WeakSet<object>): void {
    if (!isLarge(next) || found.has(next)) return;
    found.add(next);
    this.reachable.add(next);
    const changed = changedKeys(previous, next, Infinity);
    if (changed) for (const key of changed) this.search(readKey(previous, key), readKey(next, key), found);
    else for (const child of childrenOf(next)) this.search(undefined, child, found);
  }
}
