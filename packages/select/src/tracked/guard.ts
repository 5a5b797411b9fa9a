import { containerOf } from '../containers/container-of';
import { kindOf } from '../containers/read';
import { changedKeys } from '../diff/changed-keys';
import { type Cell, type Listener, notify } from '../engine/cell';
import { Children } from '../engine/children';
import type { Host, PathNode } from '../engine/path-node';
import { isRoot } from '../engine/subscription-index';
import { Link } from './link';
import { Presence } from './presence';
import { mayHoldState } from './read';

const guardsByHost = /* @__PURE__ */ new WeakMap<Host, Guards>();

/** The guards of one index. */
export class Guards {
  readonly byNode = new Map<PathNode, Guard>();
  /** Each object that has been at a path which a tracked selector read. */
  readonly seen = new WeakSet<object>();

  static of({ host }: PathNode): Guards {
    if (!guardsByHost.has(host)) guardsByHost.set(host, new Guards());
    return guardsByHost.get(host)!;
  }

  /** The caller must listen to it. */
  at(node: PathNode): Guard {
    return this.byNode.get(node) ?? new Guard(node, this);
  }
}

/**
 * Watches a container that selectors read from, for the two changes that no read by key shows. It may become another
 * kind of value, which `typeof`, `instanceof` or a test for `null` would notice. Or it may become an object that was
 * seen before, at this path or another, and so be `===` to another part, or to a part of an earlier state.
 */
export class Guard implements Cell {
  value: unknown;
  after: Listener | undefined = undefined;
  /** How often the value has changed. */
  changes = 0;
  private readonly link: Link;
  /** A whole state cannot be another part of itself, and noting each is slow ("another slice changes" benchmark). */
  private readonly notesValues: boolean;
  private presences: Children<Presence> | undefined = undefined;

  constructor(
    private readonly node: PathNode,
    private readonly guards: Guards,
  ) {
    this.value = node.value;
    this.notesValues = !isRoot(node);
    this.link = new Link(node, this);
    guards.byNode.set(node, this);
    if (mayHoldState(this.value)) guards.seen.add(this.value);
  }

  hear(): void {
    const { seen } = this.guards;
    const previous = this.value;
    const next = this.node.value;
    this.value = next;
    this.changes++;
    if (!mayHoldState(next) || seen.has(next) || !isOfSameClass(previous, next)) notify(this);
    if (this.notesValues && mayHoldState(next)) seen.add(next);
    if (this.presences) this.updatePresences(this.presences, previous, next);
  }

  /** The cell that holds whether the container has `key`. The caller must listen to it, and to this guard. */
  presenceOf(key: unknown): Presence {
    this.presences ??= new Children();
    return this.presences.byKey.get(key) ?? new Presence(this.presences, key, this.value);
  }

  release(): void {
    this.guards.byNode.delete(this.node);
    this.link.cut();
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

function isOfSameClass(previous: unknown, next: object): boolean {
  return mayHoldState(previous) && Object.getPrototypeOf(previous) === Object.getPrototypeOf(next);
}
