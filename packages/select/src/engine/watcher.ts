import type { Subscriber, Unsubscribable } from 'rxjs';
import type { Comparator } from '../paths/path-types';
import { addListener, type Cell, type Listener, removeListener } from './cell';
import { COMPLETE, NO_STATE_YET, NoValue } from './no-value';
import { tracer } from './tracing';

/** What an index is doing: nothing, running selectors, or running a subscriber. */
export type Phase = 'idle' | 'selecting' | 'emitting';

/** Where a watcher waits for its turn. */
export interface WatcherQueue {
  /** How many subscriptions the source has, for `trace`. */
  size: number;
  phase: Phase;
  enqueue(watcher: Watcher): void;
}

let watchersMade = 0;

/** One subscription. It is queued when its cell changes, and whether it emits is decided at delivery. */
export class Watcher implements Listener, Unsubscribable {
  before: Listener['before'];
  after: Listener | undefined = undefined;
  /** Watchers emit in the order in which they were created, after the early ones, whose order is 0. */
  readonly order: number;
  isQueued = false;
  private lastEmitted: unknown = NO_STATE_YET;

  constructor(
    readonly cell: Cell,
    readonly subscriber: Subscriber<unknown>,
    private readonly comparator: Comparator<unknown> | undefined,
    private readonly queue: WatcherQueue,
    isEarly: boolean | undefined,
  ) {
    this.order = isEarly ? 0 : ++watchersMade;
    this.before = cell;
    addListener(cell, this);
    queue.size++;
  }

  onChange(): void {
    if (this.isQueued) return;
    this.isQueued = true;
    this.queue.enqueue(this);
  }

  /** Reads the cell now, not when the watcher was queued, so a value can never follow a newer one. */
  deliver(): void {
    this.isQueued = false;
    if (!this.subscriber.closed) this.deliverValue(this.cell.value);
  }

  deliverValue(value: unknown): void {
    if (Object.is(value, this.lastEmitted)) return;
    this.queue.phase = 'emitting';
    this.emit(value);
    this.queue.phase = 'selecting';
  }

  private emit(value: unknown): void {
    const { subscriber, comparator, lastEmitted } = this;
    if (value === COMPLETE) return subscriber.complete();
    if (value instanceof NoValue) return subscriber.error(value.error);
    try {
      if (lastEmitted !== NO_STATE_YET && comparator?.(lastEmitted, value)) return;
    } catch (error) {
      return subscriber.error(error);
    }
    this.lastEmitted = value;
    tracer?.emitted(this, lastEmitted, value);
    subscriber.next(value);
  }

  unsubscribe(): void {
    this.queue.size--;
    removeListener(this.cell, this);
  }
}
