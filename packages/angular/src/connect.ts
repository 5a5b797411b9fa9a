import { DestroyRef, inject } from '@angular/core';
import type { Comparator, Selector } from '@pathrx/select';
import { bindStore } from '@pathrx/select/decorators';
import { expected, selectStrategy } from '@pathrx/select/extend';
import type { Store } from '@pathrx/store';
import { type Observable, ReplaySubject, takeUntil } from 'rxjs';
import { injectStoreFor } from './provide-store';
import { warnOfEmptySelection } from './selector-warning';

/**
 * Binds the decorators of an instance to the injector's store. Its selections complete with the injection context.
 * @example class Panel { @select() declare count$: Observable<number>; constructor() { connect(this); } }
 */
export function connect(instance: object): void {
  if (Object(instance) !== instance) throw expected('an instance to connect, as in connect(this)', instance);
  const store = injectStoreFor('connect');
  const destroyed$ = new ReplaySubject<void>(1);
  inject(DestroyRef).onDestroy(() => destroyed$.next());

  const selectUntilDestroyed = (selector: Selector, comparator?: Comparator<unknown>): Observable<unknown> => {
    warnOfEmptySelection(store, selector);
    return store.select<unknown>(selector, comparator).pipe(takeUntil(destroyed$));
  };
  // The same store in all else, so that a test's spy on its `dispatch` is still reached.
  bindStore(instance, Object.create(store, { [selectStrategy]: { value: selectUntilDestroyed } }) as Store);
}
