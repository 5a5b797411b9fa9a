import type { Subscriber, Unsubscribable } from 'rxjs';
import type { Comparator } from '../paths/path-types';
import { type Cell, COMPLETE, type Listener, NO_STATE_YET, Signal } from './cell';

/** One subscription. It is queued when its cell changes, and whether it emits is decided at delivery. */
export interface Watcher extends Listener, Unsubscribable {
  readonly order: number;
  isDue: boolean;
  lastEmitted: unknown;
  readonly cell: Cell;
  readonly subscriber: Subscriber<unknown>;
  readonly comparator: Comparator<unknown> | undefined;
}

/** Reads the cell now, not when the watcher was queued, so a value can never follow a newer one. */
export function deliver(watcher: Watcher): void {
  const { subscriber, comparator, lastEmitted } = watcher;
  watcher.isDue = false;
  if (subscriber.closed) return;
  const { value } = watcher.cell;
  if (Object.is(value, lastEmitted)) return;
  if (value instanceof Signal) return value === COMPLETE ? subscriber.complete() : subscriber.error(value.error);
  try {
    if (lastEmitted !== NO_STATE_YET && comparator?.(lastEmitted, value)) return;
  } catch (error) {
    return subscriber.error(error);
  }
  subscriber.next((watcher.lastEmitted = value));
}
