import { computed, signal, type Signal, untracked, type WritableSignal } from '@angular/core';
import type { Comparator, Selector } from '@pathrx/select';
import { within } from '@pathrx/select/extend';
import type { Store } from '@pathrx/store';
import type { Subscription } from 'rxjs';

/** A state that the selector has yet to be applied to, which happens when the signal is read. */
class Unselected {
  constructor(readonly state: unknown) {}
}

/** One selector's value as a signal, which is kept up to date until it is stopped. */
export interface LiveSelection {
  readonly value: Signal<unknown>;
  stop(): void;
}

/** Subscribes at once. It writes to no signal while it does, so it may be called inside `computed`. */
export function liveSelection(store: Store, selector: Selector, comparator?: Comparator<unknown>): LiveSelection {
  let latest: unknown;
  // eslint-disable-next-line prefer-const -- `publish` first runs before this is assigned
  let source: WritableSignal<unknown> | undefined;
  // Untracked, because Angular refuses a write if the dispatch came from a template, and the value would be lost.
  const publish = (value: unknown): unknown => (source ? untracked(() => source!.set(value)) : (latest = value));

  let fallback: Subscription | undefined;
  const subscription = store.select<unknown>(forIndex(selector)).subscribe({
    next: publish,
    // An error ends a selection, but a signal recovers. So from here on the selector runs when the signal is read.
    error: () => (fallback = store.select(unselected).subscribe(publish)),
  });
  source = signal(latest);
  latest = undefined;

  const read = (): unknown => {
    const value = source();
    return value instanceof Unselected ? within([], selector)(value.state) : value;
  };
  const equal = comparator && ((last: unknown, next: unknown) => Object.is(last, next) || comparator(last, next));
  return {
    value: computed(read, { equal }),
    stop() {
      subscription.unsubscribe();
      fallback?.unsubscribe();
    },
  };
}

const unselected = (state: unknown): Unselected => new Unselected(state);

/**
 * A plain function may read signals, so it has to run inside `computed`, and the index gets a stand-in that passes
 * the state on. The stand-in has the function's properties: a `derive` tells the index its inputs through those, and
 * is then answered by the index without the stand-in being called.
 */
function forIndex(selector: Selector): Selector {
  return typeof selector === 'function' ? Object.assign((state: unknown) => unselected(state), selector) : selector;
}
