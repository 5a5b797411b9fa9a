import type { Subscriber } from 'rxjs';
import type { Comparator } from '../path-types';
import { type Cell, COMPLETE, type Listener, NO_STATE_YET, Signal, unlisten } from './cell';

/** What a watcher needs of its index. */
export interface Roster {
  due: Watcher[];
  leave(): void;
}

let watchersMade = 0;

/** One subscription: it queues itself when its cell changes, and decides at delivery whether to emit. */
export class Watcher implements Listener {
  before: Listener | undefined;
  after: Listener | undefined;
  readonly order = watchersMade++;
  private isDue = false;
  private lastEmitted: unknown = NO_STATE_YET;

  constructor(
    private readonly roster: Roster,
    private readonly cell: Cell,
    readonly subscriber: Subscriber<unknown>,
    private readonly comparator: Comparator<unknown> | undefined,
  ) {}

  hear(): void {
    if (this.isDue) return;
    this.isDue = true;
    this.roster.due.push(this);
  }

  /** Reads the cell now, not when it was queued, so a value can never follow a newer one. */
  deliver(): void {
    const { subscriber, comparator, lastEmitted } = this;
    this.isDue = false;
    if (subscriber.closed) return;
    const { value } = this.cell;
    if (Object.is(value, lastEmitted)) return;
    if (value instanceof Signal) return value === COMPLETE ? subscriber.complete() : subscriber.error(value.error);
    try {
      if (lastEmitted !== NO_STATE_YET && comparator?.(lastEmitted, value)) return;
    } catch (error) {
      return subscriber.error(error);
    }
    this.lastEmitted = value;
    subscriber.next(value);
  }

  unsubscribe(): void {
    unlisten(this.cell, this);
    this.roster.leave();
  }
}
