import { applyMiddleware, createStore, cursor, pathrx, subStore, withPaths } from '@pathrx/store';
import * as decorators from '@pathrx/store/decorators';
import { thunk } from 'redux-thunk';
import { beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { record } from '../support/recording';
import { storeWithApi, toolkits } from '../support/toolkits';
import { builds, load } from './compile';

const { bindStore, WithSubStore } = decorators;

describe.each(builds)('%s', (name, compile, dialect) => {
  let Row, PinnedRow, store;
  const rowAt = (id) => Object.assign(bindStore(new Row(), store), { id });
  beforeAll(() => {
    ({ Row, PinnedRow } = load(new URL('rows.fixture.ts', import.meta.url), compile, dialect, {
      '@pathrx/store/decorators': decorators,
    }));
  }, 60_000);
  beforeEach(() => {
    store = createStore((state = { rows: { b: { n: 10 }, c: { n: 20 } } }) => state, applyMiddleware(thunk));
  });

  it('selects and dispatches at the path of each instance, and of a subclass', () => {
    const rows = [rowAt('a'), rowAt('b'), bindStore(new PinnedRow(), store)];
    const seen = rows.map((row) => record(row.n$));
    for (const row of [...rows, rows[0]]) row.add();
    expect(seen.map(({ values }) => values)).toEqual([
      [0, 1, 2],
      [10, 11],
      [0, 1],
    ]);
    expect(store.getState().pinned).toEqual({ n: 1 });
  });

  it('waits for a path, and follows it without a stray value from the old one', () => {
    const row = rowAt(undefined);
    const { values } = record(row.n$);
    expect(() => row.add()).toThrow(/base path is not known yet/);
    row.id = 'b';
    store.dispatch({ type: 'anything' });
    row.id = 'c';
    cursor(store, ['rows', 'b', 'n']).set(-1);
    row.id = 'b';
    row.add();
    expect(values).toEqual([10, 20, -1, 0]);
    expect(Object.keys(store.getState().rows)).toEqual(['b', 'c']);
  });

  it.skipIf(name.endsWith('standard fields'))('notices a new path when the field is read, as a template does', () => {
    const row = rowAt('b');
    const { values } = record(row.n$);
    row.id = 'c';
    void row.n$;
    expect(values).toEqual([10, 20]);
  });

  it.each([undefined, null])('takes the path %s as not known yet, and follows an array that is reused', (unknown) => {
    const row = Object.assign(rowAt('b'), { basePath: () => unknown });
    const seen = record(row.n$);
    const path = ['rows'];
    row.basePath = () => path;
    for (const id of ['b', 'c']) {
      path[1] = id;
      store.dispatch({ type: 'anything' });
    }
    expect(seen).toMatchObject({ values: [10, 20], errors: [] });
  });

  it('frees its path when nobody is subscribed, yet lets a thunk finish', async () => {
    const row = rowAt('b');
    const seen = record(row.n$);
    const useOtherReducer = () => subStore(store, ['rows', 'b'], (state) => state).dispose();
    expect(useOtherReducer).toThrow(/another reducer/);
    const finished = new Promise((resolve) => row.addLater(resolve));
    seen.stop();
    useOtherReducer();
    expect(await finished).toEqual({ n: 11 });
  });

  it.each(toolkits)('treats thunks as a sub-store does, on %s', async (_, toolkit) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    const rowIn = ({ original }) => Object.assign(bindStore(new Row(), original), { basePath: () => ['widgets', 'a'] });
    const released = storeWithApi(toolkit, { wrap: withPaths });
    const { double } = released.api.endpoints;
    rowIn(released).run(double.initiate(2));
    await vi.waitFor(() => expect(double.select(2)(released.original.getState()).data).toBe(4));

    const seen = [];
    const enhanced = storeWithApi(toolkit, { arrange: (defaults) => [...defaults, pathrx()] });
    rowIn(enhanced).run((_, getState) => seen.push({ inversePatches: getState() }));
    expect(seen).toEqual([{ inversePatches: { n: 0 } }]);
    warn.mockRestore();
  });

  it('completes with the store, even without a path', () => {
    const seen = [rowAt('b'), rowAt(undefined)].map((row) => record(row.n$));
    store.destroy();
    expect(seen.map(({ isComplete }) => isComplete)).toEqual([true, true]);
  });

  it('names a bad path and a missing method', () => {
    const row = rowAt('b');
    row.basePath = () => 'rows.b';
    expect(record(row.n$).errors[0].message).toMatch(/base path to be an array of keys/);
    row.basePath = undefined;
    expect(() => row.add()).toThrow(/method basePath, which basePathMethodName names, to be a function/);
  });
});

it('refuses options without a reducer', () => {
  expect(() => WithSubStore({ basePathMethodName: 'path' })).toThrow(/localReducer to be a function/);
});
