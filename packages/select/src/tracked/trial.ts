import { readKey } from '../containers/read';
import type { SelectorFunction } from '../engine/function-cell';
import { type Obstacle, trials } from '../engine/tracking';
import type { Comparator } from '../paths/path-types';
import { Access } from './access';
import { proxyOf, type Recorder } from './proxy-handler';
import { isLarge } from './tables';

/**
 * The large values that get a proxy, each mapped to an earlier version of itself. A large child that differs between
 * the two versions gets a proxy too. A table that has not changed gets none, because the selector may pass it on or
 * have a cached result for it.
 */
export type Tables = Map<unknown, unknown>;

/**
 * A selector with more reads than this is looping over a collection. Depending on the whole collection is cheaper then.
 */
const MAX_READS = 200;

const ABORTED = /* @__PURE__ */ new Error(
  'pathrx: tracking throws this error to stop a selector that is running on a proxy, and catches it again. If it does harm, wrap the selector in untracked.',
);

/**
 * An extra run of a selector, which finds out what it reads. The selector gets a proxy of the state, and a proxy of
 * each value in `tables` that it reaches. The proxies are new for each trial, so a memoized selector misses its cache
 * and makes all its reads.
 */
export class Trial implements Recorder {
  /** Every value that the selector reached, each after its parent. The first is the state. */
  readonly accesses: Access[];
  isRunning = false;
  /** Why the trial failed, if it did. */
  obstacle: Obstacle = 'not by key';
  private isAborted = false;
  private isComparing = false;
  private readsLeft = MAX_READS;

  constructor(
    state: object,
    private readonly tables?: Tables,
  ) {
    this.accesses = [new Access(state)];
  }

  /** Runs the selector on proxies. Returns whether it finished with the same `result` as on the real state. */
  confirms(selector: SelectorFunction, result: unknown, isEqual: Comparator<unknown>): boolean {
    const state = this.accesses[0]!;
    const shared = trials();
    const outer = shared.running;
    shared.running = this;
    this.isRunning = true;
    try {
      state.proxy = proxyOf(state, this);
      const trialResult = selector(state.proxy);
      // From here on, any read aborts. If the comparator reads through a proxy, the result has a proxy in it, and so
      // depends on more than the selector read.
      this.isComparing = true;
      // The selector may have caught the error that aborts the trial.
      if (this.isAborted) return false;
      const areAllRead = this.accesses.every(isReadIfProxied);
      this.obstacle = areAllRead ? 'other result' : 'no reads';
      return areAllRead && isEqual(result, trialResult) && !this.isAborted;
    } catch {
      return false;
    } finally {
      this.isRunning = false;
      shared.running = outer;
    }
  }

  childOf(parent: Access, key: unknown, value: unknown): Access {
    if (this.isAborted || this.isComparing) this.abort();
    if (this.readsLeft === 0) this.abort('many reads');
    this.readsLeft--;
    let child = parent.children.find((known) => Object.is(known.key, key));
    if (!child) {
      child = new Access(value, parent, key);
      parent.children.push(child);
      this.accesses.push(child);
      if (this.tables?.has(parent.value)) addIfChanged(this.tables, parent, child);
    }
    return child;
  }

  valueFor(access: Access): unknown {
    // The state contains itself. The selector would get it as a proxy in one place and as the real object in the other.
    if (access.value === this.accesses[0]!.value) this.abort();
    if (this.tables?.has(access.value) && !access.isInRow) {
      access.proxy ??= proxyOf(access, this);
      return access.proxy;
    }
    access.isUsedWhole = true;
    return access.value;
  }

  abort(obstacle: Obstacle = 'not by key'): never {
    if (!this.isAborted) this.obstacle = obstacle;
    this.isAborted = true;
    throw ABORTED;
  }
}

function addIfChanged(tables: Tables, parent: Access, child: Access): void {
  if (tables.has(child.value) || child.isInRow || !isLarge(child.value)) return;
  const earlier = readKey(tables.get(parent.value), child.key);
  if (earlier !== child.value) tables.set(child.value, earlier);
}

/**
 * A proxy with no reads may have been compared, passed on or used as a key. It cannot see any of those, so the trial
 * fails.
 */
function isReadIfProxied({ proxy, children }: Access): boolean {
  return !proxy || children.length > 0;
}
