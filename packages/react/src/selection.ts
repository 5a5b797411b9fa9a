import { select, type Selector } from '@pathrx/select';
import { within } from '@pathrx/select/extend';
import type { Subscription } from 'rxjs';
import type { ReadableStore } from './store-provider';

export const NOTHING: unknown = {};

/**
 * One selector on one store, in the shape that `useSyncExternalStore` takes. The index only says when to look. The
 * value always comes from `getState`, so all components of one render see one state.
 */
export class Selection {
  private readonly selector: Selector;
  private readonly apply: (state: unknown) => unknown;
  private state = NOTHING;
  private value = NOTHING;
  private lastEmitted = NOTHING;
  private onChange: (() => void) | undefined;
  private subscription: Subscription | undefined;
  private stopListening: (() => void) | undefined;

  constructor(
    readonly store: ReadableStore,
    selector: Selector,
  ) {
    this.apply = within([], selector);
    this.selector = Array.isArray(selector) ? selector.slice() : selector;
  }

  /** Whether this is the same selector, or a path with the same keys. */
  has(selector: Selector): boolean {
    const own = this.selector;
    if (!Array.isArray(own) || !Array.isArray(selector)) return Object.is(own, selector);
    return own.length === selector.length && own.every((key, i) => Object.is(key, selector[i]));
  }

  /** Runs the selector once for a state, so one that returns a fresh object does not look like an endless change. */
  read(state: unknown): unknown {
    if (!Object.is(state, this.state)) {
      this.value = this.apply(state);
      this.state = state;
      if (this.onChange && !this.isInStep()) this.listenToStore();
    }
    return this.value;
  }

  readonly subscribe = (onChange: () => void): (() => void) => {
    this.joinIndex();
    this.onChange = onChange;
    // React checks for a change since the render too, but not when it shows a hidden <Activity> again.
    if (!Object.is(this.store.getState(), this.state)) onChange();
    return () => {
      this.onChange = undefined;
      this.subscription!.unsubscribe();
      this.leaveStore();
    };
  };

  private joinIndex(): void {
    // A selector that throws is run again by React, in a render, unless a parent removes the component first.
    const end = (): void => {
      this.listenToStore();
      this.onChange?.();
    };
    this.subscription = select<unknown>(this.store, this.selector).subscribe({
      next: (value) => {
        this.lastEmitted = value;
        this.onChange?.();
      },
      error: end,
      complete: end,
    });
  }

  private isInStep(): boolean {
    return !this.subscription!.closed && Object.is(this.value, this.lastEmitted);
  }

  /**
   * Hears every dispatch for as long as the index cannot be relied on: after an error has ended the subscription, and
   * after React has read a value that the index has not seen. That happens while notifications are held back, as by
   * Redux Toolkit's auto-batching, and the index would be silent if the value changed back.
   */
  private listenToStore(): void {
    this.stopListening ??= this.store.subscribe(() => {
      // Redux still calls a listener that was removed during this dispatch.
      if (!this.onChange) return;
      if (this.subscription!.closed) this.joinIndex();
      this.onChange?.();
      if (this.isInStep()) this.leaveStore();
    });
  }

  private leaveStore(): void {
    this.stopListening?.();
    this.stopListening = undefined;
  }
}
