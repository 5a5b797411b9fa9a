import { type Comparator, getIn, type Path, select, type Selector } from '@pathrx/select';
import { within } from '@pathrx/select/extend';
import type { Observer, Subscription } from 'rxjs';
import type { ReadableStore } from './store-provider';

const NOTHING: unknown = {};

/**
 * One selector on one store, in the shape that `useSyncExternalStore` takes. The index only says when to look. The
 * value always comes from `getState`, so all components of one render see one state.
 *
 * It is one flat object, and its own observer, because mounting a long list is mostly garbage collection (the "react"
 * benchmark).
 */
export class Selection implements Observer<unknown> {
  private readonly selector: Selector;
  private readonly reader: Path | ((state: unknown) => unknown);
  /** The last state that was read, and what the selector made of it. */
  private state = NOTHING;
  private value = NOTHING;
  /** What React was given, which a comparator may keep behind `value`, and the comparator that last did so. */
  private snapshot = NOTHING;
  private heldBy: Comparator<unknown> | undefined;
  private lastEmitted = NOTHING;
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
      this.reader = this.selector = selector.slice();
    } else if (typeof selector === 'function') {
      this.reader = this.selector = selector as (state: unknown) => unknown;
      // An inline function is new at each render, yet means the same, so a comparator goes on from the last value.
      if (committed.current?.store === store) this.snapshot = committed.current.snapshot;
    } else {
      this.reader = within([], (this.selector = selector));
    }
  }

  /** Whether this is the same selector, or a path with the same keys, on the same store. */
  is(store: ReadableStore, selector: Selector): boolean {
    const own = this.selector;
    if (store !== this.store) return false;
    if (!Array.isArray(own) || !Array.isArray(selector)) return Object.is(own, selector);
    return own.length === selector.length && own.every((key, i) => Object.is(key, selector[i]));
  }

  /** Runs the selector once for a state, so one that returns a fresh object does not look like an endless change. */
  read(state: unknown, comparator: Comparator<unknown> | undefined): unknown {
    if (!Object.is(state, this.state)) {
      const { reader } = this;
      const value = typeof reader === 'function' ? reader(state) : getIn<unknown>(state, reader);
      if (!Object.is(value, this.value)) this.heldBy = undefined;
      this.state = state;
      this.value = value;
      if (this.onChange && !this.isInStep()) this.listenToStore();
    }
    const { value, snapshot } = this;
    if (Object.is(value, snapshot)) return snapshot;
    if (comparator && snapshot !== NOTHING && (comparator === this.heldBy || comparator(snapshot, value))) {
      this.heldBy = comparator;
      return snapshot;
    }
    return (this.snapshot = value);
  }

  readonly subscribe = (onChange: () => void): (() => void) => {
    this.committed.current = this;
    // The first emission goes unheard, as React itself looks for a change since the render.
    this.joinIndex();
    this.onChange = onChange;
    return () => {
      this.onChange = undefined;
      this.subscription!.unsubscribe();
      this.leaveStore();
    };
  };

  next(value: unknown): void {
    this.lastEmitted = value;
    this.onChange?.();
  }

  /** React runs the selector again in a render, and throws there, unless a parent removes the component first. */
  error(): void {
    this.complete();
  }

  complete(): void {
    this.listenToStore();
    this.onChange?.();
  }

  private joinIndex(): void {
    this.subscription = select<unknown>(this.store, this.selector).subscribe(this);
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
