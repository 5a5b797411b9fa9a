import { computed } from '@angular/core';
import type { Comparator, Selector } from '@pathrx/select';
import { isIndexable, within } from '@pathrx/select/extend';
import type { Store } from '@pathrx/store';
import { catchError, of } from 'rxjs';
import { functionSelection } from './function-selection';
import { latestOf, type LiveSignal } from './live-signal';

/** One selector's value as a computed signal. */
export function liveSelection(store: Store, selector: Selector, comparator?: Comparator<unknown>): LiveSignal {
  const { value, stop } = isIndexable(selector)
    ? indexedSelection(store, selector)
    : functionSelection(store, selector as (state: unknown) => unknown, comparator);
  const equal = comparator && ((last: unknown, next: unknown) => Object.is(last, next) || comparator(last, next));
  return { value: computed(value, { equal }), stop };
}

/** A key, a path or a `derive`, which reads no signals. It subscribes at once. */
function indexedSelection(store: Store, selector: Selector): LiveSignal {
  const apply = within([], selector);
  let afterError: LiveSignal | undefined;
  const indexed = latestOf(
    store.select<unknown>(selector).pipe(
      // An error ends a selection, but a signal throws only until a state causes no error.
      catchError(() => {
        afterError = functionSelection(store, apply);
        // A new value, so that readers look again.
        return of(afterError);
      }),
    ),
  );
  return {
    value: () => (afterError ?? indexed).value(),
    stop() {
      indexed.stop();
      afterError?.stop();
    },
  };
}
