import { setIn } from '@pathrx/select';
import * as I5 from 'immutable';
import I3 from 'immutable3';
import * as I4 from 'immutable4';
import { createElement } from 'react';
import { describe, expect, it } from 'vitest';
import { record } from '../../../test/support/recording';
import { createStore, cursor, derive, freezeState } from './index';

const applying = (state, { change }) => (change ? change(state) : state);
const frozenStore = (state) => createStore(applying, state, freezeState());
const change = (store, change) => store.dispatch({ type: 'change', change });

it('makes a mutation throw, in a reducer and in a subscriber', () => {
  const store = frozenStore({ user: { name: 'a' }, tags: [] });
  expect(() => change(store, (state) => ((state.user.name = 'b'), { ...state }))).toThrow(/read only property 'name'/);
  const frozenWhenHeard = [];
  store.select('tags').subscribe((tags) => frozenWhenHeard.push(Object.isFrozen(tags)));
  change(store, (state) => ({ ...state, tags: ['new'] }));
  expect([frozenWhenHeard, store.getState().user.name]).toEqual([[true, true], 'a']);
});

it('refuses to change a native Map or Set, which can still be copied', () => {
  const store = frozenStore({ m: new Map([['a', {}]]), s: new Set([[]]) });
  const { m, s } = store.getState();
  expect(() => m.set('b', 1)).toThrow(/set\(\) would change a Map or Set.*Change a copy/);
  expect(() => s.clear()).toThrow(/clear\(\)/);
  expect([m.get('a'), ...s].map(Object.isFrozen)).toEqual([true, true]);
  cursor(store, ['m', 'b']).set(1);
  expect([m.size, store.getState().m.size]).toEqual([1, 2]);
});

describe.each([
  ['3.8', I3],
  ['4', I4],
  ['5', I5],
])('in Immutable %s', (_, { List, Map, OrderedMap, Range, Record, Set }) => {
  it('freezes the plain data inside, and leaves the collections working', () => {
    const rows = [{}, {}, {}, {}, {}, {}];
    const state = Map({
      list: List([rows[0]]),
      set: Set([rows[1]]),
      record: Record({ row: null })({ row: rows[2] }),
      ordered: OrderedMap({ a: rows[3] }),
      endless: Range(0, Infinity),
    });
    const store = frozenStore(state);
    change(store, (next) => next.update('list', (list) => list.push(rows[4])).setIn(['ordered', 'b'], rows[5]));
    expect(rows.map(Object.isFrozen)).toEqual(rows.map(() => true));
    const finite = store.getState().remove('endless');
    expect([...finite.values()].some(Object.isFrozen)).toBe(false);
    expect(finite.hashCode()).toEqual(expect.any(Number));
  });

  it('looks only at the rows that changed', () => {
    let looks = 0;
    const row = () => new Proxy({}, { getPrototypeOf: () => (looks++, Object.prototype) });
    const store = frozenStore({ rows: Map(Array.from({ length: 5000 }, (_, i) => [i, row()])) });
    looks = 0;
    const added = row();
    change(store, (state) => setIn(state, ['rows', 7], added));
    expect(Object.isFrozen(added)).toBe(true);
    expect(looks).toBeLessThan(50);
  });
});

it('leaves class instances and React elements alone, and ends on cycles and at any depth', () => {
  const service = new (class {
    cache = {};
  })();
  const cyclic = { service, when: new Date(), bytes: new Uint8Array(1), element: createElement('p') };
  cyclic.self = cyclic;
  const bottom = {};
  const deep = Array.from({ length: 50_000 }).reduce((below) => ({ below }), bottom);
  frozenStore({ cyclic, deep });
  expect([cyclic, bottom, service, service.cache, cyclic.element._store].map(Object.isFrozen)).toEqual([
    true,
    true,
    false,
    false,
    false,
  ]);
});

describe('without it, after a reducer has mutated', () => {
  it('a new subscription starts from what is really in the state, and the old ones follow at the next change', () => {
    const store = createStore(applying, { user: { name: 'a' } });
    const old = record(store.select(['user', 'name']));
    change(store, (state) => ((state.user.name = 'b'), { ...state }));
    const later = [['user', 'name'], derive([['user', 'name']], (name) => name)].map((selector) =>
      record(store.select(selector)),
    );
    change(store, (state) => ({ ...state }));
    expect([old, ...later].map(({ values }) => values)).toEqual([['a', 'b'], ['b'], ['b']]);
  });

  it('a getter that makes a fresh object is no mutation', () => {
    class Cart {
      get items() {
        return [];
      }
    }
    const store = createStore(applying, { cart: new Cart() });
    const [first] = [1, 2].map(() => record(store.select(['cart', 'items'])));
    expect(first.values).toHaveLength(1);
  });
});
