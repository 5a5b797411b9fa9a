import { containerOf } from '../containers/container-of';
import { kindOf } from '../containers/read';
import { changedKeys } from '../diff/changed-keys';
import { type Cell, type Listener, notify } from '../engine/cell';
import { Children } from '../engine/children';
import type { PathNode } from '../engine/path-node';
import { Aliases } from './aliases';
import { Link } from './link';
import { KeyPresence } from './key-presence';
import { isLarge, isObject } from './tables';

const watches = /* @__PURE__ */ new WeakMap<PathNode, ContainerWatch>();

/**
 * Watches a container that selectors read keys from, for two changes that no key's value shows. The container may
 * become another kind of value, which `typeof` or a test for `null` would notice. Or it may become an object that a
 * selector also reaches in another way, which `===` would notice.
 */
export class ContainerWatch implements Cell {
  value: unknown;
  after: Listener | undefined = undefined;
  /** How many times the value has changed. */
  changes = 0;
  private readonly link: Link;
  private readonly aliases: Aliases;
  private isProxied = false;
  private presences: Children<KeyPresence> | undefined = undefined;

  /** The caller must listen to the result. */
  static at(node: PathNode): ContainerWatch {
    return watches.get(node) ?? new ContainerWatch(node);
  }

  private constructor(readonly node: PathNode) {
    this.value = node.value;
    this.link = new Link(node, this);
    this.aliases = Aliases.of(node);
    watches.set(node, this);
  }

  /**
   * Records that a selector got a proxy of this value. The selector must then also run when the value becomes small,
   * because a small value may be a constant such as `EMPTY` that the selector compares it with.
   */
  noteProxy(): void {
    if (!this.isProxied) this.aliases.enter(this.value);
    this.isProxied = true;
  }

  onChange(): void {
    const { aliases, isProxied, value: previous } = this;
    const next = this.node.value;
    this.value = next;
    this.changes++;
    if (isProxied) {
      aliases.leave(previous);
      aliases.enter(next);
    }
    const isAlike = isOfSameClass(previous, next) && !aliases.isAliased(next);
    if (!isAlike || (isProxied && !isLarge(next))) notify(this);
    if (this.presences) this.updatePresences(this.presences, previous, next);
  }

  /** The cell that holds whether the container has `key`. The caller must listen to that cell and to this watch. */
  presenceOf(key: unknown): KeyPresence {
    this.presences ??= new Children();
    return this.presences.byKey.get(key) ?? new KeyPresence(this.presences, key, this.value);
  }

  release(): void {
    if (this.isProxied) this.aliases.leave(this.value);
    watches.delete(this.node);
    this.link.end();
  }

  private updatePresences(presences: Children<KeyPresence>, previous: unknown, next: unknown): void {
    const watched = presences.byKey.size;
    // The diff of an array cannot tell a hole from `undefined`.
    const canDiff = watched > 1 && kindOf(next) === 'immutable';
    const changed = canDiff ? changedKeys(previous, next, 2 + watched / 16, presences) : undefined;
    if (changed) presences.update(changed, next, containerOf(next));
    else for (const presence of presences.byKey.values()) presence.readFrom(next);
  }
}

function isOfSameClass(previous: unknown, next: unknown): next is object {
  return isObject(previous) && isObject(next) && Object.getPrototypeOf(previous) === Object.getPrototypeOf(next);
}
