import { isDevMode } from '@angular/core';
import { getIn, type Selector, type Source } from '@pathrx/select';
import { describePath, warnOnce } from '@pathrx/select/extend';

/** In development, warns of a key or a path that is valid, but finds nothing and is most likely a mistake. */
export function warnOfEmptySelection(store: Source<unknown>, selector: Selector): void {
  if (!isDevMode() || !('getState' in store)) return;
  const findsNothing = (path: unknown[]): boolean => getIn<unknown>(store.getState(), path) === undefined;
  if (selector === '' && findsNothing([''])) {
    warnOnce("the selector '' reads the key '', which the state does not have. For the whole state, pass [].");
  }
  if (Array.isArray(selector) && selector.includes(undefined) && findsNothing(selector)) {
    warnOnce(
      `the path ${describePath(selector)} has an undefined key, so it selects nothing. If that key comes from an ` +
        "input that is not set yet, use a signal input and write selectSignal(computed(() => ['users', this.id()])).",
    );
  }
}
