import { combineSlices, configureStore, createSlice } from '@reduxjs/toolkit';
import { combineReducers, legacy_createStore } from 'redux';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { createStore, freezeState, pathrx, subStore, withPaths } from '@pathrx/store';
import {
  launch,
  leftBy,
  memory,
  settle,
  slow,
  storedIn,
  stubChannels,
  useFakeTimeouts,
} from '../../packages/store/src/persist/apps.test.support';

useFakeTimeouts();
afterEach(() => vi.restoreAllMocks());

const n = (state = 0, { type }) => (type === 'tick' ? state + 1 : state);
const cart = createSlice({
  name: 'cart',
  initialState: { items: [], currency: 'EUR', card: '' },
  reducers: { add: (state, { payload }) => void state.items.push(payload) },
});
const addFeature = (store) => ({ store, loadCart: () => subStore(store, 'cart', cart.reducer, { actions: 'all' }) });

describe.each([
  [
    'inject',
    () => {
      const reducer = withPaths(combineSlices({ n }));
      return { store: configureStore({ reducer }), loadCart: () => reducer.inject(cart) };
    },
  ],
  ['a feature in a Redux store', () => addFeature(legacy_createStore(withPaths(combineReducers({ n }))))],
  ['a feature with pathrx()', () => addFeature(legacy_createStore(combineReducers({ n }), pathrx()))],
  ['a feature in a frozen store', () => addFeature(createStore(combineReducers({ n }), freezeState()))],
])('a slice that comes by %s', (_, makeStore) => {
  const options = { sync: true, exclude: [['cart', 'card']] };
  const withItems = (...items) => ({ items, currency: 'EUR', card: '' });

  function open(storage) {
    // Redux warns of the stored slice that has no reducer yet.
    vi.spyOn(console, 'error').mockImplementation(() => {});
    const { store, loadCart } = makeStore();
    return { ...launch(storage, null, options, store), loadCart, dispatch: store.dispatch };
  }

  it.each([
    ['after the read', (storage) => storage],
    ['during the read', slow],
  ])('is restored when it comes %s', async (_, wrap) => {
    stubChannels();
    const storage = await leftBy({ n: 1, cart: { items: ['old'] } });
    const app = open(wrap(storage));
    app.dispatch({ type: 'tick' });
    app.loadCart();
    app.dispatch(cart.actions.add('new'));
    await settle();
    expect([app.state(), app.errors]).toEqual([{ n: 2, cart: withItems('old', 'new') }, []]);
    expect(storedIn(storage)).toEqual({ n: 2, cart: { items: ['old', 'new'], currency: 'EUR' } });
  });

  it('has what another tab stored while it was not loaded', async () => {
    stubChannels();
    const storage = await leftBy({ n: 1, cart: { items: ['old'] } });
    const [a, b] = [open(storage), open(storage)];
    a.loadCart();
    a.dispatch(cart.actions.add('a'));
    b.dispatch({ type: 'tick' });
    await settle();
    b.loadCart();
    b.dispatch(cart.actions.add('b'));
    await settle();
    const all = { n: 2, cart: withItems('old', 'a', 'b') };
    expect([a.state(), b.state(), a.errors, b.errors]).toEqual([all, all, [], []]);
  });

  it("is restored when another tab's change is the first action that it sees", async () => {
    stubChannels();
    const storage = await leftBy({ n: 1, cart: { items: ['old'] } });
    const [a, b] = [open(storage), open(storage)];
    b.loadCart();
    a.dispatch({ type: 'tick' });
    await settle();
    expect([b.state(), b.errors]).toEqual([{ n: 2, cart: withItems('old') }, []]);
  });

  it.each([0, 1])('does not come back after a purge in tab %i', async (tab) => {
    stubChannels();
    const storage = await leftBy({ n: 1, cart: { items: ['old'] } });
    const tabs = [open(storage), open(storage)];
    tabs[tab].purge();
    await settle();
    tabs[0].loadCart();
    tabs[0].dispatch(cart.actions.add('new'));
    await settle();
    expect([tabs[0].state().cart, storedIn(storage).cart.items]).toEqual([withItems('new'), ['new']]);
  });
});

describe('looking out for slices', () => {
  const addKey = (state = {}, { type, key }) => (type === 'add' ? { ...state, [key]: 1 } : state);

  it('does not count the keys of a large root at each dispatch', () => {
    const rows = Object.fromEntries(Array.from({ length: 5000 }, (_, i) => [`row ${i}`, i]));
    const { store } = launch(memory(), null, {}, createStore(addKey, rows));
    store.dispatch({ type: 'add', key: 'first' });
    const keys = vi.spyOn(Object, 'keys');
    for (const key of 'abc') store.dispatch({ type: 'add', key });
    expect(keys.mock.calls.filter(([object]) => 'row 0' in object).length).toBe(0);
  });

  it('does not run the reducer of a store that is not persisted', () => {
    const app = launch(memory(), {});
    const reducer = vi.fn(addKey);
    const other = legacy_createStore(withPaths(reducer));
    reducer.mockClear();
    other.dispatch({ type: 'add', key: 'a' });
    app.stop();
    expect(reducer).toHaveBeenCalledTimes(1);
  });
});
