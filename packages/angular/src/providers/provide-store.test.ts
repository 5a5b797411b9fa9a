import { createEnvironmentInjector, inject, InjectionToken, Injector, runInInjectionContext } from '@angular/core';
import { createStore } from '@pathrx/store';
import { legacy_createStore } from 'redux';
import { expect, it, vi } from 'vitest';
import { add, counter } from '../../../../test/support/counter';
import { connect, injectStore, provideStore, selectSignal } from '../index';

const injectorWith = (...providers) => createEnvironmentInjector(providers, Injector.NULL);

it('makes one store for each injector, when it is first needed, and shares it with child injectors', () => {
  const create = vi.fn(() => createStore(counter));
  const provider = provideStore(create);
  const [a, b] = [injectorWith(provider), injectorWith(provider)];
  expect(create).not.toHaveBeenCalled();

  const store = runInInjectionContext(a, injectStore);
  expect(store).toBe(create.mock.results[0].value);
  expect(runInInjectionContext(createEnvironmentInjector([], a), injectStore)).toBe(store);
  expect(runInInjectionContext(b, injectStore)).not.toBe(store);
});

it('lets the function inject', () => {
  const START = new InjectionToken('start');
  const injector = injectorWith(
    { provide: START, useValue: 7 },
    provideStore(() => createStore(counter, inject(START))),
  );
  expect(runInInjectionContext(injector, injectStore).getState()).toBe(7);
});

it('takes a Redux store', () => {
  const redux = legacy_createStore(counter);
  const value = runInInjectionContext(injectorWith(provideStore(() => redux)), selectSignal);
  redux.dispatch(add(1));
  expect(value()).toBe(1);
});

it('leaves the store alive for the next injector', () => {
  const store = createStore(counter);
  for (const expected of [1, 2]) {
    const injector = injectorWith(provideStore(() => store));
    const value = runInInjectionContext(injector, selectSignal);
    store.dispatch(add(1));
    expect(value()).toBe(expected);
    injector.destroy();
  }
});

it('refuses a store in place of a function, and a function that makes no store', () => {
  expect(() => provideStore(createStore(counter))).toThrow('as in provideStore(() => createStore(reducer))');
  const injector = injectorWith(provideStore(() => {}));
  expect(() => runInInjectionContext(injector, injectStore)).toThrow(/store.*but received undefined/);
});

it('refuses a class, such as NgRedux, in place of a function', () => {
  expect(() => provideStore(class NgRedux {})).toThrow('provideStore was given the class NgRedux. Pass a function');
});

it.each([
  ['injectStore', injectStore],
  ['selectSignal', selectSignal],
  ['connect', () => connect({})],
])('%s says what to add without a provider, and where to call it without an injection context', (name, call) => {
  expect(() => runInInjectionContext(injectorWith(), call)).toThrow(`${name}() found no store. Add provideStore(`);
  expect(call).toThrow(new RegExp(`${name}\\d*\\(\\) can only be used within an injection context`));
});
