import { applyMiddleware, createStore, fromRedux, ofType, runEffect, subStore, withPaths } from '@pathrx/store';
import { combineReducers, configureStore, createAsyncThunk } from '@reduxjs/toolkit';
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query';
import { thunk } from 'redux-thunk';
import { map } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { record } from '../support/recording';

const keep = (state = {}) => state;

function setUp(create) {
  const api = createApi({
    baseQuery: fakeBaseQuery(),
    endpoints: (build) => ({
      double: build.query({ queryFn: (n) => ({ data: 2 * n }) }),
      save: build.mutation({ queryFn: (text) => ({ data: `saved ${text}` }) }),
    }),
  });
  return { api, store: create(combineReducers({ api: api.reducer, widgets: keep }), api.middleware) };
}

const toolkit = (reducer, added) => configureStore({ reducer, middleware: (defaults) => defaults().concat(added) });
const routes = {
  createStore: (reducer, added) => createStore(reducer, applyMiddleware(thunk, added)),
  fromRedux: (reducer, added) => fromRedux(toolkit(reducer, added)),
  'fromRedux with withPaths': (reducer, added) => fromRedux(toolkit(withPaths(reducer), added)),
};

describe.each([
  ...Object.entries(routes),
  ['a sub-store', (reducer, added) => subStore(routes.createStore(reducer, added), ['widgets', 'a'], keep)],
])("RTK Query's thunks, dispatched on %s", (_, create) => {
  it('query and mutate', async () => {
    const { api, store } = setUp(create);
    expect(await store.dispatch(api.endpoints.double.initiate(4)).unwrap()).toBe(8);
    expect(await store.dispatch(api.endpoints.save.initiate('it')).unwrap()).toBe('saved it');
  });

  it("work from inside the app's own thunk", async () => {
    const { api, store } = setUp(create);
    expect(await store.dispatch((dispatch) => dispatch(api.endpoints.double.initiate(5)).unwrap())).toBe(10);
  });

  it('find the running queries, and the cache', async () => {
    const { api, store } = setUp(create);
    store.dispatch(api.util.prefetch('double', 1, {}));
    const running = store.dispatch(api.util.getRunningQueriesThunk());
    expect((await Promise.all(running)).map(({ data }) => data)).toEqual([2]);
    const { patches } = store.dispatch(api.util.updateQueryData('double', 1, (n) => n + 1));
    expect(patches).toEqual([{ op: 'replace', path: [], value: 3 }]);
  });
});

it.each(Object.entries(routes))('an effect on %s starts a query', async (_, create) => {
  const { api, store } = setUp(create);
  const load = map(() => api.endpoints.double.initiate(3));
  runEffect(store, (action$) => action$.pipe(ofType('load'), load));
  const { values } = record(store.select(['api', 'queries', 'double(3)', 'data']));
  store.dispatch({ type: 'load' });
  await vi.waitFor(() => expect(values).toEqual([undefined, 6]));
});

it("without withPaths, action$ still has the actions of the app's own thunks", async () => {
  const { store } = setUp(routes.fromRedux);
  const { values } = record(store.action$);
  await store.dispatch(createAsyncThunk('load', async () => 1)());
  expect(values.map(({ type }) => type)).toEqual(['load/pending', 'load/fulfilled']);
});

it("a thunk that only reads like RTK Query's is the sub-store's own, where there is no RTK Query", () => {
  const local = subStore(createStore(keep, applyMiddleware(thunk)), 'a', (state = { queryCacheKey: 1 }) => state);
  expect(local.dispatch((_, getState) => getState().queryCacheKey)).toBe(1);
});

it('with withPaths, a thunk gets the very dispatch that middleware has', () => {
  let original;
  const store = routes['fromRedux with withPaths'](keep, ({ dispatch }) => {
    original = dispatch;
    return (next) => next;
  });
  store.dispatch({ type: 'first' });
  expect(store.dispatch((dispatch) => dispatch)).toBe(original);
});
