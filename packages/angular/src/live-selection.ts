import { computed } from '@angular/core';
import type { Comparator, Selector } from '@pathrx/select';
import { isIndexable, within } from '@pathrx/select/extend';
import type { Store } from '@pathrx/store';
import { catchError, of, takeWhile, tap } from 'rxjs';
import { latestOf, type LiveSignal, stateOf } from './live-signal';

/** Takes the place of a value that the index cannot give. The selector is then applied to the state in `computed`. */
const UNINDEXED = /* @__PURE__ */ Symbol();

/** One selector's value as a computed signal. It subscribes at once. */
export function liveSelection(store: Store, selector: Selector, comparator?: Comparator<unknown>): LiveSignal {
  const apply = within([], selector);
  let state: LiveSignal | undefined;
  const indexed = latestOf(
    // A plain function may read signals, so it has to run inside `computed`.
    (isIndexable(selector) ? store.select<unknown>(selector) : of(UNINDEXED)).pipe(
      // An error ends a selection, but a signal throws only until the state is right again.
      catchError(() => of(UNINDEXED)),
      takeWhile((value) => value !== UNINDEXED, true),
      tap((value) => {
        if (value === UNINDEXED) state = stateOf(store);
      }),
    ),
  );
  const equal = comparator && ((last: unknown, next: unknown) => Object.is(last, next) || comparator(last, next));
  return {
    value: computed(() => (state ? apply(state.value()) : indexed.value()), { equal }),
    stop() {
      indexed.stop();
      state?.stop();
    },
  };
}
