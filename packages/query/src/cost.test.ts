import { select } from '@pathrx/select';
import { SortedMap } from '@pathrx/sorted';
import { List, Map as ImmutableMap, OrderedMap } from 'immutable';
import { BehaviorSubject, switchMap } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { record, reduxLike } from '../../../test/support/recording';
import { count, max, query } from '.';

const SIZE = 2000;
const pairs = Array.from({ length: SIZE }, (_, id) => [id, { group: id % 100, n: id }]);
const stateOf = (rows = ImmutableMap(pairs)) => ({ rows, groups: ImmutableMap([[7, 'seven']]), from: 0 });
const edited = (state, id, n) => ({ ...state, rows: state.rows.update(id, (row) => ({ ...row, n })) });

/** A pipeline with every operator. `calls` returns how often each function has run since the last call of `calls`. */
function pipeline() {
  let counts = {};
  const counted = (name, fn) => {
    return (...args) => {
      counts[name] = (counts[name] ?? 0) + 1;
      return fn(...args);
    };
  };
  const kept = query('rows').where(['from'], (from) => counted('where', (row) => row.n >= from));
  const joined = kept.map(counted('map', (row) => ({ ...row }))).join(
    query('groups'),
    (row) => row.group,
    counted('join', (row, name) => ({ ...row, name })),
  );
  const groups = joined.groupBy(counted('groupBy', (row) => row.group));
  const perGroup = groups.aggregate({ rows: count(), most: max(counted('max', (row) => row.n)) });
  const sorted = joined.orderBy(counted('orderBy', (row) => row.n));
  const calls = () => {
    const taken = counts;
    counts = {};
    return taken;
  };
  return { kept, perGroup, sorted, calls, ends: [kept, groups, perGroup, sorted.window(0, 5), sorted.window(9, 5)] };
}
const each = (times) =>
  Object.fromEntries('where map join groupBy max orderBy'.split(' ').map((name) => [name, times]));
const subscribe = (store, selectors) => selectors.map((selector) => record(select(store, selector)));

describe('one changed row runs each function once, however many queries share it', () => {
  const rows = pairs.map(([, row]) => row);
  const row = { group: 5, n: 9999 };
  it.each([
    ['Map', ImmutableMap(pairs), (map) => map.set(5, row)],
    ['OrderedMap', OrderedMap(pairs), (map) => map.set(5, row)],
    ['SortedMap', SortedMap(pairs), (map) => map.set(5, row)],
    ['List', List(rows), (list) => list.set(5, row)],
    ['array', rows, (array) => array.with(5, row)],
    ['object', { ...rows }, (object) => ({ ...object, 5: row })],
    ['native Map', new Map(pairs), (map) => new Map(map).set(5, row)],
  ])('in a %s', (_, collection, edit) => {
    const { ends, calls } = pipeline();
    const store = reduxLike(stateOf(collection));
    subscribe(store, ends);
    expect(calls()).toEqual(each(SIZE));
    store.set({ ...store.getState(), rows: edit(collection) });
    expect(calls()).toEqual(each(1));
  });

  it('in direct calls, and when one of them has missed most states', () => {
    const { ends, perGroup, calls } = pipeline();
    let state = stateOf();
    ends.forEach((end) => end(state));
    calls();
    state = edited(state, 5, 9999);
    ends.forEach((end) => end(state));
    expect(calls()).toEqual(each(1));
    for (let n = 0; n < SIZE; n++) {
      state = edited(state, 5, n);
      perGroup(state);
    }
    calls();
    ends.forEach((end) => end(state));
    expect(calls()).toEqual({ orderBy: 1 });
  });

  it('in each of two stores', () => {
    const { ends, calls } = pipeline();
    const stores = [reduxLike(stateOf()), reduxLike(stateOf(List(rows.toReversed())))];
    const seen = stores.map((store) => subscribe(store, ends));
    calls();
    stores.forEach((store) => store.set(edited(store.getState(), 5, 9999)));
    stores.forEach((store, i) =>
      ends.forEach((end, j) => expect(end(store.getState())).toBe(seen[i][j].values.at(-1))),
    );
    expect(calls()).toEqual(each(2));
  });

  it('when a listener calls the query before the subscribers have heard', () => {
    const { ends, calls } = pipeline();
    const store = reduxLike(stateOf());
    store.subscribe(() => ends.forEach((end) => end(store.getState())));
    subscribe(store, ends);
    calls();
    store.set(edited(store.getState(), 5, 9999));
    expect(calls()).toEqual(each(1));
  });
});

it('runs nothing when something else changes, and only the rows that refer to a changed row', () => {
  const { ends, calls } = pipeline();
  const store = reduxLike(stateOf());
  subscribe(store, ends);
  calls();
  store.set({ ...store.getState(), other: 1 });
  expect(calls()).toEqual({});
  store.set({ ...store.getState(), groups: ImmutableMap([[7, 'VII']]) });
  expect(calls()).toEqual({ join: 20, groupBy: 20, max: 20, orderBy: 20 });
});

it('makes one pass for a changed input, and passes on only the rows that it lets in or out', () => {
  const { ends, calls } = pipeline();
  const store = reduxLike({ ...stateOf(), from: 3 });
  subscribe(store, ends);
  calls();
  store.set({ ...store.getState(), from: 0 });
  expect(calls()).toEqual({ ...each(3), where: SIZE });
});

it('compares O(log n) sort keys for a changed row', () => {
  const compare = vi.fn((a, b) => a - b);
  const top = query('rows').orderBy((row) => row.n, compare);
  const state = stateOf();
  top.window(0, 5)(state);
  compare.mockClear();
  top.window(0, 5)(edited(state, 1500, -1));
  expect(compare.mock.calls.length).toBeLessThan(30);
});

it('reads only the changed group for the subscribers of all groups', () => {
  const perId = query('rows')
    .groupBy((_, id) => id)
    .aggregate({ most: max((row) => row.n) });
  const store = reduxLike(stateOf());
  const seen = subscribe(
    store,
    pairs.map(([id]) => perId.at([id, 'most'])),
  );
  const next = edited(store.getState(), 5, 9999);
  const get = vi.spyOn(ImmutableMap.prototype, 'get');
  store.set(next);
  const reads = get.mock.calls.length;
  get.mockRestore();
  expect(reads).toBeLessThan(10);
  expect(seen.filter(({ values }) => values.length > 1)).toMatchObject([{ values: [5, 9999] }]);
});

it('builds nothing twice when a call comes before the subscription, or one window follows another', async () => {
  const { sorted, calls } = pipeline();
  const store = reduxLike(stateOf());
  const rendered = sorted.window(0, 5)(store.getState());
  const offset$ = new BehaviorSubject(0);
  const seen = record(offset$.pipe(switchMap((offset) => select(store, sorted.window(offset, 5)))));
  for (const offset of [10, 20]) {
    offset$.next(offset);
    await Promise.resolve();
  }
  expect(seen.values[0]).toBe(rendered);
  expect(seen.values.map((page) => page[0][0])).toEqual([0, 10, 20]);
  expect(calls()).toEqual({ where: SIZE, map: SIZE, join: SIZE, orderBy: SIZE });
});
