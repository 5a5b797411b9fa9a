import { Observable, type Subscriber } from 'rxjs';
import type { Comparator } from '../paths/path-types';
import type { Source } from './source';
import { COMPLETE, listen, NO_STATE_YET, Signal, unlisten } from './cell';
import { cellFor, type CheckedSelector } from './cell-for';
import { createNode, update } from './path-node';
import { deliver, type Watcher } from './watcher';

type Watch = (
  selector: CheckedSelector,
  comparator: Comparator<unknown> | undefined,
  subscriber: Subscriber<unknown>,
) => void;

const MAX_ROUNDS = 10_000;

const indexes = /* @__PURE__ */ new WeakMap<object, Watch>();

/** Gives the function that subscribes to a selection, through the index that all selections of this source share. */
export function indexOf(source: Source<unknown>): Watch {
  return indexes.get(source) ?? createIndex(source);
}

/**
 * Delivers a source's states in rounds. A round first walks the trie, which runs no subscriber, and then delivers in
 * the order of subscription. States that arrive meanwhile wait, and the next round takes the newest.
 */
function createIndex(source: Source<unknown> & { getState?(): unknown; getValue?(): unknown }): Watch {
  const root = createNode();
  let due: Watcher[] = [];
  let watchersMade = 0;
  let upstream: Subscriber<unknown> | undefined;
  let latest: unknown = NO_STATE_YET;
  let ending: Signal | undefined;
  let isBusy = false;
  /** How many states have arrived since the last round began. */
  let waiting = 0;

  /** A source that can be asked is asked, since a BehaviorSubject that is re-entered emits out of order. */
  function refresh(emitted: unknown): unknown {
    const ask = source.getState ?? source.getValue;
    return (latest = ask ? ask.call(source) : emitted);
  }

  function hear(this: Watcher): void {
    if (!this.isDue) due.push(this);
    this.isDue = true;
  }

  function unsubscribe(this: Watcher): void {
    unlisten(this.cell, this);
  }

  /** Later selections get a new index. */
  function retire(): void {
    if (indexes.get(source) === watch) indexes.delete(source);
  }

  root.release = () => {
    if (root.after || root.only || root.children?.size) return;
    retire();
    upstream?.unsubscribe();
  };

  function end(signal: Signal): void {
    retire();
    ending = signal;
    run();
  }

  function run(): void {
    if (isBusy) return;
    isBusy = true;
    try {
      for (let round = 1; waiting || ending; round++) {
        // Stopping the subscribers that dispatch did not help: they come back, or a selector dispatches.
        if (round > 2 * MAX_ROUNDS) throw unsettled();
        let next = waiting ? latest : ending;
        if (!waiting) ending = undefined;
        waiting = 0;
        update(root, next);

        const watchers = due;
        if (!watchers.length) continue;
        due = [];
        if (watchers.length > 1) watchers.sort((a, b) => a.order - b.order);
        for (const watcher of watchers) {
          const waitingBefore = waiting;
          // A subscription made in a batch has left the trie at a state that nobody else may see.
          if (root.value !== next) update(root, (next = latest));
          deliver(watcher);
          if (round > MAX_ROUNDS && waiting > waitingBefore) watcher.subscriber.error(unsettled());
        }
      }
    } finally {
      isBusy = false;
    }
  }

  const watch: Watch = (selector, comparator, subscriber) => {
    const wasBusy = isBusy;
    // The first emission counts as a round, so that a dispatch from it cannot overtake it.
    isBusy = true;
    try {
      // In a batch or a round, the source is ahead of the trie. Others are only queued, and hear in their turn.
      if (upstream) update(root, refresh(latest));
      const cell = cellFor(root, selector);
      const watcher = listen<Watcher>({
        before: cell,
        after: undefined,
        hear,
        isDue: false,
        lastEmitted: NO_STATE_YET,
        cell,
        subscriber,
        comparator,
        order: watchersMade++,
        unsubscribe,
      });
      subscriber.add(watcher);
      deliver(watcher);
    } finally {
      isBusy = wasBusy;
    }
    if (upstream || subscriber.closed) return run();

    new Observable((sink) => {
      // Kept before subscribing, so that a source that emits synchronously can be left halfway.
      upstream = sink;
      // A store takes a listener, which it calls without a state and not at first. Anything else takes an observer.
      const isStore = source.getState && !('pipe' in source);
      sink.add(source.subscribe((isStore ? () => sink.next(undefined) : sink) as never));
      if (source.getState) sink.next(undefined);
    }).subscribe({
      next(state) {
        try {
          refresh(state);
        } catch (error) {
          latest = new Signal(error);
        }
        waiting++;
        run();
      },
      error: (error) => end(new Signal(error)),
      complete: () => end(COMPLETE),
    });
  };

  indexes.set(source, watch);
  return watch;
}

function unsettled(): Error {
  return new Error('pathrx: subscribers kept dispatching for 10,000 rounds. Dispatch only when needed.');
}
