import { select } from '@pathrx/select';
import type { Observable, Observer, Subscription } from 'rxjs';
import { NOTHING, stampOf } from './state-stamp';
import type { ReadableStore } from './store-provider';

const marks = /* @__PURE__ */ new WeakMap<ReadableStore, DeliveryMark>();

/**
 * Knows the state that a store's selections have been told of. A selection that is silent may have an unchanged value,
 * or may not have heard yet, as in a batch. The index delivers in the order of subscription, so this watches the whole
 * state from behind them: what it has heard, they all have.
 */
export class DeliveryMark implements Observer<unknown> {
  private readonly state$: Observable<unknown>;
  private subscription: Subscription | undefined;
  private stamp = NOTHING;
  private isMoving = false;
  private users = 0;

  static of(store: ReadableStore): DeliveryMark {
    if (!marks.has(store)) marks.set(store, new DeliveryMark(store));
    return marks.get(store)!;
  }

  private constructor(store: ReadableStore) {
    this.state$ = select(store);
  }

  isAt(stamp: unknown): boolean {
    return Object.is(stamp, this.stamp);
  }

  /** Goes behind a selection that has just subscribed, and stays until that calls `release`. */
  retain(): void {
    this.users++;
    const previous = this.subscription;
    this.isMoving = true;
    this.subscription = this.state$.subscribe(this);
    this.isMoving = false;
    previous?.unsubscribe();
  }

  release(): void {
    this.users--;
    if (this.users > 0) return;
    this.subscription?.unsubscribe();
    this.stamp = NOTHING;
  }

  next(state: unknown): void {
    const stamp = stampOf(state);
    // A new subscription is given the newest state at once, ahead of the selections that are still waiting for it.
    this.stamp = this.isMoving && !this.isAt(stamp) ? NOTHING : stamp;
  }

  error(): void {
    this.complete();
  }

  complete(): void {
    this.stamp = NOTHING;
  }
}
