import {
  assertInInjectionContext,
  DestroyRef,
  inject,
  InjectionToken,
  isDevMode,
  type Provider,
  untracked,
} from '@angular/core';
import { captureContextsWith, expected, isolated, isolateDispatchesWith, warnOnce } from '@pathrx/select/extend';
import { type Action, fromRedux, type Store, type UnknownAction } from '@pathrx/store';
import { captureInjectionContext } from './injection-context';
import { warnOfMutation } from './mutation-warning';

export const STORE = /* @__PURE__ */ new InjectionToken<Store>('pathrx store');

/** What the injector that creates a store does with it, before anything can inject it. */
export const ON_STORE_CREATED = /* @__PURE__ */ new InjectionToken<(store: Store) => void>('pathrx store created');

/** Adds the injector's features, if that has not been done. An NgModule's constructor runs before its initializers. */
export const ADD_FEATURES = /* @__PURE__ */ new InjectionToken<() => void>('pathrx add features');

/**
 * Provides the store that `create` returns: a pathrx store or a Redux store. Each injector calls `create` once, when the
 * store is first injected. `create` may inject services.
 * @example bootstrapApplication(App, { providers: [provideStore(() => createStore(reducer))] });
 */
export function provideStore(create: () => Parameters<typeof fromRedux>[0]): Provider {
  if (typeof create !== 'function')
    throw expected('a function that makes the store, as in provideStore(() => createStore(reducer))', create);
  if (isClass(create)) {
    throw new TypeError(
      `pathrx: provideStore was given the class ${create.name}. Pass a function that makes the store, as in ` +
        'provideStore(() => createStore(reducer)).',
    );
  }
  // Otherwise an `effect` that dispatches would depend on each signal that a reducer or a subscriber reads.
  isolateDispatchesWith(untracked);
  // So that an effect which calls `inject` can restart.
  captureContextsWith(captureInjectionContext);
  // The injector does not destroy the store: `create` may return one that outlives it, as a module's does in tests.
  return { provide: STORE, useFactory: () => adopt(create()) };
}

/** Of all functions written by hand, only a class has a prototype that cannot be assigned. */
export function isClass(value: object): boolean {
  return Object.getOwnPropertyDescriptor(value, 'prototype')?.writable === false;
}

const isolatedStores = /* @__PURE__ */ new WeakSet<object>();

/** An app may go on dispatching to a Redux store itself, so that store's own `dispatch` is made untracked too. */
function adopt(given: Parameters<typeof fromRedux>[0]): object {
  const store = fromRedux(given);
  if (store !== given && !isolatedStores.has(given)) {
    isolatedStores.add(given);
    // Unlike an assignment, this does not throw on a frozen store.
    Reflect.set(given, 'dispatch', isolated(given.dispatch.bind(given)));
  }
  inject(ON_STORE_CREATED, { self: true, optional: true })?.(store as Store);
  if (isDevMode()) warnOfStaleSignals(given, store as Store);
  return store;
}

function warnOfStaleSignals(given: object, store: Store): void {
  inject(DestroyRef).onDestroy(warnOfMutation(store));
  if (!('getSelectorStub' in Object(given.constructor))) return;
  warnOnce(
    'provideStore was given MockNgRedux, but selectSignal ignores its stubs. Provide a real store with the state ' +
      'that the spec needs: provideStore(() => createStore(reducer, state)).',
  );
}

/**
 * Returns the store that `provideStore` provides. Call it in an injection context.
 * @example private readonly store = injectStore<State>();
 */
export function injectStore<S = unknown, A extends Action = UnknownAction>(): Store<S, A> {
  return injectStoreFor('injectStore') as unknown as Store<S, A>;
}

/** `injectStore`, with errors that name the function the app called. */
export function injectStoreFor(name: string): Store {
  assertContext(name);
  const store = inject(STORE, { optional: true });
  if (!store) {
    throw new Error(
      `pathrx: ${name}() found no store. Add provideStore(() => createStore(reducer)) to the providers of the ` +
        'application, or of the TestBed.',
    );
  }
  inject(ADD_FEATURES, { optional: true })?.();
  return store;
}

export function assertContext(name: string): void {
  // Angular reads only the name of the function that it is given, and a bundler may have changed the real one's.
  assertInInjectionContext({ name } as never);
}
