// An early subscription is first in each round. That is not enough where other code runs before the round does: a store's
// listeners and effects, or a subscriber that has just dispatched. So the store asks for the early ones ahead of the round.
import { applySelector, cellFor, checkSelector, MAKE_CELL } from '../engine/cell-for';
import type { PathNode } from '../engine/path-node';
import type { Rounds, Turn } from '../engine/rounds';
import { existingIndexOf } from '../engine/subscription-index';
import { tracer } from '../engine/tracing';
import type { Subscribed } from '../engine/tracking';
import { Watcher } from '../engine/watcher';
import type { Selector } from '../paths/path-types';

const EARLY = /* @__PURE__ */ Symbol.for('pathrx.early');

/** A source that calls the functions in a set before it runs any of the app's code for a new state. */
interface Store {
  getState(): unknown;
  readonly [EARLY]: Set<() => void>;
}

/**
 * The same selector, for a subscriber that only copies the value to where other code reads it, as into a signal. It emits
 * before the store's other subscribers, listeners and effects run, also when one of them has dispatched.
 * @example select(store, early('count')).subscribe((count) => countSignal.set(count));
 */
export function early(selector: Selector): (state: unknown) => unknown {
  const inner = checkSelector(selector);
  return Object.assign((state: unknown) => applySelector(inner, state), {
    [MAKE_CELL](scope: PathNode, subscribed?: Subscribed) {
      if (subscribed) subscribed.isEarly = true;
      if (EARLY in scope.host.source) register(scope.host.source as Store);
      return cellFor(scope, inner, subscribed);
    },
  });
}

const registered = /* @__PURE__ */ new WeakSet<Store>();

function register(store: Store): void {
  if (registered.has(store)) return;
  registered.add(store);
  let updatedFor: unknown;

  store[EARLY].add(function update() {
    const index = existingIndexOf(store);
    if (!index) {
      registered.delete(store);
      store[EARLY].delete(update);
      return;
    }
    const { root, rounds } = index;
    const state = store.getState();
    const isUpToDate = Object.is(state, updatedFor) && Object.is(state, root.value);
    // If it is a selector that has dispatched, the trie is in use. The next round delivers.
    if (isUpToDate || rounds.phase === 'selecting') return;
    updatedFor = state;
    if (tracer) tracer.round(store, () => deliverEarly(root, rounds, state), true);
    else deliverEarly(root, rounds, state);
  });
}

/** Brings the trie to `state`, and delivers to the early watchers. The others stay queued for their round. */
function deliverEarly(root: PathNode, rounds: Rounds, state: unknown): void {
  rounds.asRound(() => {
    if (rounds.turns && root.value === rounds.shown) keepValuesOf(rounds.turns);
    rounds.turns = undefined;
    rounds.catchUp(state);
    for (const watcher of rounds.queued.splice(0)) {
      if (watcher.order === 0) watcher.deliver();
      else rounds.enqueue(watcher);
    }
  });
}

/** The watchers that are still to have their turn in the running round get its values, although the trie moves on. */
function keepValuesOf(turns: Turn[]): void {
  turns.forEach((watcher, i) => {
    if (!(watcher instanceof Watcher) || !watcher.isQueued || watcher.order === 0 || watcher.subscriber.closed) return;
    const { subscriber } = watcher;
    const { value } = watcher.cell;
    watcher.isQueued = false;
    turns[i] = { subscriber, deliver: () => subscriber.closed || watcher.deliverValue(value) };
  });
}
