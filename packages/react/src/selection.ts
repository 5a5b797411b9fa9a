import { type Comparator, getIn, type Path, select, type Selector } from '@pathrx/select';
import { isDevelopment, isIndexable, within } from '@pathrx/select/extend';
import type { Observer, Subscription } from 'rxjs';
import { DeliveryMark } from './delivery-mark';
import { warnIfFresh } from './fresh-result';
import { NOTHING, stampOf } from './state-stamp';
import type { ReadableStore } from './store-provider';

declare const process: { env: { NODE_ENV?: string } };

/**
 * One selector on one store, in the shape that `useSyncExternalStore` takes. The index says when to look. The value
 * is always that of the state which `getState` has, so all components of one render see one state. A plain function is
 * run here only for a state that the index has not delivered.
 *
 * It is one flat object, and its own observer, because mounting a long list is mostly garbage collection (the "react"
 * benchmark).
 */
export class Selection implements Observer<unknown> {
  private readonly selector: Selector;
  private readonly reader: Path | ((state: unknown) => unknown);
  /** Only for a plain function. A path costs little to read again, and a `derive` has a memo. */
  private readonly mark: DeliveryMark | undefined;
  /** The stamp of the last state that was read, and what the selector made of that state. */
  private stamp = NOTHING;
  private value = NOTHING;
  /** What React was given, which a comparator may keep behind `value`, and the comparator that last did so. */
  private snapshot = NOTHING;
  private heldBy: Comparator<unknown> | undefined;
  private comparator: Comparator<unknown> | undefined;
  private lastEmitted = NOTHING;
  private isEmitting = false;
  private onChange: (() => void) | undefined;
  private subscription: Subscription | undefined;
  private stopListening: (() => void) | undefined;

  /** It takes its place in `committed` when React subscribes, so a render that is thrown away leaves no trace. */
  constructor(
    private readonly store: ReadableStore,
    selector: Selector,
    private readonly committed: { current: Selection | undefined },
  ) {
    if (Array.isArray(selector)) {
      this.selector = selector.slice();
      this.reader = this.selector;
    } else if (typeof selector === 'function') {
      this.selector = selector;
      this.reader = selector as (state: unknown) => unknown;
      if (!isIndexable(selector)) this.mark = DeliveryMark.of(store);
      // An inline function is new at each render, yet means the same, so a comparator goes on from the last value.
      if (committed.current?.store === store) this.snapshot = committed.current.snapshot;
    } else {
      this.selector = selector;
      this.reader = within([], selector);
    }
  }

  /** Whether this is the same selector, or a path with the same keys, on the same store. */
  is(store: ReadableStore, selector: Selector): boolean {
    const own = this.selector;
    if (store !== this.store) return false;
    if (!Array.isArray(own) || !Array.isArray(selector)) return Object.is(own, selector);
    return own.length === selector.length && own.every((key, i) => Object.is(key, selector[i]));
  }

  /** Gives one value for a state, so a selector that returns a fresh object does not look like an endless change. */
  read(state: unknown, comparator: Comparator<unknown> | undefined): unknown {
    this.comparator = comparator;
    this.moveTo(state);
    const { value, snapshot } = this;
    if (Object.is(value, snapshot)) return snapshot;
    if (comparator && snapshot !== NOTHING && (comparator === this.heldBy || comparator(snapshot, value))) {
      this.heldBy = comparator;
      return snapshot;
    }
    this.snapshot = value;
    return value;
  }

  readonly subscribe = (onChange: () => void): (() => void) => {
    this.committed.current = this;
    // The first emission goes unheard, as React itself looks for a change since the render.
    this.joinIndex();
    this.onChange = onChange;
    this.checkFirstEmission();
    return () => {
      this.onChange = undefined;
      this.leaveIndex();
      this.leaveStore();
    };
  };

  next(value: unknown): void {
    this.lastEmitted = value;
    this.isEmitting = true;
    try {
      this.onChange?.();
    } finally {
      this.isEmitting = false;
    }
  }

  /** React runs the selector again in a render, and throws there, unless a parent removes the component first. */
  error(): void {
    this.complete();
  }

  complete(): void {
    this.listenToStore();
    this.onChange?.();
  }

  private moveTo(state: unknown): void {
    const stamp = stampOf(state);
    if (Object.is(stamp, this.stamp)) return;
    const { mark, reader } = this;
    if (mark && this.isEmitting) {
      // React asks whether to render. The value gets no stamp yet, as an earlier subscriber may have dispatched again.
      this.take(this.lastEmitted, NOTHING);
    } else if (mark?.isAt(stamp) && this.subscription?.closed === false) {
      this.take(this.lastEmitted, stamp);
    } else {
      this.take(typeof reader === 'function' ? reader(state) : getIn<unknown>(state, reader), stamp);
      if (this.onChange && !this.isInStep()) this.listenToStore();
    }
  }

  private take(value: unknown, stamp: unknown): void {
    if (!Object.is(value, this.value)) this.heldBy = undefined;
    this.value = value;
    this.stamp = stamp;
  }

  /** The render and the index have each run the function. If the state was the same, so should the results be. */
  private checkFirstEmission(): void {
    // `isDevelopment` is safe where there is no `process`. The test after it lets a bundler drop the warning's code.
    if (this.mark && isDevelopment() && process.env.NODE_ENV !== 'production') {
      if (this.subscription!.closed || !Object.is(this.stamp, stampOf(this.store.getState()))) return;
      warnIfFresh(this.reader as () => unknown, this.value, this.lastEmitted, this.comparator);
    }
  }

  private joinIndex(): void {
    this.subscription = select<unknown>(this.store, this.selector).subscribe(this);
    this.mark?.retain();
  }

  private leaveIndex(): void {
    this.subscription!.unsubscribe();
    this.mark?.release();
  }

  private isInStep(): boolean {
    return !this.subscription!.closed && Object.is(this.value, this.lastEmitted);
  }

  /**
   * Hears every dispatch for as long as the index cannot be relied on: after the subscription has ended, and after
   * React has read a value that the index has not seen. That happens while notifications are held back, as by Redux
   * Toolkit's auto-batching, and the index would be silent if the value changed back.
   */
  private listenToStore(): void {
    this.stopListening ??= this.store.subscribe(() => {
      // Redux still calls a listener that was removed during this dispatch.
      if (!this.onChange) return;
      if (this.subscription!.closed) {
        this.leaveIndex();
        this.joinIndex();
      }
      this.onChange?.();
      if (this.isInStep()) this.leaveStore();
    });
  }

  private leaveStore(): void {
    this.stopListening?.();
    this.stopListening = undefined;
  }
}
