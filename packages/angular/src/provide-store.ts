import { assertInInjectionContext, inject, InjectionToken, type Provider } from '@angular/core';
import { expected } from '@pathrx/select/extend';
import { type Action, fromRedux, type Store, type UnknownAction } from '@pathrx/store';

const STORE = /* @__PURE__ */ new InjectionToken<Store>('pathrx store');

/**
 * Provides the store that `create` returns, which may be a Redux store too. Each injector calls `create` once, in
 * its injection context, when the store is first needed.
 * @example bootstrapApplication(App, { providers: [provideStore(() => createStore(reducer))] });
 */
export function provideStore(create: () => Parameters<typeof fromRedux>[0]): Provider {
  if (typeof create !== 'function')
    throw expected('a function that makes the store, as in provideStore(() => createStore(reducer))', create);
  // The injector does not destroy the store: `create` may return one that outlives it, as a module's does in tests.
  return { provide: STORE, useFactory: () => fromRedux(create()) };
}

/**
 * The store of the current injection context.
 * @example private readonly store = injectStore<State>();
 */
export function injectStore<S = unknown, A extends Action = UnknownAction>(): Store<S, A> {
  return injectStoreFor('injectStore') as unknown as Store<S, A>;
}

/** `injectStore`, with errors that name the function the app called. */
export function injectStoreFor(name: string): Store {
  // Angular reads only the name of the function that it is given, and a bundler may have changed the real one's.
  assertInInjectionContext({ name } as never);
  const store = inject(STORE, { optional: true });
  if (store) return store;
  throw new Error(
    `pathrx: ${name}() found no store. Add provideStore(() => createStore(reducer)) to the providers of the ` +
      'application, or of the TestBed.',
  );
}
