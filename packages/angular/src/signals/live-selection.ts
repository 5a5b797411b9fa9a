import { computed } from '@angular/core';
import { type Comparator, select, type Selector, type Source } from '@pathrx/select';
import { early, isIndexable, within } from '@pathrx/select/extend';
import { catchError, of } from 'rxjs';
import { functionSelection } from './function-selection';
import { type LiveSignal, selectionOf } from './live-signal';

/** A mock store has a function under this key, which returns the selector to use in place of the app's. */
export const REPLACE_SELECTOR = /* @__PURE__ */ Symbol('pathrx.replaceSelector');

/** One selector's value as a computed signal. */
export function liveSelection(
  store: Source<unknown> & { [REPLACE_SELECTOR]?(selector: Selector): Selector },
  given: Selector,
  comparator?: Comparator<unknown>,
): LiveSignal {
  const selector = store[REPLACE_SELECTOR]?.(given) ?? given;
  const { value, stop } = isIndexable(selector)
    ? indexedSelection(store, selector)
    : functionSelection(store, selector as (state: unknown) => unknown, comparator);
  const equal = comparator && ((last: unknown, next: unknown) => Object.is(last, next) || comparator(last, next));
  return { value: computed(value, { equal }), stop };
}

/** A key, a path or a `derive`, which reads no signals. It subscribes at once. */
function indexedSelection(store: Source<unknown>, selector: Selector): LiveSignal {
  let afterError: LiveSignal | undefined;
  const indexed = selectionOf(
    store,
    select(store, early(selector)).pipe(
      // An error ends a selection, but a signal throws only until a state causes no error.
      catchError(() => {
        afterError = functionSelection(store, within([], selector));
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
