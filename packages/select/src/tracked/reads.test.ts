import { fromJS, List, Map as ImmutableMap, Range, Record, Set as ImmutableSet } from 'immutable';
import * as Immutable3 from 'immutable3';
import * as Immutable4 from 'immutable4';
import { types } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { trackSelectors } from '.';
import { getIn, select, shallowEqual } from '..';
import { record, reduxLike } from '../../../../test/support/recording';
import { FILLER, tableOf, watchTracked } from '../../../../test/support/tracking';

const padding = FILLER.map(([, value]) => value);

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
    this.rates = padding;
  }
  get cents() {
    return this.#cents;
  }
  format() {
    return `${this.#cents}¢`;
  }
  static centsOf(money) {
    return money.#cents;
  }
}

describe('a read by key is tracked', () => {
  const versions = { 3: Immutable3.default ?? Immutable3, 4: Immutable4, 5: { Record, fromJS } };
  const cases = [
    ['an object', (a, b) => tableOf({ a, b }), (part) => part.a],
    ['a frozen object', (a, b) => Object.freeze(tableOf({ a: Object.freeze({ a }).a, b })), (part) => part.a],
    ['an array', (a, b) => Object.freeze([...padding, a, b]), (part) => part[part.length - 2]],
    ['a native Map', (a, b) => new Map(Object.entries(tableOf({ a, b }))), (part) => part.get('a')],
    ['a List', (a, b) => List([...padding, b, a]), (part) => part.get(-1)],
    ['a getter with private fields', (a) => new Money(a), (part) => part.cents],
    [
      "pathrx's getIn",
      (a, b) => ({ x: ImmutableMap({ y: [a, b, ...padding] }) }),
      (part) => getIn(part, ['x', 'y', 0]),
    ],
    ...Object.entries(versions).flatMap(([version, { Record, fromJS }]) => {
      const Pair = Record({ a: 0, b: 0, padding });
      return [
        [`a Record ${version}`, (a, b) => new Pair({ a, b }), (part) => part.a + part.get('a')],
        [`getIn ${version}`, (a, b) => fromJS(tableOf({ x: [{ a, b }] })), (part) => part.getIn(['x', 0, 'a'], 'none')],
      ];
    }),
  ];

  it.each(cases)('in %s that is or holds a table', (_, make, read) => {
    const { set } = watchTracked(
      (n) => ({ part: make(1, n) }),
      (state) => read(state.part),
    );
    expect(set({ part: make(1, 'other') })).toBe(false);
    expect(set({ part: make(2, 'other') })).toBe(true);
  });

  it.each(cases)('in %s that is the state', (_, make, read) => {
    const { set } = watchTracked((n) => make(1, n), read);
    expect(set(make(1, 'other'))).toBe(false);
    expect(set(make(2, 'other'))).toBe(true);
  });

  it("along all of a path that is given to the state's getIn, through small and plain containers", () => {
    const stateOf = (a, b) => ImmutableMap({ ui: ImmutableMap({ panel: { a, b } }) });
    const { set } = watchTracked(
      (n) => stateOf(1, n),
      (state) => state.getIn(List(['ui', 'panel', 'a'])),
    );
    expect(set(stateOf(1, 'other'))).toBe(false);
    expect(set(ImmutableMap({ ui: ImmutableMap({ panel: new Map([['a', 1]]) }) }))).toBe(true);
  });

  it('to a row, by a key from another slice', () => {
    const [rows, ui] = [ImmutableMap(tableOf({ a: {}, b: {} })), { id: 'a' }];
    const { set } = watchTracked(
      (n) => ({ rows: rows.set('b', { n }), ui }),
      (state) => state.rows.get(state.ui.id),
    );
    expect(set({ rows, ui })).toBe(false);
    expect(set({ rows, ui: { id: 'b' } })).toBe(true);
  });

  it('in two tables that change in turns', () => {
    let state = { posts: tableOf({ p: { by: 'u' } }), users: tableOf({ u: { name: 'Ada' } }) };
    const edit = (name, fields) => (state = { ...state, [name]: { ...state[name], ...fields } });
    const { set } = watchTracked(
      (n) => edit(n % 2 ? 'posts' : 'users', { n }),
      ({ posts, users }) => users[posts.p.by].name,
    );
    expect([set(edit('posts', { q: {} })), set(edit('users', { v: {} }))]).toEqual([false, false]);
    expect(set(edit('users', { u: { name: 'Bo' } }))).toBe(true);
  });

  it('in one table, though another, which does not change, is gone through', () => {
    const { set } = watchTracked(
      (n) => ({ rows: tableOf({ a: 1, n }), tags: padding }),
      (state) => state.tags.includes(state.rows.a),
    );
    expect(set({ rows: tableOf({ a: 1 }), tags: padding })).toBe(false);
    expect(set({ rows: tableOf({ a: 1 }), tags: [] })).toBe(true);
  });

  it('to a missing row, whose place a constant takes', () => {
    const NONE = [];
    const { set } = watchTracked(
      (n) => ({ rows: tableOf({ n }) }),
      (state) => state.rows.a ?? NONE,
    );
    expect(set({ rows: tableOf({ b: [1] }) })).toBe(false);
    expect(set({ rows: tableOf({ a: [1] }) })).toBe(true);
  });

  it('along the branch that is taken now, though the other had the same result', () => {
    const { set } = watchTracked(
      (n) => ({ on: true, a: 1, b: 1, n }),
      (state) => (state.on ? state.a : state.b),
    );
    expect(set({ on: true, a: 1, b: 2 })).toBe(false);
    for (let n = 0; n < 5; n++) set({ on: false, a: 1, b: 1 });
    expect(set({ on: false, a: 5, b: 1 })).toBe(false);
    expect(set({ on: false, a: 5, b: 6 })).toBe(true);
  });

  it('in a state that also holds what cannot be gone through', () => {
    const cycle = { children: [] };
    cycle.children.push(cycle);
    const odd = {
      cycle,
      endless: Range(0, Infinity),
      bytes: new Uint8Array(100),
      get broken() {
        throw new Error('not to be read');
      },
    };
    const others = [odd, { odd }, [cycle, odd.endless, odd.bytes, padding]];
    const { set } = watchTracked(
      (n) => ({ rows: tableOf({ a: 1, n }), others }),
      (state) => state.rows.a + state.others.length,
    );
    expect(set({ rows: tableOf({ a: 1 }), others })).toBe(false);
  });
});

