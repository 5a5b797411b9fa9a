// What `withPaths` and `fromRedux` do for a store that lacks `pathrx()`.
import { createRequire } from 'node:module';
import { createStore, cursor, fromRedux, ofType, subStore, withPaths } from '@pathrx/store';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { legacy_createStore } from 'redux';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { add, counter } from '../support/counter';
import { exportAndImport } from '../support/dev-tools-log';
import { record } from '../support/recording';
import { storeWithApi, toolkits } from '../support/toolkits';

const commonJs = createRequire(import.meta.url)('@pathrx/store');
const ping = { type: 'ping' };
const keep = (state = {}) => state;
const recorded = { wrap: withPaths, arrange: (defaults) => [...defaults, instrument()] };

afterEach(() => vi.restoreAllMocks());

describe.each(toolkits)('on %s', (_, toolkit) => {
  it.each([
    ['fromRedux alone', {}, (original) => fromRedux(original)],
    ['a sub-store', { wrap: withPaths }, (original) => subStore(original, ['widgets', 'a'], keep)],
  ])("RTK Query's thunks work on %s", async (_, options, extend) => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const { api, original } = storeWithApi(toolkit, options);
    const { dispatch } = extend(original);
    const cached = (n) => api.endpoints.double.select(n)(original.getState()).data;
    expect(await dispatch(api.endpoints.save.initiate('it')).unwrap()).toBe('saved it');
    expect(await dispatch(api.endpoints.double.initiate(1)).unwrap()).toBe(2);
    dispatch(api.util.prefetch('double', 2, {}));
    await dispatch(api.util.getRunningQueryThunk('double', 2));
    await dispatch(api.util.upsertQueryData('double', 3, 30));
    dispatch(api.util.updateQueryData('double', 1, (n) => n + 1));
    expect([1, 2, 3].map(cached)).toEqual([3, 4, 30]);
    dispatch(api.util.patchQueryData('double', 1, [{ op: 'replace', path: [], value: 10 }]));
    expect(cached(1)).toBe(10);
  });

  it("a sub-store's thunk that names RTK Query's endpoints is its own", () => {
    const { api, original } = storeWithApi(toolkit, { wrap: withPaths });
    const local = subStore(original, ['widgets', 'a'], counter);
    const endpointName = 'double';
    const result = local.dispatch((dispatch, getState) => {
      dispatch({ ...add(api.endpoints[endpointName] ? 1 : 0), endpointName, note: 'queryCacheKey' });
      return getState();
    });
    expect(result).toBe(1);
  });

  it('withPaths may come from the ES build, and the rest from the CommonJS build', () => {
    const { original } = storeWithApi(toolkit, { wrap: withPaths });
    commonJs.cursor(original, ['widgets', 'a']).set(1);
    commonJs.subStore(original, 'feature', counter, { actions: 'all' });
    commonJs.subStore(original, ['widgets', 'a'], counter).dispatch(add(10));
    expect(original.getState()).toMatchObject({ widgets: { a: 11 }, feature: 10 });
  });

  it("a sub-store's actions are replayed after DevTools' Export and Import", () => {
    const [first, second] = [1, 2].map(() => storeWithApi(toolkit, recorded).original);
    const [local] = [first, second].map((store) => subStore(store, ['widgets', 'a'], counter));
    for (const n of [1, 10]) local.dispatch(add(n));
    exportAndImport(first, second);
    expect(second.getState().widgets).toEqual({ a: 11 });
  });

  it("action$ has an action and an earlier listener's answer while DevTools are paused, and no replay", () => {
    const { original } = storeWithApi(toolkit, recorded);
    original.dispatch(add(1));
    original.liftedStore.dispatch(ActionCreators.pauseRecording(true));
    const stop = original.subscribe(() => (stop(), original.dispatch(ping)));
    const store = fromRedux(original);
    const { values } = record(store.action$.pipe(ofType('add', 'ping')));
    store.dispatch(add(2));
    original.liftedStore.dispatch(ActionCreators.toggleAction(1));
    expect(values).toEqual([add(2), ping]);
  });
});

it('withPaths asks no idle store for its state while one store goes on dispatching', () => {
  const reducer = withPaths(counter);
  const [busy, idle] = [1, 2].map(() => {
    const original = legacy_createStore(reducer);
    const getState = vi.spyOn(original, 'getState');
    return { original, getState, actions: record(fromRedux(original).action$).values };
  });
  busy.original.dispatch(add(1));
  idle.getState.mockClear();
  busy.original.dispatch(add(2));
  expect(idle.getState).not.toHaveBeenCalled();
  idle.original.dispatch(add(3));
  expect([busy.actions, idle.actions]).toEqual([[add(1), add(2)], [add(3)]]);
});

it('withPaths brings back the features of a createStore whose reducer an enhancer has replaced', () => {
  const injecting = (next) => (reducer, state) => {
    const inner = next(reducer, state);
    return { ...inner, inject: inner.replaceReducer };
  };
  const store = createStore(keep, injecting);
  subStore(store, 'all', counter, { actions: 'all' });
  store.inject(withPaths(keep));
  cursor(store, 'a').set(1);
  store.dispatch(add(2));
  expect(store.getState()).toEqual({ all: 2, a: 1 });
});

it("a feature reduces an action once where an enhancer puts withPaths around createStore's reducer", () => {
  const store = createStore(keep, (next) => (reducer, state) => {
    const inner = next(withPaths(reducer), state);
    inner.replaceReducer(withPaths(reducer));
    return inner;
  });
  subStore(store, 'all', counter, { actions: 'all' });
  store.dispatch(add(1));
  expect(store.getState()).toEqual({ all: 1 });
});

it('a createStore with a cursor is not among the stores that withPaths has to try', () => {
  withPaths(keep)({}, ping);
  const { stores } = globalThis[Symbol.for('pathrx.followers')];
  const before = [...stores.refs()];
  cursor(createStore(keep), 'a').set(1);
  expect([...stores.refs()]).toEqual(before);
});

it.each([
  ['Add the enhancer pathrx()', {}, (pathrx, original) => pathrx.fromRedux(original)],
  [
    'Dispatch it on the root store',
    { wrap: withPaths },
    (pathrx, original) => pathrx.subStore(original, ['widgets', 'a'], keep),
  ],
])("a guess from a thunk's text warns once: %s", async (remedy, options, extend) => {
  vi.resetModules();
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const { api, original } = storeWithApi(toolkits.at(-1)[1], options);
  const store = extend(await import('@pathrx/store'), original);
  store.dispatch(() => {});
  expect(warn).not.toHaveBeenCalled();
  for (const n of [1, 2]) await store.dispatch(api.endpoints.double.initiate(n));
  expect(warn.mock.calls).toEqual([[expect.stringContaining(remedy)]]);
});
