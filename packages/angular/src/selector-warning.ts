import { isDevMode } from '@angular/core';
import { getIn, type Selector } from '@pathrx/select';
import { describePath, warnOnce } from '@pathrx/select/extend';
import type { Store } from '@pathrx/store';

/** In development, warns of a key or a path that is valid, but finds nothing and is most likely a slip. */
export function warnOfEmptySelection(store: Store, selector: Selector): void {
  if (!isDevMode()) return;
  const findsNothing = (path: unknown[]): boolean => getIn<unknown>(store.getState(), path) === undefined;
  if (selector === '' && findsNothing([''])) {
    warnOnce("the selector '' reads the key '', which the state does not have. For the whole state, pass [].");
  }
  if (Array.isArray(selector) && selector.includes(undefined) && findsNothing(selector)) {
    warnOnce(
      `the path ${describePath(selector)} has an undefined key, so it finds nothing. If the key is an input, it is not ` +
        "set yet. Make it a signal input, and write selectSignal(computed(() => ['users', this.id()])).",
    );
  }
}