describe('a missing key differs from one that holds undefined', () => {
  const entries = (keys) => [...FILLER, ...keys.map((key) => [key, undefined])];
  const members = (keys) => [...padding, ...keys];
  it.each([
    ['in', (keys) => Object.fromEntries(entries(keys)), (part) => 'a' in part],
    ['hasOwn', (keys) => Object.fromEntries(entries(keys)), (part) => Object.hasOwn(part, 'a')],
    ['has', (keys) => ImmutableMap(entries(keys)), (part) => part.has('a')],
    ['hasIn', (keys) => ImmutableMap({ x: ImmutableMap(entries(keys)) }), (part) => part.hasIn(['x', 'a'])],
    ['get with a default', (keys) => ImmutableMap(entries(keys)), (part) => part.get('a', 'missing')],
    ['getIn with a default', (keys) => List([ImmutableMap(entries(keys))]), (part) => part.getIn([0, 'a'], 'missing')],
    ["a Set's has", (keys) => ImmutableSet(members(keys)), (part) => part.has('a')],
    ["a native Set's has", (keys) => new Set(members(keys)), (part) => part.has('a')],
  ])('to %s', (_, make, read) => {
    for (const [before, after] of [
      [[], ['a']],
      [['a'], []],
    ]) {
      const { set } = watchTracked(
        (n) => ({ part: make([...before, `key${n}`]) }),
        (state) => read(state.part),
      );
      expect(set({ part: make(before) })).toBe(false);
      expect(set({ part: make(after) })).toBe(true);
    }
  });

  it('asks a large Set only about the keys that changed', () => {
    const picked = ImmutableSet(Array.from({ length: 500 }, (_, i) => 2 * i));
    const source = trackSelectors(reduxLike({ picked }));
    const seen = Array.from({ length: 1000 }, (_, i) => record(select(source, (state) => state.picked.has(i))));
    for (let extra = 1; extra <= 12; extra++) source.set({ picked: picked.add(-extra) });
    const has = vi.spyOn(Object.getPrototypeOf(picked), 'has');
    source.set({ picked: picked.add(7) });
    expect(has.mock.calls.length).toBeLessThan(10);
    has.mockRestore();
    expect(seen[7].values).toEqual([false, true]);
  });
});

describe('any other use depends on the whole container', () => {
  class Doubling extends Record({ n: 0, m: 0, padding }) {
    get n() {
      return this.get('n') * this.get('m');
    }
  }
  const cases = [
    ['Object.keys', (n) => tableOf({ [n]: 0 }), (part) => Object.keys(part)[0]],
    ['a method of an array', (n) => [n, ...padding], (part) => part.indexOf(2)],
    ['a spread', (n) => List([-n, ...padding]), (part) => Math.min(...part)],
    ['size', (n) => List().setSize(40 + n), (part) => part.size],
    ['a long loop', (n) => [...Array(300).fill(0), n], (part) => Array.prototype.indexOf.call(part, 1)],
    ['a method with private fields', (n) => new Money(n), (part) => part.format()],
    ['a private field read from outside', (n) => new Money(n), Money.centsOf],
    ["a getter of a Record's subclass", (m) => new Doubling({ n: 1, m }), (part) => part.n],
    ['a Date', (n) => new Date(n), (part) => part.getTime()],
  ];

  it.each(cases)('as with %s', (_, make, read) => {
    const { set } = watchTracked(
      () => ({ part: make(1) }),
      (state) => read(state.part),
    );
    expect(set({ part: make(2) })).toBe(true);
    expect(watchTracked(() => make(1), read).set(make(2))).toBe(true);
  });

  it.each(cases)('and on nothing else, with %s', (_, make, read) => {
    const part = make(1);
    const { set } = watchTracked(
      (n) => ({ slice: tableOf({ part, n }) }),
      (state) => read(state.slice.part),
    );
    expect(set({ slice: tableOf({ part }) })).toBe(false);
    expect(set({ slice: tableOf({ part: make(2) }) })).toBe(true);
  });

  it('even if the selector catches what stops its trial run', () => {
    const { set } = watchTracked(
      () => ({ list: [...padding] }),
      ({ list }) => {
        try {
          return list[0] + Number(list.includes('x'));
        } catch {
          return 0;
        }
      },
    );
    expect(set({ list: [...padding, 'x'] })).toBe(true);
  });
});

