import { combineReducers, createStore, cursor, fromRedux, pathrx, subStore, withPaths } from '@pathrx/store';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import * as toolkit from '@reduxjs/toolkit';
import { Map } from 'immutable';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { add, counter } from '../support/counter';
import { record } from '../support/recording';

const ALL = { actions: 'all' };
afterEach(() => vi.restoreAllMocks());

describe.each([
  ['createStore', () => createStore(combineReducers({ n: counter }))],
  ["createStore with Redux's combineReducers", () => createStore(toolkit.combineReducers({ n: counter }))],
  ['Redux Toolkit', () => toolkit.configureStore({ reducer: withPaths(toolkit.combineReducers({ n: counter })) })],
  [
    'Redux Toolkit with pathrx()',
    () => toolkit.configureStore({ reducer: { n: counter }, enhancers: (defaults) => defaults().concat(pathrx()) }),
  ],
])('a sub-store that hears all actions, on %s', (_, create) => {
  it('reduces each action of the root once, whoever dispatched it', () => {
    const store = create();
    store.dispatch(add(1));
    const [a, b] = [['a'], ['deep', 'b']].map((path) => subStore(store, path, counter, ALL));
    const actions = record(a.action$);
    const states = record(b.state$);
    store.dispatch(add(10));
    a.dispatch(add(100));
    expect(store.getState()).toEqual({ n: 111, a: 110, deep: { b: 110 } });
    expect(actions.values).toStrictEqual([add(10), add(100)]);
    expect(states.values).toEqual([0, 10, 110]);
  });

  it('leaves the state as it is for an action that nobody handles, and takes writes', () => {
    const store = create();
    const feature = subStore(store, 'a', counter, ALL);
    const before = store.getState();
    store.dispatch({ type: 'other' });
    expect(store.getState()).toBe(before);
    cursor(feature, []).set(5);
    expect(store.getState()).toEqual({ n: 0, a: 5 });
  });

  it('starts without a warning', () => {
    const warned = vi.spyOn(console, 'error');
    const store = create();
    for (const key of ['a', 'b']) subStore(store, key, counter, ALL);
    store.dispatch(add(1));
    expect(warned).not.toHaveBeenCalled();
  });

  it('hears nothing once it is disposed, and keeps its state for the next one', () => {
    const store = create();
    const feature = subStore(store, 'a', counter, ALL);
    store.dispatch(add(1));
    feature.dispose();
    store.dispatch(add(10));
    expect(subStore(store, 'a', counter, ALL).getState()).toBe(1);
  });
});

it('takes a slice of Redux Toolkit, and starts again when the root is reset', () => {
  const { actions, reducer } = toolkit.createSlice({
    name: 'cart',
    initialState: { items: [] },
    reducers: { put: (cart, { payload }) => void cart.items.push(payload) },
  });
  const store = createStore((state = {}, action) => (action.type === 'signOut' ? {} : state));
  const { values } = record(subStore(store, 'cart', reducer, ALL).select('items'));
  store.dispatch(actions.put('tea'));
  store.dispatch({ type: 'signOut' });
  expect(values).toEqual([[], ['tea'], []]);
});

it("keeps its state below a slice that Redux's combineReducers makes", () => {
  const warned = vi.spyOn(console, 'error');
  const store = createStore(toolkit.combineReducers({ pages: toolkit.combineReducers({ home: counter }) }));
  subStore(store, ['pages', 'mail'], counter, ALL);
  for (const n of [1, 10]) store.dispatch(add(n));
  expect(store.getState()).toEqual({ pages: { home: 11, mail: 11 } });
  expect(warned).not.toHaveBeenCalled();
});

it('keeps its state when the root reducer is replaced, and hands its key over to a new slice', () => {
  const store = createStore((state = {}) => state);
  const feature = subStore(store, 'a', counter, ALL);
  store.dispatch(add(1));
  store.replaceReducer(toolkit.combineReducers({ n: counter }));
  store.dispatch(add(10));
  expect(store.getState()).toEqual({ n: 10, a: 11 });
  feature.dispose();
  store.replaceReducer(toolkit.combineReducers({ n: counter, a: counter }));
  store.dispatch(add(100));
  expect(store.getState()).toEqual({ n: 110, a: 111 });
});

it('lives under an Immutable root, and inside another feature', () => {
  const store = createStore(combineReducers({ n: counter }, () => Map()));
  const outer = subStore(store, 'outer', combineReducers({ n: counter }), ALL);
  subStore(outer, 'inner', counter, ALL);
  for (const n of [1, 10]) store.dispatch(add(n));
  expect(store.getState().toObject()).toEqual({ n: 11, outer: { n: 11, inner: 11 } });
});

it('belongs to one of the stores that share a withPaths reducer', () => {
  const reducer = withPaths((state = {}) => state);
  const stores = [1, 2].map(() => fromRedux(toolkit.configureStore({ reducer })));
  subStore(stores[1], 'a', counter, ALL);
  for (const store of stores) store.dispatch(add(1));
  expect(stores.map((store) => store.getState())).toEqual([{}, { a: 1 }]);
});

it('is replayed by time travel', () => {
  const store = createStore((state = {}) => state, instrument());
  subStore(store, 'a', counter, ALL);
  for (const n of [1, 10]) store.dispatch(add(n));
  store.liftedStore.dispatch(ActionCreators.toggleAction(2));
  expect(store.getState()).toEqual({ a: 10 });
});

it.each([
  [{ actions: 'every' }, /actions option to be 'own' or 'all', but received "every"/],
  [{ action: 'all' }, /among actions, exclusive, but received "action"/],
  [ALL, /at \["a"\] already has another actions option/],
])('refuses %o', (options, message) => {
  const store = createStore((state = {}) => state);
  subStore(store, 'a', counter);
  expect(() => subStore(store, 'a', counter, options)).toThrow(message);
});
