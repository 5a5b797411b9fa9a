import type { Cell } from '../engine/cell';
import type { PathNode } from '../engine/path-node';
import { ContainerWatch } from './container-watch';
import { Aliases } from './aliases';
import { Link } from './link';
import type { Access } from './access';
import { isLarge, isObject } from './tables';
import type { Tables } from './trial';

/** A node of the trie, with the value that it had during the trial. */
interface Snapshot {
  readonly node: PathNode;
  readonly value: unknown;
}

/**
 * Starting to track costs about as much as this many runs of the selector. It costs more if the trial read into a
 * table.
 */
const COST_IN_RUNS = 16;
const COST_IN_RUNS_WITH_TABLES = 48;

const NONE: readonly never[] = [];

/** Listens to everything that a selector read in a trial, and tells its owner when any of it changes. */
export class Dependencies {
  /** The first link is to the `ContainerWatch` of the selector's state. */
  private readonly links: Link[];
  private readonly startedAt: number;
  /** The nodes below the state whose values got a proxy. */
  private proxied: readonly PathNode[] = NONE;
  /** The objects that the selector used whole, except rows. Each may get a proxy in the next trial. */
  private usedWhole: readonly Snapshot[] = NONE;

  /** Returns `undefined` if the selector got a proxy of an object that it can also reach in another way. */
  static start(scope: PathNode, accesses: readonly Access[], owner: { onChange(): void }): Dependencies | undefined {
    const dependencies = new Dependencies(scope, accesses, owner);
    if (dependencies.proxied.length === 0 || !hasAlias(scope, accesses)) return dependencies;
    dependencies.end();
    return undefined;
  }

  private constructor(scope: PathNode, accesses: readonly Access[], owner: { onChange(): void }) {
    const links: Link[] = [];
    for (const access of accesses) {
      const { parent, value, isUsedWhole } = access;
      if (access.children.length > 0) links.push(new Link(ContainerWatch.at(access.nodeIn(scope)), owner));
      if (isUsedWhole) links.push(new Link(access.nodeIn(scope), owner));
      // A key whose value is watched cannot be removed unnoticed, unless that value is `undefined`.
      if (access.isPresenceChecked && (!isUsedWhole || value === undefined))
        links.push(new Link(ContainerWatch.at(parent!.nodeIn(scope)).presenceOf(access.key), owner));

      if (parent && access.proxy) {
        ContainerWatch.at(access.nodeIn(scope)).noteProxy();
        this.proxied = [...this.proxied, access.nodeIn(scope)];
      } else if (isUsedWhole && isObject(value) && !access.isInRow) {
        this.usedWhole = [...this.usedWhole, { node: access.nodeIn(scope), value }];
      }
    }
    // A copy of an array has no unused capacity, which saves memory.
    this.links = links.slice();
    this.startedAt = this.scopeWatch.changes;
  }

  /** Whether tracking has lasted for enough state changes to save more than it cost. */
  get hasPaidOff(): boolean {
    const states = this.scopeWatch.changes - this.startedAt;
    return states >= (this.proxied.length > 0 ? COST_IN_RUNS_WITH_TABLES : COST_IN_RUNS);
  }

  /** Whether the state has changed since the trial. */
  get hasSeenChange(): boolean {
    return this.scopeWatch.changes > this.startedAt;
  }

  get proxyCount(): number {
    return this.proxied.length;
  }

  /** Whether a large value that the selector used whole has changed. */
  get hasChangedTable(): boolean {
    return this.usedWhole.some(isChangedTable);
  }

  /** The current values at the paths that had a proxy, if they are still large. */
  proxiedTables(): Tables {
    const tables: Tables = new Map();
    for (const { value } of this.proxied) if (isLarge(value)) tables.set(value, value);
    return tables;
  }

  /** The same, plus the large values that the selector used whole and that have changed. */
  changedTables(): Tables {
    const tables = this.proxiedTables();
    for (const snapshot of this.usedWhole)
      if (isChangedTable(snapshot)) tables.set(snapshot.node.value, snapshot.value);
    return tables;
  }

  cells(): Cell[] {
    return this.links.map(({ cell }) => cell);
  }

  end(): void {
    for (const link of this.links) link.end();
  }

  private get scopeWatch(): ContainerWatch {
    return this.links[0]!.cell as ContainerWatch;
  }
}

function isChangedTable({ node, value }: Snapshot): boolean {
  return node.value !== value && isLarge(node.value);
}

/**
 * Whether a proxied value is also behind another proxy, or is inside a value that the selector used whole. If the
 * selector compares the two, `===` is true in the real run and false in the trial, so the trial may take another
 * branch.
 */
function hasAlias(scope: PathNode, accesses: readonly Access[]): boolean {
  const proxied = accesses.filter((access) => access.proxy);
  return accesses.some((access) => {
    if (access.proxy) return proxied.some((other) => other !== access && other.value === access.value);
    // A container cannot be inside its own child. This spares most selectors the search.
    if (!access.isUsedWhole || proxied.every((other) => access.isInside(other)) || !isLarge(access.value)) return false;
    const reachable = Aliases.of(scope).largeObjectsAt(access.nodeIn(scope));
    return proxied.some((other) => reachable.has(other.value as object));
  });
}
