import { derive, select } from '@pathrx/select';
import { SortedMap } from '@pathrx/sorted';
import { List, Map as ImmutableMap, Set as ImmutableSet } from 'immutable';
import { of, Subject } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { record, reduxLike } from '../../../test/support/recording';
import { ascending, count, descending, max, query, sum } from '.';

const same = (value) => value;
const all = query([]);
const keysOf = (entries) => entries.map(([key]) => key);

describe('sources', () => {
  it('takes a missing collection for empty, and refuses what is no collection', () => {
    expect([{}, { rows: null }].map((state) => query('rows')(state).size)).toEqual([0, 0]);
    expect(() => query('rows')({ rows: 'abc' })).toThrow(
      'to select a collection, null or undefined, but received "abc"',
    );
  });

  it('takes a function, a derive or another query, and the members of a set', () => {
    const state = { rows: ImmutableSet([1, 2]) };
    for (const source of [(s) => s.rows, derive(['rows'], same), query('rows'), List(['rows'])]) {
      expect(
        query(source)
          .map((n) => -n)(state)
          .toObject(),
      ).toEqual({ 1: -1, 2: -2 });
    }
  });

  it('takes equal value objects for one key', () => {
    const rows = ImmutableMap([[List([1]), 'a']]);
    expect(
      [rows, rows.set(List([1]), 'b'), new Map([[List([1]), 'c']])].map((next) => [...all(next).values()]),
    ).toEqual([['a'], ['b'], ['c']]);
  });

  it('shows the last of two equal keys of a native Map, for as long as it is there', () => {
    const entries = ['a', 'b'].map((row) => [new Date(1), row]);
    const versions = [entries, entries.slice(0, 1), entries, entries.slice(1)];
    expect(versions.map((version) => all(new Map(version)).join())).toEqual(['b', 'a', 'b', 'b']);
  });

  it("follows a SortedMap's key into another spelling", () => {
    const rows = SortedMap({ ada: 1 }, (a, b) => a.toLowerCase().localeCompare(b.toLowerCase()));
    expect([rows, rows.delete('ada').set('ADA', 1)].map((next) => all(next).toObject())).toEqual([
      { ada: 1 },
      { ADA: 1 },
    ]);
  });

  it('keeps rows that are undefined', () => {
    expect(all([undefined, 1]).has(0)).toBe(true);
  });
});

describe('join', () => {
  const joined = query('rows').join(query('others'), same, (_, other, key) => `${key}:${other}`);
  const run = (rows, others) => [...joined({ rows, others }).values()].sort();

  it('finds a numeric id in a plain object, and follows it there', () => {
    const rows = [5, 6];
    expect(run(rows, { 5: 'x' })).toEqual(['0:x', '1:undefined']);
    expect(run(rows, { 6: 'y' })).toEqual(['0:undefined', '1:y']);
  });

  it("finds nothing for null, and takes 0 and '' for keys", () => {
    const others = ImmutableMap([null, undefined, 0, ''].map((key) => [key, 'found']));
    expect(run([null, undefined, 0, ''], others)).toEqual(['0:undefined', '1:undefined', '2:found', '3:found']);
  });
});

describe('groups', () => {
  it("has one group for null and undefined, one for NaN, and one each for 0, '' and equal Lists", () => {
    const sizes = all.groupBy(same).map((group) => group.size);
    const groups = sizes([null, undefined, NaN, NaN, 0, -0, '', List([1]), List([1])]);
    expect([null, NaN, 0, '', List([1])].map((key) => groups.get(key))).toEqual([2, 2, 2, 1, 2]);
    expect(groups.size).toBe(5);
  });

  it('has no group without rows', () => {
    const groups = all.groupBy(same).aggregate({ rows: count() });
    expect([['a'], []].map((rows) => groups(rows).toObject())).toEqual([{ a: { rows: 1 } }, {}]);
  });
});

describe('orderBy', () => {
  it('puts null and undefined last, in both directions', () => {
    const rows = [undefined, 'b', null, 'a'];
    expect(keysOf(all.orderBy(same)(rows))).toEqual([3, 1, 2, 0]);
    expect(keysOf(all.orderBy(same, descending)(rows))).toEqual([1, 3, 2, 0]);
  });

  it('takes its direction from the state', () => {
    const sorted = query('rows').orderBy(['down'], (down) => ({ by: same, compare: down ? descending : ascending }));
    const rows = [1, 2];
    expect([true, false].map((down) => keysOf(sorted({ rows, down })))).toEqual([
      [1, 0],
      [0, 1],
    ]);
    expect(sorted.size({ rows })).toBe(2);
  });

  it('breaks ties by key, whatever the order in which the rows came', () => {
    const keys = [9, 10, 'a', 'b', new Date(5), new Date(6), List([1]), List([2]), false, true];
    for (const arrivals of [keys, keys.toReversed()]) {
      const tied = query([]).orderBy(() => 0, descending);
      expect(keysOf(tied(new Map(arrivals.map((key) => [key, 0]))))).toEqual(keys);
    }
  });
});

