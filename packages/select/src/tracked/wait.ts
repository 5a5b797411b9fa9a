import type { Cell } from '../engine/cell';
import type { PathNode } from '../engine/path-node';
import { Guard } from './guard';
import { Identities } from './identities';
import { Link } from './link';
import type { Part } from './part';
import { findChangedTables, isLarge, isObject } from './tables';

/** A node of the trie, with the value that it had when a trial came to it. */
interface Seen {
  readonly node: PathNode;
  readonly value: unknown;
}

const NONE: readonly never[] = [];

/** Listens to all that a selector read in a trial, and tells its owner when any of that changes. */
export class Wait {
  /** The first is to the guard of the scope. */
  private readonly links: Link[];
  private readonly startedAt: number;
  /** The paths below the scope that had a proxy. */
  private proxied: readonly PathNode[] = NONE;
  /** The objects that the selector was handed and that are no rows, so that they may get a proxy the next time. */
  private handed: readonly Seen[] = NONE;

  /** `undefined` if the selector had a proxy of an object that it could also come to in another way. */
  static start(scope: PathNode, parts: readonly Part[], owner: { hear(): void }): Wait | undefined {
    const wait = new Wait(scope, parts, owner);
    if (wait.proxied.length === 0 || !hasSecondRoute(scope, parts)) return wait;
    wait.end();
    return undefined;
  }

  private constructor(scope: PathNode, parts: readonly Part[], owner: { hear(): void }) {
    const cells: Cell[] = [];
    for (const part of parts) {
      const { parent, value, isHandedOver } = part;
      if (part.children.length > 0) cells.push(Guard.at(part.nodeIn(scope)));
      if (isHandedOver) cells.push(part.nodeIn(scope));
      // A value that is there cannot go without changing.
      if (part.isAskedFor && (!isHandedOver || value === undefined))
        cells.push(Guard.at(parent!.nodeIn(scope)).presenceOf(part.key));

      if (parent && part.proxy) {
        Guard.at(part.nodeIn(scope)).noteProxy();
        this.proxied = this.proxied.concat(part.nodeIn(scope));
      } else if (isHandedOver && isObject(value) && !part.isInRow) {
        this.handed = this.handed.concat({ node: part.nodeIn(scope), value });
      }
    }
    this.links = cells.map((cell) => new Link(cell, owner));
    this.startedAt = this.scopeGuard.changes;
  }

  /** How many states it has lasted. */
  get length(): number {
    return this.scopeGuard.changes - this.startedAt;
  }

  /** What is now at the paths that had a proxy, if it is still worth one. */
  proxiedTables(): Set<unknown> {
    return new Set(this.proxied.map((node) => node.value).filter(isLarge));
  }

  /** Those, and the tables that have changed in what the selector was handed, with their containers. */
  changedTables(): Set<unknown> {
    const tables = this.proxiedTables();
    for (const { node, value } of this.handed) findChangedTables(value, node.value, tables);
    return tables;
  }

  end(): void {
    for (const link of this.links) link.end();
  }

  private get scopeGuard(): Guard {
    return this.links[0]!.cell as Guard;
  }
}

/**
 * Whether the value of a proxy is also that of another proxy, or lies in something that the selector was handed. A
 * comparison of the two may then have taken the trial down another branch than the real run.
 */
function hasSecondRoute(scope: PathNode, parts: readonly Part[]): boolean {
  const proxied = parts.filter((part) => part.proxy);
  if (new Set(proxied.map((part) => part.value)).size < proxied.length) return true;
  return parts.some((part) => {
    if (!part.isHandedOver) return false;
    // A container cannot be found inside its own part, which spares most selectors the search.
    const others = proxied.filter((other) => !part.isInside(other));
    if (others.length === 0 || !isLarge(part.value)) return false;
    const held = Identities.of(scope).heldAt(part.nodeIn(scope));
    return others.some((other) => held.has(other.value as object));
  });
}
