import { computed, signal, untracked } from '@angular/core';
import { type Comparator, shallowEqual } from '@pathrx/select';
import { isTracked, isTrialRun, wrapping } from '@pathrx/select/extend';
import type { Store } from '@pathrx/store';
import { type LiveSignal, stateOf } from './live-signal';

type SelectorFunction = (state: unknown) => unknown;

/** A function's subscription to the index. Both readers are tracked, as signals are. */
interface Membership extends LiveSignal {
  /** Whether `value` can be trusted: the last run did not throw, and no signal that it read has changed. */
  isCurrent(): boolean;
}

/**
 * A plain function's value. It depends on the state, and on the signals that it reads, which Angular watches. Only a
 * tracked one gains from the index. It joins that when it is first read, as it may use a required input, and again after
 * one of those signals has changed, as it may then read another part of the state. `value` is to be read inside `computed`.
 */
export function functionSelection(
  store: Store,
  selector: SelectorFunction,
  comparator?: Comparator<unknown>,
): LiveSignal {
  const state = stateOf(store);
  let membership: Membership | undefined;
  let mayJoin = isTracked(store, selector);

  return {
    value() {
      if (mayJoin && !membership?.isCurrent()) {
        const previous = membership;
        membership = untracked(() => join(store, selector, comparator));
        untracked(() => previous?.stop());
      }
      // An error ends a selection. The function then throws here, and is tried again at the next state.
      return membership?.isCurrent() ? membership.value() : selector(state.value());
    },
    stop() {
      mayJoin = false;
      membership?.stop();
      state.stop();
    },
  };
}

function join(store: Store, selector: SelectorFunction, comparator: Comparator<unknown> | undefined): Membership {
  const value = signal<unknown>(undefined);
  const { run, isCurrent } = watchingSignals(selector);
  // Tracking must know which runs are wasted. But the signal compares with the value that was last read, not with the one
  // last emitted, so a result that differs within a comparator's tolerance still has to reach it.
  const isSame = comparator && ((last: unknown, next: unknown) => shallowEqual(last, next) && comparator(last, next));
  const subscription = store.select(run, isSame).subscribe({
    next: (next) => untracked(() => value.set(next)),
    // `isCurrent` is false by then, so the reader runs the function itself, and gets the error.
    error: () => {},
  });
  return { value, isCurrent, stop: () => subscription.unsubscribe() };
}

/**
 * `run` is the function itself, but `isCurrent` turns false when a signal that its last run read changes. Each run is
 * made inside one `computed`, which tells the two causes of being computed again apart. A new `computed` for each run
 * would be simpler, and several times as slow ("pathrx, function" in the benchmark).
 */
function watchingSignals(selector: SelectorFunction): { run: SelectorFunction; isCurrent(): boolean } {
  const runs = signal(0);
  let isRequested = false;
  let given: unknown;
  let result: unknown;
  let failure: { error: unknown } | undefined;

  const isCurrent = computed(() => {
    runs();
    if (!isRequested) return false;
    isRequested = false;
    try {
      failure = undefined;
      result = selector(given);
    } catch (error) {
      failure = { error };
    }
    return !failure;
  });

  function request(): void {
    // A signal has changed, and the next read joins anew. Until then, a changed result would look like a fault.
    const isOutdated = runs() > 0 && !failure && !isCurrent();
    if (isOutdated) return;
    isRequested = true;
    runs.set(runs() + 1);
    isCurrent();
  }

  function run(state: unknown): unknown {
    // A trial may be stopped halfway, and must not replace the signals that the real run has read.
    if (isTrialRun()) return untracked(() => selector(state));
    given = state;
    untracked(request);
    // The function may not run again for long, and must not keep an old state in memory.
    given = undefined;
    if (failure) throw failure.error;
    return result;
  }

  return { run: wrapping(selector, run), isCurrent };
}