describe('at and window', () => {
  it('give the same selector for equal arguments', () => {
    const sorted = all.orderBy(same);
    expect(sorted.window(0, 5)).toBe(sorted.window(0, 5));
    expect(sorted.window(0, 5)).not.toBe(sorted.window(0, 6));
    expect(all.at([List([1]), 'a'])).toBe(all.at([List([1]), 'a']));
    expect(all.at('a')).toBe(all.at(['a']));
    expect(all.at(1)).not.toBe(all.at('1'));
  });
});

describe('delivery', () => {
  it('waits for a source, and passes its ending on', () => {
    const source = new Subject();
    const seen = [all, all.at(0), all.size].map((selector) => record(select(source, selector)));
    expect(seen.flatMap(({ values }) => values)).toEqual([]);
    source.error('lost');
    expect(seen.map(({ errors }) => errors)).toEqual([['lost'], ['lost'], ['lost']]);
    expect(record(select(of([1], [1, 2], [3]), all.at(0)))).toMatchObject({ values: [1, 3], isComplete: true });
  });

  it('never shows a derive one query at the new state and another at the old', () => {
    const store = reduxLike([1]);
    const totals = all.aggregate({ total: sum(same) });
    const combine = vi.fn((...values) => values.join());
    const { values } = record(select(store, derive([totals.at('total'), all.size, 'length', all.at(1)], combine)));
    store.set([1, 5]);
    expect(values).toEqual(['1,1,1,', '6,2,2,5']);
    expect(combine).toHaveBeenCalledTimes(2);
  });
});

describe('errors', () => {
  const boom = new Error('boom');
  const picky = (row) => {
    if (row === 'bad') throw boom;
    return row;
  };

  it.each([
    ['where', all.where(picky).size],
    ['map', all.map(picky).at('a')],
    ['join', all.join(all, picky, same)],
    ['join', all.join(all, same, picky)],
    ['groupBy', all.groupBy(picky)],
    ['aggregate', all.aggregate({ most: max(picky) })],
    ['aggregate', all.groupBy(() => 0).aggregate({ most: max(picky) })],
    ['orderBy', all.orderBy(picky).window(0, 1)],
    ['orderBy', all.orderBy(same, (a, b) => picky(a) - picky(b)).window(0, 1)],
  ])('in %s name the row, reach only that query, and end when the row is mended', (name, selector) => {
    const store = reduxLike({ a: 1, b: 2 });
    const [failing, other] = [selector, all.at('b')].map((s) => record(select(store, s)));
    store.set({ a: 1, b: 'bad' });
    expect(failing.errors).toMatchObject([
      { message: `pathrx: a query's ${name} failed at the row with the key "b": boom`, cause: boom },
    ]);
    expect(() => selector(store.getState())).toThrow('the key "b"');
    store.set({ a: 1, b: 2 });
    expect(other.values).toEqual([2, 'bad', 2]);
    expect(JSON.stringify(selector(store.getState()))).toBe(JSON.stringify(failing.values[0]));
  });

  it('name a row that cannot be ordered', () => {
    const sorted = all.orderBy(same);
    expect(() => sorted({ a: 1, b: NaN })).toThrow(/cannot order NaN.* The row's key is "b"/);
    expect(() => sorted({ a: 1, b: 'x' })).toThrow(/The rows' keys are "[ab]" and "[ab]"/);
    expect(keysOf(sorted({ a: 'y', b: 'x' }))).toEqual(['b', 'a']);
  });

  it.each([
    [() => query(undefined), 'a key, an array of keys or a function, but received undefined'],
    [() => all.where('late'), "where's argument to be a function"],
    [() => all.where(['text']), "a function after where's inputs"],
    [() => all.where([{}], same), 'a key, an array of keys or a function'],
    [() => all.where(['length'], () => true)([]), "where's second argument to return a function"],
    [() => all.map(), "map's argument to be a function"],
    [() => all.join(ImmutableMap(), same, same), 'a key, an array of keys or a function'],
    [() => all.join(all, 'from', same), "a row's foreign key, to be a function"],
    [() => all.join(all, same), 'the joined row, to be a function'],
    [() => all.groupBy('from'), "groupBy's argument to be a function"],
    [() => all.aggregate(count()), 'an object that names its aggregates'],
    [() => all.aggregate({ rows: count }), 'the aggregate "rows" to come from a call of count'],
    [() => sum('miles'), 'the argument of sum to be a function'],
    [() => all.orderBy('delay'), "orderBy's first argument to be a function"],
    [() => all.orderBy(same, 'desc'), "orderBy's comparator to be a function"],
    [() => all.orderBy(['length'], () => 'delay')([]), 'a function or { by, compare }'],
    [() => all.orderBy(['length'], () => ({ by: same, order: 1 }))([]), 'among by, compare'],
    [() => all.orderBy(same).window(-1, 5), "the window's offset"],
    [() => all.orderBy(same).window(0), "the window's limit"],
    [() => all.at(), 'a key or an array of keys'],
  ])('come at once for a bad argument: %s', (call, message) => {
    expect(call).toThrow(message);
  });
});
