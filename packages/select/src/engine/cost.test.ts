import * as I5 from 'immutable';
import I3 from 'immutable3';
import * as I4 from 'immutable4';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { record, reduxLike } from '../../../../test/support/recording';
import { changedKeys } from '../diff/changed-keys';
import { array } from '../containers/array';
import { immutable } from '../containers/immutable';
import { nativeMap } from '../containers/native-map';
import { object } from '../containers/object';
import { diffStrategy } from '../extend';
import { changes, derive, select, setIn } from '../index';
import { PathNode } from './path-node';

const readSpies = [array, immutable, nativeMap, object].map((container) => vi.spyOn(container, 'read'));
const resetReads = () => readSpies.forEach((spy) => spy.mockClear());
const countReads = () => readSpies.reduce((sum, spy) => sum + spy.mock.calls.length, 0);
afterEach(() => vi.clearAllMocks());

const ROWS = 10_000;
const ids = Array.from({ length: ROWS }, (_, i) => i);

/** Watches the given keys of `rows`, moves to `next`, and reports who woke and how many keys were read for that. */
function measure(rows, keys, next, selectorFor = (key) => ['rows', key]) {
  const store = reduxLike({ rows });
  let woken = 0;
  for (const key of keys) select(store, selectorFor(key)).subscribe(() => woken++);
  woken = 0;
  resetReads();
  store.set({ rows: next });
  return { woken, reads: countReads() };
}

describe.each([
  ['3.8', I3],
  ['4', I4],
  ['5', I5],
])('with Immutable %s', (_, I) => {
  const keyed = (Type, keyOf) => [() => Type(ids.map((i) => [keyOf(i), i])), keyOf];
  const name = (i) => `row${i}`;

  it.each([
    ['Map', ...keyed(I.Map, name)],
    ['Map with negative keys', ...keyed(I.Map, (i) => -i - 0.5)],
    ['Map with value-object keys', ...keyed(I.Map, (i) => I.List([i]))],
    ['Map with Date keys', ...keyed(I.Map, (i) => new Date(i + 1))],
    ['OrderedMap', ...keyed(I.OrderedMap, name)],
    ['List', () => I.List(ids), (i) => i],
    ['List read by strings', () => I.List(ids), String],
    ['Record', () => new (I.Record(Object.fromEntries(ids.map((i) => [name(i), i]))))(), name],
    ['array', () => ids, (i) => i],
  ])('one change among 10,000 watched rows of a %s reads a handful', (_, make, keyOf) => {
    const rows = make();
    const { woken, reads } = measure(rows, ids.map(keyOf), setIn(rows, [keyOf(4321)], 'changed'));
    expect(woken).toBe(1);
    expect(reads).toBeGreaterThan(1);
    expect(reads).toBeLessThanOrEqual(5);
  });

  it('pushing to a List and deleting from a Map name a few keys, while its tree keeps its height', () => {
    let [list, map] = [I.List(), I.Map(ids.slice(0, 1024).map((i) => [name(i), i]))];
    for (let i = 0; i < 1024; i++) {
      expect(changedKeys(list, (list = list.push(i)), ROWS).length).toBeLessThanOrEqual(33);
      expect(changedKeys(map, (map = map.remove(name(i))), ROWS).length).toBeLessThanOrEqual(8);
    }
  });

  it('a few subscribers of a Map that is replaced whole cost the few', () => {
    const [rows, next] = [0, 1].map((step) => I.Map(ids.map((i) => [i, i + step])));
    expect(measure(rows, ids.slice(0, 50), next)).toEqual({ woken: 50, reads: 51 });
    expect(changedKeys(rows, next, 50)).toBeUndefined();
    expect(changedKeys(I.List(ids), I.List(ids).reverse().toList(), 50)).toBeUndefined();
  });

  it('changes() reads only the changed row', () => {
    const store = reduxLike(I.Map(ids.map((i) => [i, i])));
    const { values } = record(changes(store, []));
    resetReads();
    store.set(store.getState().set(5, 'five'));
    expect(values[1]).toEqual([{ key: 5, kind: 'updated', previous: 5, value: 'five' }]);
    expect(countReads()).toBe(2);
  });
});

it('one changed input among 10,000 derives runs one of them', () => {
  const rows = I5.Map(ids.map((i) => [i, i]));
  const combine = vi.fn((row) => [row]);
  expect(measure(rows, ids, rows.set(1, 'one'), (key) => derive([['rows', key]], combine))).toEqual({
    woken: 1,
    reads: 2,
  });
  expect(combine).toHaveBeenCalledTimes(ROWS + 1);
});

it('an unchanged branch is not entered', () => {
  expect(measure(ids, ids, ids)).toEqual({ woken: 0, reads: 1 });
});

it('a long array with few watchers is not scanned', () => {
  expect(changedKeys(ids, [...ids], 20)).toBeUndefined();
});

it('a container with a diffStrategy is asked which keys changed', () => {
  const next = { ...ids, 7: 'seven', [diffStrategy]: vi.fn(() => [7]) };
  const rows = { ...ids };
  expect(measure(rows, ids, next)).toEqual({ woken: 1, reads: 2 });
  const [previous, limit, watched] = next[diffStrategy].mock.calls[0];
  expect([previous === rows, limit < ROWS, [...watched.keys()]]).toEqual([true, true, ids]);
});

describe('an unfamiliar layout is read through the public get', () => {
  const some = ids.slice(0, 100);
  const fake = (brand, layout) => {
    const prototype = {
      '@@__IMMUTABLE_ITERABLE__@@': true,
      [`@@__IMMUTABLE_${brand}__@@`]: true,
      get(key) {
        return this.data[key];
      },
    };
    return (data) => Object.assign(Object.create(prototype), { data, size: data.length }, layout());
  };

  it.each([
    ['no tree', fake('MAP', () => ({}))],
    ['unknown nodes', fake('MAP', () => ({ _root: { children: [] } }))],
    ['a B-tree branch', fake('MAP', () => ({ _root: { entries: [], nodes: [] } }))],
    ['a B-tree leaf', fake('MAP', () => ({ _root: { entries: [], nodes: undefined } }))],
    ['unknown list nodes', fake('LIST', () => ({ _level: 5, _origin: 0, _root: {}, _tail: {} }))],
  ])('%s', (_, make) => {
    expect(measure(make(some), some, make(some.with(3, 'changed')))).toEqual({ woken: 1, reads: 101 });
  });

  it('a Record with its own get, or with numbers for field names', () => {
    const fields = ['a', 'b', 'c', 'd', 'e', 'f', 'g', 'h', 'i', 7];
    class Mirrored extends I5.Record(Object.fromEntries(fields.map((field) => [field, 0]))) {
      get() {
        return super.get('a');
      }
    }
    expect(measure(new Mirrored(), fields, new Mirrored({ a: 1 })).woken).toBe(fields.length);
    const Plain = Object.getPrototypeOf(Mirrored);
    expect(measure(new Plain(), fields, new Plain({ 7: 1 })).woken).toBe(1);
  });
});

it('a released node leaves nothing in the trie', () => {
  const root = new PathNode({ prune() {} });
  const leaves = [-1, 'a', I5.List([1]), I5.List([1]), NaN].map((key) => root.nodeAt(['rows', key, 'below']));
  const { children } = root.nodeAt(['rows']);
  for (const leaf of leaves) leaf.release();
  expect([children.byKey.size, children.byAlias.size, root.onlyChild]).toEqual([0, 0, undefined]);
});
