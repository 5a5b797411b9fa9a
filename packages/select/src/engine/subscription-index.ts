import { isObservable, Observable, type Subscriber } from 'rxjs';
import type { Comparator } from '../path-types';
import type { ReduxLike, Source } from '../source';
import { COMPLETE, listen, NO_STATE_YET, Signal } from './cell';
import { cellFor, type CheckedSelector } from './cell-for';
import { PathNode } from './path-node';
import { type Roster, Watcher } from './watcher';

const MAX_ROUNDS = 10_000;

const indexes = /* @__PURE__ */ new WeakMap<object, SubscriptionIndex>();

/** Subscribes to a selection, through the index that all selections of this source share. */
export function watch(
  source: Source<unknown>,
  selector: CheckedSelector,
  comparator: Comparator<unknown> | undefined,
  subscriber: Subscriber<unknown>,
): void {
  let index = indexes.get(source);
  if (!index) indexes.set(source, (index = new SubscriptionIndex(source)));
  index.add(selector, comparator, subscriber);
}

/**
 * Delivers a source's states in rounds. A round first walks the trie, which runs no subscriber, and then delivers in
 * the order of subscription. States that arrive meanwhile wait, and the next round takes the newest.
 */
class SubscriptionIndex implements Roster {
  due: Watcher[] = [];
  private readonly root = new PathNode();
  private watchers = 0;
  private upstream: Subscriber<unknown> | undefined;
  private latest: unknown = NO_STATE_YET;
  private ending: Signal | undefined;
  private isBusy = false;
  /** How many states have arrived since the last round began. */
  private waiting = 0;

  constructor(private readonly source: Source<unknown>) {}

  add(selector: CheckedSelector, comparator: Comparator<unknown> | undefined, subscriber: Subscriber<unknown>): void {
    const wasBusy = this.isBusy;
    // The first emission counts as a round, so that a dispatch from it cannot overtake it.
    this.isBusy = true;
    try {
      // In a batch or a round, the source is ahead of the trie. Others are only queued, and hear in their turn.
      if (this.upstream) this.root.update((this.latest = this.current(this.latest)));
      const cell = cellFor(this.root, selector);
      const watcher = new Watcher(this, cell, subscriber, comparator);
      listen(cell, watcher);
      this.watchers++;
      subscriber.add(watcher);
      watcher.deliver();
    } finally {
      this.isBusy = wasBusy;
    }
    if (this.upstream) this.run();
    else if (this.watchers) this.connect();
  }

  leave(): void {
    if (--this.watchers) return;
    this.retire();
    this.upstream?.unsubscribe();
  }

  /** Later selections get a new index. */
  private retire(): void {
    if (indexes.get(this.source) === this) indexes.delete(this.source);
  }

  /** A source that can be asked is asked, since a BehaviorSubject that is re-entered emits out of order. */
  private current(emitted: unknown): unknown {
    const source = this.source as Partial<ReduxLike<unknown>> & { getValue?(): unknown };
    return source.getState ? source.getState() : source.getValue ? source.getValue() : emitted;
  }

  private connect(): void {
    const { source } = this;
    const end = (ending: Signal): void => {
      this.retire();
      this.ending = ending;
      this.run();
    };
    new Observable((upstream) => {
      // Kept before subscribing, so that a source that emits synchronously can be left halfway.
      this.upstream = upstream;
      if (isObservable(source) || !('getState' in source)) return (source as Observable<unknown>).subscribe(upstream);
      upstream.add(source.subscribe(() => upstream.next(undefined)));
      return upstream.next(undefined);
    }).subscribe({
      next: (state) => {
        try {
          this.latest = this.current(state);
        } catch (error) {
          return this.upstream!.error(error);
        }
        this.waiting++;
        this.run();
      },
      error: (error) => end(new Signal(error)),
      complete: () => end(COMPLETE),
    });
  }

  private run(): void {
    if (this.isBusy) return;
    this.isBusy = true;
    try {
      for (let round = 1; this.waiting || this.ending; round++) {
        // Stopping the subscribers that dispatch did not help: they come back, or a selector dispatches.
        if (round > 2 * MAX_ROUNDS) throw unsettled();
        const next = this.waiting ? this.latest : this.ending;
        if (!this.waiting) this.ending = undefined;
        this.waiting = 0;
        this.root.update(next);

        const { due } = this;
        if (!due.length) continue;
        this.due = [];
        if (due.length > 1) due.sort((a, b) => a.order - b.order);
        for (const watcher of due) {
          const waitingBefore = this.waiting;
          watcher.deliver();
          if (round > MAX_ROUNDS && this.waiting > waitingBefore) watcher.subscriber.error(unsettled());
        }
      }
    } finally {
      this.waiting = 0;
      this.isBusy = false;
    }
  }
}

function unsettled(): Error {
  return new Error(
    'pathrx: subscribers kept dispatching for 10,000 rounds. Dispatch only until the state is as wanted.',
  );
}