describe('a result with a comparator', () => {
  it('is tracked though it is a new object each time', () => {
    const ui = { tab: 'home' };
    const { set } = watchTracked(
      (n) => ({ ui, n }),
      (state) => ({ tab: state.ui.tab }),
      shallowEqual,
    );
    expect(set({ ui })).toBe(false);
    expect(set({ ui: { tab: 'inbox' } })).toBe(true);
  });

  it.each([
    ['the state', (state) => ({ a: state.a, state }), (result) => result.state.b],
    ['a closure over the state', (state) => ({ a: state.a, read: () => state.b }), (result) => result.read()],
  ])('is not tracked if it holds %s, and the comparator looks there', (_, selector, read) => {
    const source = trackSelectors(reduxLike({ a: 1, b: 1 }));
    const { values } = record(select(source, selector, (x, y) => read(x) === read(y)));
    for (const b of [1, 1, 1, 2]) source.set({ a: 1, b });
    expect(values.map(read)).toEqual([1, 2]);
  });

  it('is compared with the last that was emitted, however small the steps', () => {
    const source = trackSelectors(reduxLike({ n: 0 }));
    const { values } = record(
      select(
        source,
        (state) => state.n,
        (last, next) => next - last < 5,
      ),
    );
    for (let n = 0; n <= 12; n++) source.set({ n });
    expect(values).toEqual([0, 5, 10]);
  });
});

describe('proxies', () => {
  it('never reach a subscriber, and are never made for a selector that returns a new object', () => {
    const source = trackSelectors(reduxLike({ a: {} }));
    const selectors = [vi.fn((state) => ({ a: state.a })), vi.fn((state) => () => state.a), vi.fn((state) => state)];
    for (const selector of selectors) record(select(source, selector));
    for (let n = 0; n < 10; n++) source.set({ ...source.getState(), n });
    expect(selectors.map(({ mock }) => mock.calls.length)).toEqual([11, 11, 11]);
  });

  it('are made for a table and the way to it, and not for a row, a small object or a table that stays', () => {
    const [row, ui, still] = [tableOf({}), { id: 'a' }, tableOf({})];
    const proxied = new Set();
    watchTracked(
      (n) => ({ shop: { rows: tableOf({ a: { ...row }, n }), ui: { ...ui }, still } }),
      (state) => {
        const { shop } = state;
        for (const [name, value] of Object.entries({ state, shop, ...pick(shop), row: shop.rows[shop.ui.id] }))
          if (types.isProxy(value)) proxied.add(name);
        return shop.rows.a.filler1 + shop.still.filler1;
      },
    );
    expect([...proxied]).toEqual(['state', 'shop', 'rows']);

    function pick({ rows, ui, still }) {
      return { rows, ui, still };
    }
  });

  it('are read-only views once their run is over', () => {
    const kept = {};
    const stateAt = () => Object.freeze({ list: Object.freeze([...padding]), map: new Map(FILLER) });
    watchTracked(stateAt, (state) => {
      if (types.isProxy(state.list)) Object.assign(kept, { state, list: state.list, map: state.map });
      return state.list[0] + state.map.get('filler1');
    });
    expect([{ ...kept.state }, Object.values(kept.list), kept.list.map(Number), [...kept.map]]).toEqual([
      stateAt(),
      padding,
      padding,
      FILLER,
    ]);
    expect(() => (kept.state.list = [])).toThrow(TypeError);
  });

  it('are not given to an async function', () => {
    const source = trackSelectors(reduxLike({}));
    const selector = vi.fn(async (state) => Object.keys(state));
    record(select(source, selector, () => true));
    source.set({});
    expect(selector).toHaveBeenCalledTimes(2);
  });
});

it('gives an error to the subscribers of the selector that threw, and to no others', () => {
  const row = { n: 1 };
  const { source, seen } = watchTracked(
    () => ({ row, other: 1 }),
    (state) => state.row.n,
  );
  const other = record(select(source, (state) => state.other));
  source.set({ other: 2 });
  expect(seen.errors).toEqual([expect.any(TypeError)]);
  expect(other.values).toEqual([1, 2]);
});
