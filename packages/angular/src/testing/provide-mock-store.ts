import { DestroyRef, inject, type Provider } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { assertOptions } from '@pathrx/select/extend';
import type { Action, UnknownAction } from '@pathrx/store';
import { currentInjector } from '../providers/injection-context';
import { provideStore, STORE } from '../providers/provide-store';
import { createMockStore, isMockStore, type MockStore } from './mock-store';

/**
 * Provides a store without reducers, in place of `provideStore`. Each injector, and so each test, gets a new one.
 * @example TestBed.configureTestingModule({ providers: [provideMockStore({ initialState: { count: 1 } })] });
 */
export function provideMockStore<S>(options: { initialState?: S } = {}): Provider {
  assertOptions(options, ['initialState'], 'provideMockStore');
  const { initialState = {} } = options;
  return provideStore(() => {
    const store = createMockStore(initialState);
    inject(DestroyRef).onDestroy(store.destroy);
    return store;
  });
}

/**
 * Returns the store that `provideMockStore` provides. Outside an injection context, it asks the `TestBed`.
 * @example injectMockStore<State>().setState({ count: 2 });
 */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- until a test names its state, any selector is let in
export function injectMockStore<S = any, A extends Action = UnknownAction>(): MockStore<S, A> {
  const injector = currentInjector();
  const store = injector ? injector.get(STORE, null) : TestBed.inject(STORE, null);
  if (store && isMockStore(store)) return store as unknown as MockStore<S, A>;
  throw new Error(
    `pathrx: injectMockStore() found ${store ? 'a real' : 'no'} store. Add provideMockStore({ initialState }) at the end ` +
      'of the providers of the TestBed.',
  );
}
