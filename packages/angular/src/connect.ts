import { DestroyRef, inject } from '@angular/core';
import type { Comparator, Selector } from '@pathrx/select';
import { bindStore } from '@pathrx/select/decorators';
import { expected, selectStrategy } from '@pathrx/select/extend';
import type { Store } from '@pathrx/store';
import { type Observable, ReplaySubject, takeUntil } from 'rxjs';
import { injectStoreFor } from './providers/provide-store';
import { warnOfEmptySelection } from './selector-warning';

/**
 * Binds an instance's `@select` and `@dispatch` members to the injected store. Call it in the constructor. The fields'
 * observables complete when the component, directive or service is destroyed.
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
  // The bound object inherits from the store, so that a test's spy on `store.dispatch` is still called.
  bindStore(instance, Object.create(store, { [selectStrategy]: { value: selectUntilDestroyed } }) as Store);
}
