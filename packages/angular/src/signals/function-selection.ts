import { computed, signal, untracked } from '@angular/core';
import { type Comparator, select, shallowEqual, type Source } from '@pathrx/select';
import { early, isTracked, isTrialRun, wrapping } from '@pathrx/select/extend';
import { type LiveSignal, stateOf } from './live-signal';

type SelectorFunction = (state: unknown) => unknown;

/** A function's subscription to the index. Angular tracks reads of `value` and `isCurrent`, as it does for signals. */
interface IndexSubscription extends LiveSignal {
  /** Whether `value` can be trusted: the last run did not throw, and no signal that it read has changed. */
  isCurrent(): boolean;
}

/**
 * The value of a function selector, which depends on the state and on any signals that the function reads. Read `value`
 * inside `computed`.
 *
 * Only a tracked function subscribes to the index. It subscribes at the first read, because it may use a required input. It
 * subscribes again after one of its signals has changed, because it may then read another part of the state.
 */
export function functionSelection(
  store: Source<unknown>,
  selector: SelectorFunction,
  comparator?: Comparator<unknown>,
): LiveSignal {
  const state = stateOf(store);
  let indexed: IndexSubscription | undefined;
  let mayUseIndex = isTracked(store, selector);

  return {
    value() {
      if (mayUseIndex && !indexed?.isCurrent()) {
        const previous = indexed;
        indexed = untracked(() => subscribeToIndex(store, selector, comparator));
        untracked(() => previous?.stop());
      }
      // An error ends a selection. The function then throws here, and is tried again at the next state.
      return indexed?.isCurrent() ? indexed.value() : selector(state.value());
    },
    stop() {
      mayUseIndex = false;
      indexed?.stop();
      state.stop();
    },
  };
}

function subscribeToIndex(
  store: Source<unknown>,
  selector: SelectorFunction,
  comparator: Comparator<unknown> | undefined,
): IndexSubscription {
  const value = signal<unknown>(undefined);
  const hasFailed = signal(false);
  const { run, isCurrent } = watchingSignals(selector);
  // Tracking needs the comparator to tell which runs changed nothing. But the signal compares with the value last read, not
  // the one last emitted. So a result that differs, even if the comparator calls it equal, must still reach the signal.
  const isSame = comparator && ((last: unknown, next: unknown) => shallowEqual(last, next) && comparator(last, next));
  const subscription = select(store, early(run), isSame).subscribe({
    next: (next) => untracked(() => value.set(next)),
    // The reader then runs the function itself, and gets the error, whether the function or the source has thrown it.
    error: () => untracked(() => hasFailed.set(true)),
  });
  return { value, isCurrent: () => isCurrent() && !hasFailed(), stop: () => subscription.unsubscribe() };
}

/**
 * `run` calls the selector. `isCurrent` turns false when a signal that the last run read changes. All runs happen inside one
 * `computed`, where `isRequested` tells a call of `run` from a change of a signal. A new `computed` for each run would be
 * simpler, but several times as slow ("pathrx, function" in the benchmark).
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
    // A signal has changed, so the next read subscribes again. Until then, a new result would be reported as impure.
    const isOutdated = runs() > 0 && !failure && !isCurrent();
    if (isOutdated) return;
    isRequested = true;
    runs.set(runs() + 1);
    isCurrent();
  }

  function run(state: unknown): unknown {
    // A run on proxies may be stopped halfway, and must not replace the signals that the real run has read.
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
