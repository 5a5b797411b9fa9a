import { containerOf } from '../containers/container-of';
import { kindOf } from '../containers/read';
import { changedKeys } from '../diff/changed-keys';
import { type Cell, type Listener, notify } from '../engine/cell';
import { Children } from '../engine/children';
import type { PathNode } from '../engine/path-node';
import { Identities } from './identities';
import { Link } from './link';
import { Presence } from './presence';
import { isLarge, isObject } from './tables';

const guards = /* @__PURE__ */ new WeakMap<PathNode, Guard>();

/**
 * Watches a container that selectors read from, for the changes that no read by key shows. It may become another kind of
 * value, which `typeof` or a test for `null` would notice, or an object that a selector could compare it with.
 */
export class Guard implements Cell {
  value: unknown;
  after: Listener | undefined = undefined;
  /** How often the value has changed. */
  changes = 0;
  private readonly link: Link;
  private readonly identities: Identities;
  private isProxied = false;
  private presences: Children<Presence> | undefined = undefined;

  /** The caller must listen to it. */
  static at(node: PathNode): Guard {
    return guards.get(node) ?? new Guard(node);
  }

  private constructor(readonly node: PathNode) {
    this.value = node.value;
    this.link = new Link(node, this);
    this.identities = Identities.of(node);
    guards.set(node, this);
  }

  /**
   * Notes that a selector had a proxy of this table, or container of one. It must then also hear when the value gets
   * small, as it may have become a constant such as `EMPTY`.
   */
  noteProxy(): void {
    if (!this.isProxied) this.identities.enter(this.value);
    this.isProxied = true;
  }

  hear(): void {
    const { identities, isProxied, value: previous } = this;
    const next = this.node.value;
    this.value = next;
    this.changes++;
    if (isProxied) {
      identities.leave(previous);
      identities.enter(next);
    }
    const isAlike = isOfSameClass(previous, next) && !identities.isKnownElsewhere(next);
    if (!isAlike || (isProxied && !isLarge(next))) notify(this);
    if (this.presences) this.updatePresences(this.presences, previous, next);
  }

  /** The cell that holds whether the container has `key`. The caller must listen to it, and to this guard. */
  presenceOf(key: unknown): Presence {
    this.presences ??= new Children();
    return this.presences.byKey.get(key) ?? new Presence(this.presences, key, this.value);
  }

  release(): void {
    if (this.isProxied) this.identities.leave(this.value);
    guards.delete(this.node);
    this.link.end();
  }

  private updatePresences(presences: Children<Presence>, previous: unknown, next: unknown): void {
    const watched = presences.byKey.size;
    // The diff of an array does not tell a hole from `undefined`.
    const canDiff = watched > 1 && kindOf(next) === 'immutable';
    const changed = canDiff ? changedKeys(previous, next, 2 + watched / 16, presences) : undefined;
    if (changed) presences.update(changed, next, containerOf(next));
    else for (const presence of presences.byKey.values()) presence.readFrom(next);
  }
}

function isOfSameClass(previous: unknown, next: unknown): next is object {
  return isObject(previous) && isObject(next) && Object.getPrototypeOf(previous) === Object.getPrototypeOf(next);
}
