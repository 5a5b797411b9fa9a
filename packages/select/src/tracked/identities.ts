// A proxy cannot tell when it is compared with `===`. A selector that compares two parts of the state must still run when
// they become one object, or cease to be. So each index keeps track of what a container with a proxy could be equal to.
import { childrenOf } from '../containers/children-of';
import { readKey } from '../containers/read';
import { changedKeys } from '../diff/changed-keys';
import type { Host, PathNode } from '../engine/path-node';
import { isLarge } from './tables';

/** The large objects that have been at one path or inside it, up to and with those of the value `last`. */
interface Contents {
  readonly found: WeakSet<object>;
  last: unknown;
}

const byHost = /* @__PURE__ */ new WeakMap<Host, Identities>();

export class Identities {
  /** Objects that a selector may hold for real: the states it started at, and large parts that it was handed. */
  private readonly held = new WeakSet<object>();
  private readonly contents = new WeakMap<PathNode, Contents>();
  /** At how many of the paths that had a proxy each value is now. */
  private readonly places = new Map<unknown, number>();

  static of({ host }: PathNode): Identities {
    if (!byHost.has(host)) byHost.set(host, new Identities());
    return byHost.get(host)!;
  }

  /** The initial state is often a constant, which a selector may compare the state with. */
  noteStart(state: object): void {
    this.held.add(state);
  }

  /** Whether a selector could come to this object in another way than by its path. */
  isKnownElsewhere(value: object): boolean {
    return this.held.has(value) || (this.places.get(value) ?? 0) > 1;
  }

  enter(value: unknown): void {
    this.places.set(value, (this.places.get(value) ?? 0) + 1);
  }

  leave(value: unknown): void {
    const count = this.places.get(value)! - 1;
    if (count > 0) this.places.set(value, count);
    else this.places.delete(value);
  }

  /**
   * The large objects in the value of a node, which a selector was handed. They may be more, from its earlier values. The
   * first call goes through all of the value, and a later one through what has changed.
   */
  heldAt(node: PathNode): WeakSet<object> {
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
    this.held.add(next);
    const changed = changedKeys(previous, next, Infinity);
    if (changed) for (const key of changed) this.search(readKey(previous, key), readKey(next, key), found);
    else for (const child of childrenOf(next)) this.search(undefined, child, found);
  }
}
