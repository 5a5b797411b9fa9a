import { readKey } from '../containers/read';
import type { SelectorFunction } from '../engine/function-cell';
import { trials } from '../engine/tracking';
import type { Comparator } from '../paths/path-types';
import { Part } from './part';
import { proxyOf, type Recorder } from './proxy-handler';
import { isLarge } from './tables';

/**
 * The tables and containers of tables that get a proxy, each with an earlier version of it. What is large and differs
 * between the two gets one as well. Only a table that has changed earns a proxy, so that one which the selector passes on,
 * or has a cached result for, is left alone.
 */
export type Tables = Map<unknown, unknown>;

/** A selector that reads more than this is going through a collection, and is better off depending on all of it. */
const MAX_READS = 200;

const ABORTED = /* @__PURE__ */ new Error(
  'pathrx: this stops a trial run of a tracked selector, and is no fault. If it does harm, wrap the selector in untracked.',
);

/**
 * A run of a selector that finds out what it reads. It gets a proxy of the state, and of each of `tables` that it comes
 * to. They are always new, so that no cache knows them and spares the selector a read.
 */
export class Trial implements Recorder {
  /** All that the selector came to, each after its parent. The first is the state. */
  readonly parts: Part[];
  isRunning = false;
  private isAborted = false;
  private readsLeft = MAX_READS;

  constructor(
    state: object,
    private readonly tables?: Tables,
  ) {
    this.parts = [new Part(state)];
  }

  /** Runs the selector, and says whether it did as on the real state, where it returned `result`. */
  confirms(selector: SelectorFunction, result: unknown, isEqual: Comparator<unknown>): boolean {
    const state = this.parts[0]!;
    const shared = trials();
    const outer = shared.running;
    shared.running = this;
    this.isRunning = true;
    try {
      state.proxy = proxyOf(state, this);
      const trialResult = selector(state.proxy);
      // If the comparator reads through a proxy in the result, or a closure over one, it depends on more than was read.
      this.readsLeft = 0;
      // The selector may have caught the abort.
      return !this.isAborted && isEqual(result, trialResult) && !this.isAborted && this.parts.every(isReadIfProxied);
    } catch {
      return false;
    } finally {
      this.isRunning = false;
      shared.running = outer;
    }
  }

  childOf(parent: Part, key: unknown, value: unknown): Part {
    if (this.isAborted || this.readsLeft === 0) this.abort();
    this.readsLeft--;
    let child = parent.children.find((known) => Object.is(known.key, key));
    if (!child) {
      child = new Part(value, parent, key);
      parent.children.push(child);
      this.parts.push(child);
      if (this.tables?.has(parent.value)) addIfChanged(this.tables, parent, child);
    }
    return child;
  }

  handOver(part: Part): unknown {
    // The selector could tell that this is the state itself, which it has as a proxy.
    if (part.value === this.parts[0]!.value) this.abort();
    if (this.tables?.has(part.value) && !part.isInRow) {
      part.proxy ??= proxyOf(part, this);
      return part.proxy;
    }
    part.isHandedOver = true;
    return part.value;
  }

  abort(): never {
    this.isAborted = true;
    throw ABORTED;
  }
}

function addIfChanged(tables: Tables, parent: Part, child: Part): void {
  if (tables.has(child.value) || child.isInRow || !isLarge(child.value)) return;
  const earlier = readKey(tables.get(parent.value), child.key);
  if (earlier !== child.value) tables.set(child.value, earlier);
}

/** A proxy that nothing was read from may have been compared, passed on or used as a key, none of which it can tell. */
function isReadIfProxied({ proxy, children }: Part): boolean {
  return !proxy || children.length > 0;
}
