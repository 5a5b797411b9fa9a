import { computed, signal, untracked } from '@angular/core';
import type { Store } from '@pathrx/store';
import { type LiveSignal, stateOf } from './live-signal';

type SelectorFunction = (state: unknown) => unknown;

/** A function's subscription to the index. Both readers are tracked, as signals are. */
interface Membership extends LiveSignal {
  /** Whether `value` can be trusted: the subscription is open, and no signal that the last run read has changed. */
  isCurrent(): boolean;
}

/**
 * A plain function's value. It depends on the state, which the index watches, and on the signals that it reads, which
 * Angular does. It joins the index when it is first read, as it may use a required input, and again after one of those
 * signals has changed, as it may then read another part of the state. `value` is to be read inside `computed`.
 */
export function functionSelection(store: Store, selector: SelectorFunction): LiveSignal {
  const state = stateOf(store);
  let membership: Membership | undefined;
  let isStopped = false;

  return {
    value() {
      if (!isStopped && !membership?.isCurrent()) {
        const previous = membership;
        membership = untracked(() => join(store, selector));
        untracked(() => previous?.stop());
      }
      // An error ends a selection. The function then throws here, and is tried again at the next state.
      return membership?.isCurrent() ? membership.value() : selector(state.value());
    },
    stop() {
      isStopped = true;
      membership?.stop();
      state.stop();
    },
  };
}

function join(store: Store, selector: SelectorFunction): Membership {
  const value = signal<unknown>(undefined);
  const isLastRunCurrent = signal<() => boolean>(() => false);

  const run = (state: unknown): unknown =>
    untracked(() => {
      const { result, isCurrent } = runWatchingSignals(selector, state);
      isLastRunCurrent.set(isCurrent);
      return result;
    });

  const subscription = store.select(run).subscribe({
    next: (next) => untracked(() => value.set(next)),
    error: () => untracked(() => isLastRunCurrent.set(() => false)),
  });
  return { value, isCurrent: () => isLastRunCurrent()(), stop: () => subscription.unsubscribe() };
}

/** Runs a function once. `isCurrent` turns false when a signal that it read changes, without running it again. */
function runWatchingSignals(selector: SelectorFunction, state: unknown): { result: unknown; isCurrent(): boolean } {
  let result: unknown;
  let hasRun = false;
  const isCurrent = computed(() => {
    if (hasRun) return false;
    hasRun = true;
    result = selector(state);
    // This function outlives the state, and must not keep it in memory.
    state = undefined;
    return true;
  });
  isCurrent();
  return { result, isCurrent };
}
