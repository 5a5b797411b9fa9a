// @vitest-environment jsdom
// Every way to select with a function is tracked by the one call.
import '@angular/compiler';
import { createEnvironmentInjector, Injector, runInInjectionContext, signal } from '@angular/core';
import { provideStore, selectSignal } from '@pathrx/angular';
import { query } from '@pathrx/query';
import { StoreProvider, useSelect } from '@pathrx/react';
import { derive, select, shallowEqual } from '@pathrx/select';
import { bindStore, select as selectField } from '@pathrx/select/decorators';
import { trackSelectors, untracked } from '@pathrx/select/tracked';
import { createStore, cursor, fromRedux, pathrx, subStore, withPaths } from '@pathrx/store';
import { configureStore } from '@reduxjs/toolkit';
import { act, createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { describe, expect, it, vi } from 'vitest';
import { record } from '../support/recording';
import { tableOf } from '../support/tracking';

globalThis.IS_REACT_ACT_ENVIRONMENT = true;

const reducer = (state = { shop: tableOf({ a: 1, b: 1, other: 0 }) }, { type, ...fields }) =>
  type === 'set' ? { shop: { ...state.shop, ...fields } } : state;

const latestOf = (observable) => {
  const { values } = record(observable);
  return () => values.at(-1);
};

function signalOf(store, selector, comparator) {
  const injector = createEnvironmentInjector([provideStore(() => store)], Injector.NULL);
  return runInInjectionContext(injector, () => selectSignal(selector, comparator));
}

const whole = (read) => (state) => read(state.shop);

/** Each subscribes with a function of the shop, and returns a getter of the result. */
const routes = {
  select: (store, read) => latestOf(select(store, whole(read))),
  'the select method': (store, read) => latestOf(fromRedux(store).select(whole(read))),
  state$: (store, read) => latestOf(fromRedux(store).state$.pipe(select(whole(read)))),
  'a sub-store': (store, read) => latestOf(subStore(store, 'shop', (shop) => shop).select(read)),
  'a cursor': (store, read) => latestOf(cursor(store, 'shop').select(read)),
  'an input of derive': (store, read) =>
    latestOf(
      select(
        store,
        derive([whole(read)], (a) => a),
      ),
    ),
  'an input of a query': (store, read) =>
    latestOf(select(store, query(() => ROWS).where([whole(read)], (a) => (row) => row <= a).size)),
  '@select'(store, read) {
    class Panel {}
    selectField(whole(read))(Panel.prototype, 'a$');
    const panel = new Panel();
    bindStore(panel, store);
    return latestOf(panel.a$);
  },
  selectSignal: (store, read) => signalOf(store, whole(read)),
  useSelect(store, read) {
    const container = document.createElement('div');
    const Value = () => useSelect(whole(read));
    act(() => createRoot(container).render(createElement(StoreProvider, { store }, createElement(Value))));
    return () => Number(container.textContent);
  },
};
const ROWS = [1, 2, 3];

const toolkitStore = () => configureStore({ reducer: withPaths(reducer) });
const stores = {
  "pathrx's store": () => trackSelectors(createStore(reducer)),
  'a Redux store': () => trackSelectors(toolkitStore()),
  'a store with pathrx()': () =>
    trackSelectors(configureStore({ reducer, enhancers: (defaults) => defaults().concat(pathrx()) })),
  'the result of fromRedux': () => trackSelectors(fromRedux(toolkitStore())),
};

describe.each(Object.keys(stores))('on %s', (kind) => {
  it.each(Object.keys(routes))('%s is tracked', (route) => {
    const store = stores[kind]();
    const read = vi.fn((shop) => shop.a);
    const latest = routes[route](store, read);
    expect(latest()).toBe(1);
    for (const other of [-1, 1]) act(() => void store.dispatch({ type: 'set', other }));
    read.mockClear();
    act(() => void store.dispatch({ type: 'set', other: 2 }));
    expect([latest(), read.mock.calls.length]).toEqual([1, 0]);
    act(() => void store.dispatch({ type: 'set', a: 2 }));
    expect(latest()).toBe(2);
  });
});

it.each(Object.keys(routes))('%s runs an untracked selector at every state', (route) => {
  const store = trackSelectors(createStore(reducer));
  let offset = 0;
  const latest = routes[route](
    store,
    untracked((shop) => shop.a + offset),
  );
  for (const other of [1, 2, 3]) act(() => void store.dispatch({ type: 'set', other }));
  expect(latest()).toBe(1);
  offset = 1;
  act(() => void store.dispatch({ type: 'set', other: 4 }));
  expect(latest()).toBe(2);
});

it.each([
  ['a sub-store', (store, read) => latestOf(subStore(store, 'shop', (shop) => shop).select(read, shallowEqual))],
  ['a cursor', (store, read) => latestOf(cursor(store, 'shop').select(read, shallowEqual))],
  ['selectSignal', (store, read) => signalOf(store, whole(read), shallowEqual)],
])('the comparator of %s tells a wasted run', (_, subscribe) => {
  const store = trackSelectors(createStore(reducer));
  const read = vi.fn((shop) => ({ a: shop.a }));
  const latest = subscribe(store, read);
  latest();
  for (const other of [1, 2]) store.dispatch({ type: 'set', other });
  read.mockClear();
  store.dispatch({ type: 'set', other: 3 });
  expect([latest(), read.mock.calls.length]).toEqual([{ a: 1 }, 0]);
  store.dispatch({ type: 'set', a: 2 });
  expect(latest()).toEqual({ a: 2 });
});

it('follows a signal that a function reads, and does not take it for a fault', () => {
  const warn = vi.spyOn(console, 'warn');
  const store = trackSelectors(createStore(reducer));
  const key = signal('a');
  const value = signalOf(store, (state) => state.shop[key()]);
  const idle = () => Array.from({ length: 50 }, (_, other) => store.dispatch({ type: 'set', other }));
  expect(value()).toBe(1);
  key.set('b');
  idle();
  store.dispatch({ type: 'set', b: 2 });
  expect(value()).toBe(2);
  key.set('a');
  idle();
  expect(value()).toBe(1);
  expect(warn).not.toHaveBeenCalled();
});

it('emits once for a batch, even if somebody subscribes halfway', () => {
  const store = trackSelectors(createStore(reducer));
  const { values } = record(store.select((state) => state.shop.a));
  store.batch(() => {
    store.dispatch({ type: 'set', a: 2 });
    expect(latestOf(store.select((state) => state.shop.a))()).toBe(2);
    store.dispatch({ type: 'set', a: 3 });
  });
  expect(values).toEqual([1, 3]);
});

it('refuses a sub-store, and says to pass the root', () => {
  const shop = subStore(createStore(reducer), 'shop', (state) => state);
  expect(() => trackSelectors(shop)).toThrow(/Pass the root store/);
});
