import { combineSlices, configureStore, createSlice } from '@reduxjs/toolkit';
import * as Redux from 'redux';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { combineReducers, createStore, pathrx, subStore, withPaths } from '@pathrx/store';
import { add, counter } from '../support/counter';
import {
  launch,
  memory,
  settle,
  slow,
  storedIn,
  stubChannels,
  useFakeTimeouts,
} from '../../packages/store/src/persist/apps.test.support';

useFakeTimeouts();
// Redux warns of a key that it has no reducer for.
beforeEach(() => vi.spyOn(console, 'error').mockImplementation(() => {}).mockRestore);

const cart = (initialState) =>
  createSlice({
    name: 'cart',
    initialState,
    reducers: {
      put: (state) => void state.count++,
      untag: (state) => void delete state.tags.sale,
    },
  });
const first = { count: 0, tags: { sale: 1 } };
const put = { type: 'cart/put' };

/** Each makes a store, and the function that loads the slice and gives the `dispatch` for it. */
const replacing = (create, combine, wrap) => () => {
  const store = create(wrap(combine({ counter })));
  return [store, ({ reducer }) => (store.replaceReducer(wrap(combine({ counter, cart: reducer }))), store.dispatch)];
};
const injecting = (create) => () => {
  const reducer = combineSlices({ counter });
  const store = create(reducer);
  return [store, (slice) => (reducer.inject(slice), store.dispatch)];
};

describe.each([
  ['inject on Redux Toolkit', injecting((reducer) => configureStore({ reducer: withPaths(reducer) }))],
  [
    'inject with pathrx()',
    injecting((reducer) => configureStore({ reducer, enhancers: (defaults) => defaults().concat(pathrx()) })),
  ],
  [
    'replaceReducer with pathrx()',
    replacing(
      (reducer) => Redux.legacy_createStore(reducer, pathrx()),
      Redux.combineReducers,
      (reducer) => reducer,
    ),
  ],
  ['inject on a pathrx store', injecting(createStore)],
  [
    "replaceReducer with Redux's combineReducers",
    replacing(Redux.legacy_createStore, Redux.combineReducers, withPaths),
  ],
  ["replaceReducer with pathrx's", replacing(createStore, combineReducers, (reducer) => reducer)],
  [
    'a sub-store',
    () => {
      const store = createStore(combineReducers({ counter }));
      return [store, ({ reducer }) => subStore(store, 'cart', reducer).dispatch];
    },
  ],
  [
    'a sub-store that hears all actions',
    () => {
      const store = createStore(combineReducers({ counter }));
      return [store, ({ reducer }) => (subStore(store, 'cart', reducer, { actions: 'all' }), store.dispatch)];
    },
  ],
])('a slice that comes by %s', (_, create) => {
  function visit(storage, options) {
    const [store, load] = create();
    return { ...launch(storage, null, options, store), load: (initial = first) => load(cart(initial)) };
  }

  async function shopped() {
    const storage = memory();
    const app = visit(storage);
    const dispatch = app.load();
    [put, put, { type: 'cart/untag' }].forEach((action) => dispatch(action));
    await app.flush();
    app.stop();
    return storage;
  }

  it('outlasts a visit without it, and is restored with new defaults and without removed ones', async () => {
    const storage = await shopped();
    const without = visit(storage);
    without.store.dispatch(add(1));
    await without.flush();

    const app = visit(storage);
    app.load({ ...first, coupon: 'new' })(put);
    const all = { counter: 1, cart: { count: 3, tags: {}, coupon: 'new' } };
    expect(app.state()).toEqual(all);
    await settle();
    expect([storedIn(storage), without.errors, app.errors]).toEqual([all, [], []]);
  });

  it('is restored if it comes during a slow read', async () => {
    const app = visit(slow(await shopped()));
    app.load({ ...first, coupon: 'new' })({ type: 'other' });
    await settle();
    expect([app.state().cart, app.errors]).toEqual([{ count: 2, tags: {}, coupon: 'new' }, []]);
  });

  it('is restored if it comes during a write', async () => {
    const storage = await shopped();
    const app = visit(slow(storage));
    await settle();
    app.store.dispatch(add(1));
    await vi.advanceTimersByTimeAsync(1500);
    app.load({ ...first, coupon: 'new' })(put);
    await settle();
    expect([storedIn(storage), app.errors]).toEqual([{ counter: 1, cart: { count: 3, tags: {}, coupon: 'new' } }, []]);
  });

  it('reports and backs up a field of another kind', async () => {
    const storage = await shopped();
    const text = storage.items.app;
    const app = visit(storage);
    app.load({ count: 0, tags: [] })(put);
    await settle();
    expect([app.state().cart, storage.items['app.backup']]).toEqual([{ count: 3, tags: [] }, text]);
    expect(app.errors).toMatchObject([{ code: 'mismatch', dropped: [{ path: ['cart', 'tags'], value: {} }] }]);
  });

  it('does not put its defaults over what another tab has stored since', async () => {
    const storage = memory();
    const [a, b] = [visit(storage), visit(storage)];
    a.load()(put);
    await settle();
    b.load()({ type: 'cart/untag' });
    await settle();
    expect([storedIn(storage).cart, b.errors]).toEqual([{ count: 1, tags: {} }, []]);
  });

  it('is left alone by a synced tab that has not loaded it', async () => {
    stubChannels();
    const storage = memory();
    const [a, b] = [visit(storage, { sync: true }), visit(storage, { sync: true })];
    a.load()(put);
    await settle();
    b.store.dispatch(add(1));
    await settle();
    expect([a.state().cart.count, a.state().counter, storage.setItem.mock.calls.length]).toEqual([1, 1, 2]);
    b.load()(put);
    await settle();
    expect([a.state().cart.count, a.errors, b.errors]).toEqual([2, [], []]);
  });
});

it('a sub-store leaves state as it is that the app has just made for it', async () => {
  const app = launch(memory(), {});
  app.at('cart').set({ count: 5, tags: {} });
  await app.flush();
  expect(subStore(app.store, 'cart', cart(first).reducer).getState()).toEqual({ count: 5, tags: {} });
});

it('a sub-store whose state was removed starts afresh, and leaves no note', async () => {
  const storage = memory();
  const app = launch(storage, {});
  const open = () => subStore(app.store, ['widgets', 'a'], counter);
  open().dispatch(add(4));
  await app.flush();
  app.at('widgets', 'a').remove();
  await app.flush();
  expect([JSON.parse(storage.items.app).removed, open().getState()]).toEqual([undefined, 0]);
});
