import { computed, createEnvironmentInjector, Injector, runInInjectionContext, signal } from '@angular/core';
import { derive } from '@pathrx/select';
import { combineReducers, createStore, subStore } from '@pathrx/store';
import { legacy_createStore } from 'redux';
import { BehaviorSubject, Observable, Subject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { add, counter } from '../../../test/support/counter';
import { provideStore, selectSignal } from './index';

const injectorWith = (...providers) => createEnvironmentInjector(providers, Injector.NULL);
const reducer = combineReducers({ n: counter });

it('takes the comparator as equal, and an injector in place of a context', () => {
  const store = createStore(reducer);
  const injector = injectorWith(provideStore(() => store));
  const n = selectSignal('n', { injector, equal: (last, next) => next - last < 2 });
  const after = (amount) => (store.dispatch(add(amount)), n());
  expect([n(), after(1), after(1)]).toEqual([0, 0, 2]);
  injector.destroy();
  expect(after(5)).toBe(2);
});

it('needs a context or an injector, even with a store', () => {
  expect(() => selectSignal('n', { store: createStore(reducer) })).toThrow(
    /selectSignal\d*\(\) can only be used within/,
  );
});

describe.each([
  ['a key', () => 'n'],
  ['a function', () => (state) => state.n],
  ['a derive', () => derive(['n'], (n) => n)],
  ['a signal', () => signal('n')],
])('with a store of its own and %s', (_, selector) => {
  const dispatching = (store) => [store, () => store.dispatch(add(1))];
  const selectFrom = (store) => runInInjectionContext(injectorWith(), () => selectSignal(selector(), { store }));

  it.each([
    ['a store', () => dispatching(createStore(reducer))],
    ['a Redux store', () => dispatching(legacy_createStore(reducer))],
    [
      'a sub-store',
      () =>
        dispatching(
          subStore(
            createStore((state = {}) => state),
            'part',
            reducer,
          ),
        ),
    ],
    ['a BehaviorSubject', (state$ = new BehaviorSubject({ n: 0 })) => [state$, () => state$.next({ n: 1 })]],
  ])('follows %s', (_, create) => {
    const [store, change] = create();
    const n = selectFrom(store);
    const twice = computed(() => n() * 2);
    expect(twice()).toBe(0);
    change();
    expect(twice()).toBe(2);
  });

  it('subscribes once to an Observable that fails, as a request may', () => {
    const subscribers = [];
    const n = selectFrom(new Observable((subscriber) => void subscribers.push(subscriber)));
    expect(n).toThrow('had emitted a state');
    subscribers[0].error(new Error('offline'));
    expect(n).toThrow('offline');
    expect(subscribers).toHaveLength(1);
  });

  it('throws until an Observable has emitted, and after it has failed', () => {
    const state$ = new Subject();
    const n = selectFrom(state$);
    expect(n).toThrow('Pass a BehaviorSubject, or start the Observable with startWith');
    state$.next({ n: 1 });
    expect(n()).toBe(1);
    state$.error(new Error('offline'));
    expect(n).toThrow('offline');
  });
});

it("keeps a component's store apart from the app's", () => {
  const [app, own] = [createStore(reducer), createStore(reducer)];
  const injector = injectorWith(provideStore(() => app));
  const signals = [{ injector }, { injector, store: own }].map((options) => selectSignal((state) => state.n, options));
  app.dispatch(add(1));
  own.dispatch(add(2));
  expect(signals.map((n) => n())).toEqual([1, 2]);
});
