import { type Cell, type Listener, notify } from '../engine/cell';
import { resultOf } from '../engine/function-cell';
import { NO_STATE_YET, NoValue } from '../engine/no-value';
import type { PathNode } from '../engine/path-node';
import { type Guard, Guards } from './guard';
import { learn, stillReads } from './learn';
import { Link } from './link';
import { type Read, STATE } from './read';
import type { SelectorFunction } from './recording';
import { SpotCheck } from './spot-check';

/** A selector that had to run at this many states in a row gains nothing from being tracked. */
const BUSY_STREAK = 16;
/** It is tracked again once its result has stayed for some states. Their number doubles each time, within these. */
const MIN_PATIENCE = 4;
const MAX_PATIENCE = 256;

/**
 * The result of a tracked function. While its reads are known, it listens to those, and like a `DerivedCell` runs only
 * when it is asked after a walk, as it may then change the trie. Otherwise it runs at every state, as a `FunctionCell`.
 */
export class TrackedCell implements Cell {
  after: Listener | undefined = undefined;
  private result: unknown = NO_STATE_YET;
  private isStale = true;
  private reads: Read[] | undefined = undefined;
  /** While the reads are known, the first is to the guard of the scope. */
  private links: Link[];
  private lastRunAt = 0;
  private streak = 0;
  private patience = 0;
  /** For how many states the result has stayed, while the reads were not known. */
  private quietStates = 0;
  private readonly spotCheck: SpotCheck | undefined;

  constructor(
    private readonly scope: PathNode,
    readonly selector: SelectorFunction,
  ) {
    this.links = [new Link(scope, this)];
    this.spotCheck = SpotCheck.join(scope, this);
  }

  get value(): unknown {
    if (this.isStale) {
      this.isStale = false;
      this.result = resultOf(this.selector, this.scope.value);
      // The selector may have ended its own subscription.
      if (this.after) this.track();
    }
    return this.result;
  }

  /** Whether the result is taken to be current only because nothing that was read has changed. */
  get isResting(): boolean {
    return !this.isStale && !!this.reads;
  }

  hear(): void {
    if (this.isStale) return;
    if (this.reads || this.quietStates >= this.patience) {
      this.isStale = true;
      notify(this);
    } else {
      this.runUntracked();
    }
  }

  release(): void {
    this.spotCheck?.leave(this);
    this.relink([]);
  }

  private runUntracked(): void {
    const result = resultOf(this.selector, this.scope.value);
    if (Object.is(result, this.result)) {
      this.quietStates++;
    } else {
      this.quietStates = 0;
      this.result = result;
      notify(this);
    }
  }

  private track(): void {
    const { selector, result, reads } = this;
    const state = this.scope.value;
    if (result instanceof NoValue) return this.followEveryState(0);
    if (reads && this.isBusy()) return this.giveUp();
    if (reads && stillReads(reads, selector, state, result)) return;

    this.reads = learn(selector, state, result);
    if (this.reads) this.relink(this.linksFor(this.reads));
    else this.giveUp();
  }

  private isBusy(): boolean {
    const { changes } = this.links[0]!.cell as Guard;
    this.streak = changes === this.lastRunAt + 1 ? this.streak + 1 : 1;
    this.lastRunAt = changes;
    return this.streak >= BUSY_STREAK;
  }

  private giveUp(): void {
    this.followEveryState(Math.min(Math.max(2 * this.patience, MIN_PATIENCE), MAX_PATIENCE));
  }

  private followEveryState(patience: number): void {
    this.reads = undefined;
    this.streak = 0;
    this.quietStates = 0;
    this.patience = patience;
    this.relink([new Link(this.scope, this)]);
  }

  private linksFor(reads: Read[]): Link[] {
    const { scope } = this;
    const guards = Guards.of(scope);
    const cells = new Set<Cell>([guards.at(scope)]);
    const nodes: PathNode[] = [];
    for (const { from, asks, key, gives } of reads) {
      const container = from === STATE ? scope : nodes[from]!;
      const node = asks === 'value' ? container.nodeAt([key]) : container;
      nodes.push(node);
      if (asks === 'presence') cells.add(guards.at(container).presenceOf(key));
      else cells.add(gives === 'stand-in' ? guards.at(node) : node);
      if (gives === 'object') guards.seen.add(node.value as object);
    }
    return [...cells].map((cell) => new Link(cell, this));
  }

  /** The new links are made first, so that what both need stays in the trie. */
  private relink(links: Link[]): void {
    const previous = this.links;
    this.links = links;
    for (const link of previous) link.cut();
  }
}
