import type { PathNode } from '../engine/path-node';
import { Guard } from './guard';
import { Identities } from './identities';
import { Link } from './link';
import type { Part } from './part';
import { isLarge, isObject } from './tables';
import type { Tables } from './trial';

/** A node of the trie, with the value that it had when a trial came to it. */
interface Seen {
  readonly node: PathNode;
  readonly value: unknown;
}

/** The trials before a wait cost about as much as this many runs of the selector, and more if they went into a table. */
const COST_IN_RUNS = 16;
const COST_IN_RUNS_WITH_TABLES = 48;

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
    const links: Link[] = [];
    for (const part of parts) {
      const { parent, value, isHandedOver } = part;
      if (part.children.length > 0) links.push(new Link(Guard.at(part.nodeIn(scope)), owner));
      if (isHandedOver) links.push(new Link(part.nodeIn(scope), owner));
      // A value that is there cannot go without changing.
      if (part.isAskedFor && (!isHandedOver || value === undefined))
        links.push(new Link(Guard.at(parent!.nodeIn(scope)).presenceOf(part.key), owner));

      if (parent && part.proxy) {
        Guard.at(part.nodeIn(scope)).noteProxy();
        this.proxied = [...this.proxied, part.nodeIn(scope)];
      } else if (isHandedOver && isObject(value) && !part.isInRow) {
        this.handed = [...this.handed, { node: part.nodeIn(scope), value }];
      }
    }
    // A copy has no spare capacity.
    this.links = links.slice();
    this.startedAt = this.scopeGuard.changes;
  }

  /** Whether it has lasted for enough states to save more than it cost. */
  get hasPaid(): boolean {
    const states = this.scopeGuard.changes - this.startedAt;
    return states >= (this.proxied.length > 0 ? COST_IN_RUNS_WITH_TABLES : COST_IN_RUNS);
  }

  get proxyCount(): number {
    return this.proxied.length;
  }

  /** Whether a table has changed that the selector was handed, or a container of one. */
  get hasChangedTable(): boolean {
    return this.handed.some(isChangedTable);
  }

  /** What is now at the paths that had a proxy, if it is still worth one. */
  proxiedTables(): Tables {
    const tables: Tables = new Map();
    for (const { value } of this.proxied) if (isLarge(value)) tables.set(value, value);
    return tables;
  }

  /** Those, and the ones that have changed. */
  changedTables(): Tables {
    const tables = this.proxiedTables();
    for (const seen of this.handed) if (isChangedTable(seen)) tables.set(seen.node.value, seen.value);
    return tables;
  }

  end(): void {
    for (const link of this.links) link.end();
  }

  private get scopeGuard(): Guard {
    return this.links[0]!.cell as Guard;
  }
}

function isChangedTable({ node, value }: Seen): boolean {
  return node.value !== value && isLarge(node.value);
}

/**
 * Whether the value of a proxy is also that of another proxy, or lies in something that the selector was handed. A
 * comparison of the two may then have taken the trial down another branch than the real run.
 */
function hasSecondRoute(scope: PathNode, parts: readonly Part[]): boolean {
  const proxied = parts.filter((part) => part.proxy);
  return parts.some((part) => {
    if (part.proxy) return proxied.some((other) => other !== part && other.value === part.value);
    // A container cannot be found inside its own part, which spares most selectors the search.
    if (!part.isHandedOver || proxied.every((other) => part.isInside(other)) || !isLarge(part.value)) return false;
    const held = Identities.of(scope).heldAt(part.nodeIn(scope));
    return proxied.some((other) => held.has(other.value as object));
  });
}
