import { fromJS, List, Map as ImmutableMap, Record, Set as ImmutableSet } from 'immutable';
import * as Immutable3 from 'immutable3';
import * as Immutable4 from 'immutable4';
import { describe, expect, it, vi } from 'vitest';
import { trackSelectors } from '.';
import { getIn, select } from '..';
import { record, reduxLike } from '../../../../test/support/recording';

/** `set` goes to a state, checks the selection against the selector itself, and says whether the selector ran. */
function watch(state, selector) {
  const source = trackSelectors(reduxLike(state));
  const spy = vi.fn(selector);
  const seen = record(select(source, spy));
  function set(next) {
    spy.mockClear();
    source.set(next);
    expect(seen.values.at(-1)).toBe(selector(next));
    return spy.mock.calls.length > 0;
  }
  return { set, seen, source };
}

class Money {
  #cents;
  constructor(cents) {
    this.#cents = cents;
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

describe('a read by key goes deeper', () => {
  const versions = { 3: Immutable3.default ?? Immutable3, 4: Immutable4, 5: { Record, fromJS } };
  const cases = [
    ['an object', (a, b) => ({ a, b }), (part) => part.a],
    ['a frozen object', (a, b) => Object.freeze({ a: Object.freeze({ a }), b }), (part) => part.a.a],
    ['an array', (a, b) => Object.freeze([a, b]), (part) => part[part.length - 2]],
    ['a native Map', (a, b) => new Map(Object.entries({ a, b })), (part) => part.get('a')],
    ['a List', (a, b) => List([b, a]), (part) => part.get(-1)],
    ['a getter with private fields', (a) => new Money(a), (part) => part.cents],
    ["pathrx's getIn", (a, b) => ({ x: ImmutableMap({ y: [a, b] }) }), (part) => getIn(part, ['x', 'y', 0])],
    ...Object.entries(versions).flatMap(([version, { Record, fromJS }]) => {
      const Pair = Record({ a: 0, b: 0 });
      return [
        [`a Record ${version}`, (a, b) => new Pair({ a, b }), (part) => part.a + part.get('a')],
        [`getIn ${version}`, (a, b) => fromJS({ x: [{ a, b }] }), (part) => part.getIn(['x', 0, 'a'], 'missing')],
      ];
    }),
  ];
  it.each(cases)('in %s', (_, make, read) => {
    const { set } = watch({ part: make(1, 1) }, (state) => read(state.part));
    expect(set({ part: make(1, 2) })).toBe(false);
    expect(set({ part: make(2, 2) })).toBe(true);
    expect(set({ part: make(2, 3) })).toBe(false);
  });

  it('to a row that is the result, by a key from another slice', () => {
    const rows = ImmutableMap({ a: {}, b: {} });
    const { set } = watch({ rows, ui: { id: 'a' } }, (state) => state.rows.get(state.ui.id));
    expect(set({ rows: rows.set('b', {}), ui: { id: 'a', other: 1 } })).toBe(false);
    expect(set({ rows, ui: { id: 'b' } })).toBe(true);
    expect(set({ rows: rows.set('a', {}), ui: { id: 'b' } })).toBe(false);
    expect(set({ rows: rows.set('b', {}), ui: { id: 'b' } })).toBe(true);
  });

  it('to a missing row, whose place a constant takes', () => {
    const NONE = [];
    const { set } = watch({ rows: {} }, (state) => state.rows.a ?? NONE);
    expect(set({ rows: { b: [1] } })).toBe(false);
    expect(set({ rows: { a: [1] } })).toBe(true);
  });

  it('along the branch that was taken', () => {
    const { set } = watch({ on: true, a: 1, b: 2 }, (state) => (state.on ? state.a : state.b));
    expect(set({ on: true, a: 1, b: 1 })).toBe(false);
    expect(set({ on: false, a: 1, b: 1 })).toBe(true);
    expect(set({ on: false, a: 5, b: 1 })).toBe(false);
    expect(set({ on: false, a: 5, b: 6 })).toBe(true);
  });

  it('into a key that is added later', () => {
    const { set } = watch({ rows: {} }, (state) => state.rows.a?.price);
    expect(set({ rows: { b: {} } })).toBe(false);
    expect(set({ rows: { a: { price: 1 } } })).toBe(true);
    expect(set({ rows: { a: { price: 1, name: 'x' } } })).toBe(false);
  });
});

describe('a missing key differs from one that holds undefined', () => {
  const entries = (keys) => keys.map((key) => [key, undefined]);
  it.each([
    ['in', (keys) => Object.fromEntries(entries(keys)), (part) => 'a' in part],
    ['hasOwn', (keys) => Object.fromEntries(entries(keys)), (part) => Object.hasOwn(part, 'a')],
    ['has', (keys) => ImmutableMap(entries(keys)), (part) => part.has('a')],
    ['get with a default', (keys) => ImmutableMap(entries(keys)), (part) => part.get('a', 'missing')],
    ["a Set's has", ImmutableSet, (part) => part.has('a')],
    ["a native Set's has", (keys) => new Set(keys), (part) => part.has('a')],
  ])('to %s', (_, make, read) => {
    const { set } = watch({ part: make([]) }, (state) => read(state.part));
    expect(set({ part: make(['b']) })).toBe(false);
    expect(set({ part: make(['a']) })).toBe(true);
    expect(set({ part: make([]) })).toBe(true);
  });

  it('asks a large Set only about the keys that changed', () => {
    const picked = ImmutableSet(Array.from({ length: 500 }, (_, i) => 2 * i));
    const source = trackSelectors(reduxLike({ picked }));
    const seen = Array.from({ length: 1000 }, (_, i) => record(select(source, (state) => state.picked.has(i))));
    const has = vi.spyOn(Object.getPrototypeOf(picked), 'has');
    source.set({ picked: picked.add(7) });
    expect(has.mock.calls.length).toBeLessThan(10);
    has.mockRestore();
    expect(seen[7].values).toEqual([false, true]);
  });
});

describe('any other use depends on the whole container', () => {
  class Doubling extends Record({ n: 0, m: 0 }) {
    get n() {
      return this.get('n') * this.get('m');
    }
  }
  it.each([
    ['Object.keys', (n) => ({ [n]: 0 }), (part) => Object.keys(part)[0]],
    ['a method of an array', (n) => [n], (part) => part.some((item) => item > 1)],
    ['a spread', (n) => List([n]), (part) => Math.max(...part)],
    ['size', (n) => List().setSize(n), (part) => part.size],
    ['a long loop', (n) => [...Array(300).fill(0), n], (part) => Array.prototype.indexOf.call(part, 1)],
    ['a method with private fields', (n) => new Money(n), (part) => part.format()],
    ['a private field read from outside', (n) => new Money(n), Money.centsOf],
    ["a getter of a Record's subclass", (m) => new Doubling({ n: 1, m }), (part) => part.n],
    ['a Date', (n) => new Date(n), (part) => part.getTime()],
  ])('as with %s', (_, make, read) => {
    const part = make(1);
    const { set } = watch({ slice: { part } }, (state) => read(state.slice.part));
    expect(set({ slice: { part, other: 1 } })).toBe(false);
    expect(set({ slice: { part: make(2) } })).toBe(true);
  });

  it('even if the selector catches what stops its trial run', () => {
    const { set } = watch({ list: [] }, (state) => {
      try {
        return state.list.includes(1);
      } catch {
        return false;
      }
    });
    expect(set({ list: [1] })).toBe(true);
  });

  it('and so does returning a container that was read from', () => {
    const { set } = watch({ row: { isShown: true } }, ({ row }) => (row.isShown ? row : null));
    expect(set({ row: { isShown: true } })).toBe(true);
  });
});

describe('what no stand-in can see', () => {
  it('a container that becomes another kind of value', () => {
    const { set } = watch({ user: {} }, ({ user }) => user?.name ?? `${typeof user} ${Array.isArray(user)}`);
    for (const user of [[], undefined, {}, 3]) expect(set({ user })).toBe(true);
  });

  it('two parts that become the same object, and cease to be', () => {
    const [a, b] = [{ n: 1 }, { n: 1 }];
    const { set, seen } = watch({ a, b }, (state) => state.a.n + state.b.n + Number(state.a === state.b));
    const fresh = { n: 1 };
    for (const state of [
      { a, b: a },
      { a: { n: 1 }, b: a },
      { a: fresh, b: fresh },
    ])
      set(state);
    expect(seen.values).toEqual([2, 3, 2, 3]);
  });

  it('a part that becomes one which is only compared', () => {
    const picked = { n: 1 };
    const { set } = watch({ row: { n: 1 }, picked }, (state) => state.row.n + Number(state.row === state.picked));
    expect(set({ row: picked, picked })).toBe(true);
  });

  it('a part that becomes a member of a list', () => {
    const list = [{ n: 1 }];
    const { set } = watch({ row: { n: 1 }, list }, (state) => state.row.n + Number(state.list.includes(state.row)));
    expect(set({ row: list[0], list })).toBe(true);
  });

  it('a part that becomes a member of a list which lies deeper', () => {
    const shop = { list: [{ n: 1 }] };
    const { set } = watch({ row: { n: 1 }, shop }, ({ row, shop }) => row.n + Number(shop.list.includes(row)));
    expect(set({ row: shop.list[0], shop })).toBe(true);
  });

  it('a list that is looked into only later', () => {
    const list = [{ n: 1 }];
    const selector = ({ row, list, on }) => row.n + Number(on && list.includes(row));
    const { set } = watch({ row: { n: 1 }, list, on: false }, selector);
    set({ row: { n: 1 }, list, on: true });
    expect(set({ row: list[0], list, on: true })).toBe(true);
  });

  it('a comparison with a constant, whose branches agree for now', () => {
    const EMPTY = [];
    const { set } = watch({ items: EMPTY, flags: { a: 1, b: 1 } }, ({ items, flags }) =>
      items === EMPTY ? flags.a : flags.b,
    );
    expect(set({ items: EMPTY, flags: { a: 2, b: 1 } })).toBe(true);
  });

  it('a part that is reset to the constant that it began as', () => {
    const initial = { status: 'new' };
    const { set, seen } = watch({ form: initial }, ({ form }) => (form === initial ? 'pristine' : form.status));
    set({ form: { status: 'new' } });
    set({ form: initial });
    expect(seen.values).toEqual(['pristine', 'new', 'pristine']);
  });

  it('a state that contains itself', () => {
    const state = { n: 1 };
    state.self = state;
    const { set } = watch(state, (given) => given.self.n + Number(given.self === given));
    expect(set({ n: 1, self: state })).toBe(true);
  });
});

describe('stand-ins', () => {
  it('never reach a subscriber, as a selector that makes a new object runs at every state', () => {
    const a = {};
    const source = trackSelectors(reduxLike({ a }));
    const objects = record(select(source, (state) => ({ a: state.a })));
    const closures = record(select(source, (state) => () => state.a));
    source.set({ a, other: 1 });
    expect(objects.values.map((value) => value.a === a)).toEqual([true, true]);
    expect(closures.values.map((read) => read() === a)).toEqual([true, true]);
  });

  it('are read-only views once their run is over', () => {
    const kept = [];
    const state = Object.freeze({ list: Object.freeze([1, 2]), map: new Map([['a', 1]]) });
    watch(state, (given) => kept.push(given) && kept.push(given.list, given.map) && given.list[0] + given.map.get('a'));
    const [root, list, map] = kept.slice(-3);
    expect([root === state, list === state.list, map === state.map]).toEqual([false, false, false]);
    expect([{ ...root }, Object.keys(list), list.map(String), [...map]]).toEqual([
      state,
      ['0', '1'],
      ['1', '2'],
      [['a', 1]],
    ]);
    expect(() => (root.list = [])).toThrow(TypeError);
  });

  it('are not given to an async function', () => {
    const selector = vi.fn(async (state) => Object.keys(state));
    record(select(trackSelectors(reduxLike({})), selector));
    expect(selector).toHaveBeenCalledTimes(1);
  });
});

it('gives an error to the subscribers of the selector that threw, and to no others', () => {
  const { source, seen } = watch({ row: { n: 1 }, other: 1 }, (state) => state.row.n);
  const other = record(select(source, (state) => state.other));
  source.set({ other: 2 });
  expect(seen.errors).toEqual([expect.any(TypeError)]);
  expect(other.values).toEqual([1, 2]);
});
