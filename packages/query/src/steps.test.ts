// What the model test cannot show of flatMap, innerJoin, top and the steps of an ordered query: costs, edges and errors.
import { select } from '@pathrx/select';
import { List, Map as ImmutableMap } from 'immutable';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { record, reduxLike } from '../../../test/support/recording';
import { ascending, avg, count, countDistinct, descending, query, sum, top } from '.';

afterEach(() => vi.restoreAllMocks());

const SIZE = 2000;
const rows = ImmutableMap(Array.from({ length: SIZE }, (_, n) => [n, { n, tags: ['all', `tag ${n % 10}`] }]));
const initial = { rows, others: ImmutableMap([[5, 'five']]), input: 0, range: [100, 200] };
const keysOf = (entries) => [...entries].map(([key]) => key);

/** Subscribes, and returns how often `spies` are called in all for one change to the state. */
function callsFor(selectors, spies, change) {
  const store = reduxLike(initial);
  const seen = selectors.map((selector) => record(select(store, selector)));
  for (const spy of spies) spy.mockClear();
  store.set({ ...initial, ...change });
  expect(seen.flatMap(({ errors }) => errors)).toEqual([]);
  return spies.map((spy) => spy.mock.calls.length);
}

describe('one changed row', () => {
  const change = { rows: rows.set(5, { n: 150, tags: ['all', 'new'] }) };
  const all = query('rows');

  it.each([
    ['flatMap', (f) => all.flatMap((row) => [f(row)])],
    ['innerJoin', (f) => all.innerJoin(query('others'), (_, key) => key, f)],
    ['map with inputs', (f) => all.map(['input'], () => f)],
    ['groupBy with inputs', (f) => all.groupBy(['input'], () => f).size],
    ['top', (f) => all.aggregate({ first: top(3, f) })],
    ['countDistinct', (f) => all.aggregate({ kinds: countDistinct(f) })],
    [
      'between',
      (f) =>
        all
          .orderBy((row) => row.n)
          .between(['range'], (range) => range)
          .map(f),
    ],
    [
      'an ordered where',
      (f) =>
        all
          .orderBy((row) => row.n)
          .where(['input'], () => f)
          .window(1000, 5),
    ],
    ['indexOf', (f) => all.orderBy(f).indexOf(7)],
  ])('runs the function of %s once', (_, build) => {
    const spy = vi.fn((row) => row.n);
    expect(callsFor([build(spy)], [spy], change)).toEqual([1]);
  });

  it('takes a few comparisons in each ordered step', () => {
    const compare = vi.fn(ascending);
    const byN = all.orderBy((row) => row.n, compare);
    const ends = [
      byN.where(() => true).indexOf(7),
      byN.between(['range'], (range) => range),
      all.aggregate({ first: top(3, (row) => row.n, compare) }),
    ];
    expect(callsFor(ends, [compare], change)[0]).toBeLessThan(150);
  });

  it("passes on only those of a row's items that have changed", () => {
    const groupOf = vi.fn((tag) => tag);
    const perTag = all
      .flatMap((row) => row.tags)
      .groupBy(groupOf)
      .aggregate({ rows: count() });
    callsFor([perTag], [groupOf], change);
    expect(groupOf.mock.calls).toEqual([['new', List([5, 1])]]);
  });
});

describe('a changed input', () => {
  it('of between costs the rows that enter, and a few comparisons', () => {
    const [compare, mapper] = [vi.fn(ascending), vi.fn((row) => row)];
    const within = query('rows')
      .orderBy((row) => row.n, compare)
      .between(['range'], (range) => range);
    const [comparisons, entered] = callsFor([within.map(mapper)], [compare, mapper], { range: [110, 230] });
    expect(entered).toBe(30);
    expect(comparisons).toBeLessThan(60);
  });

  it('of an ordered where tests each row once, and sorts nothing', () => {
    const [by, compare, test] = [vi.fn((row) => row.n), vi.fn(ascending), vi.fn()];
    const found = query('rows')
      .orderBy(by, compare)
      .where(['input'], (input) => (row) => (test(), row.n % 3 === input));
    expect(callsFor([found.window(0, 20), found.size], [by, compare, test], { input: 1 })).toEqual([0, 0, SIZE]);
  });
});

describe('several columns', () => {
  const state = {
    a: { at: 1, name: 'x' },
    b: { at: null, name: 'x' },
    c: { at: 2, name: 'x' },
    d: { at: 2, name: 'y' },
  };

  it.each([
    ['descending', descending, 'dcab'],
    ['a comparator for each', [descending, ascending], 'cdab'],
    ['too few comparators', [descending], 'cdab'],
    ['ascending, then descending', [ascending, descending], 'adcb'],
  ])('have null last with %s', (_, compare, order) => {
    for (const wrap of [(columns) => columns, List]) {
      const sorted = query([]).orderBy((row) => wrap([row.at, row.name]), compare);
      expect(keysOf(sorted(state)).join('')).toBe(order);
    }
  });
});

describe('the numeric ids of a plain object', () => {
  const state = { 7: { title: 'seven', group: 1 } };
  const all = query([]);

  it('are found by at, in a group too, and by indexOf', () => {
    const selectors = [
      all.at([7, 'title']),
      all.groupBy((row) => row.group).at([1, 7, 'title']),
      all.orderBy((row) => row.title).indexOf(7),
    ];
    expect(selectors.map((selector) => selector(state))).toEqual(['seven', 'seven', 0]);
  });

  it('are followed by a subscription', () => {
    const store = reduxLike({});
    const { values } = record(select(store, all.at([7, 'title'])));
    store.set(state);
    expect(values).toEqual([undefined, 'seven']);
  });
});

it('bigints add up exactly, and have a mean', () => {
  const totals = query([]).aggregate({ total: sum((n) => n), mean: avg((n) => n) });
  expect(totals([0.5]).total).toBe(0.5);
  expect(totals([2n ** 70n, 1n]).total).toBe(2n ** 70n + 1n);
  expect([totals([1n, 2n]), totals([])]).toEqual([
    { total: 3n, mean: 1.5 },
    { total: 0, mean: null },
  ]);
});

it('indexOf gives the same selector for the same key, and -1 for a missing row', () => {
  const byValue = query([]).orderBy((value) => value);
  expect([byValue.indexOf('a') === byValue.indexOf('a'), byValue.indexOf('c')({ a: 1 })]).toEqual([true, -1]);
});

it('groupBy warns of an array, and names flatMap and List', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  query([]).groupBy((row) => List(row))([['a']]);
  expect(warn).not.toHaveBeenCalled();
  query([]).groupBy((row) => row)([['a'], ['a']]);
  expect(warn.mock.calls).toEqual([[expect.stringMatching(/flatMap.*List/)]]);
});

const byValue = query([]).orderBy((value) => value);

it.each([
  [
    'a string from flatMap',
    () => query([]).flatMap((text) => text)(['ab']),
    /flatMap failed at the row with the key 0: expected an array/,
  ],
  [
    'a bound of another type',
    () => byValue.between([], () => ['5', undefined])([1]),
    /cannot compare the bound "5" with the sort key 1/,
  ],
  ['bounds that are no pair', () => byValue.between([], () => 5)([1]), /to return \[low, high\]/],
  ['bounds without inputs', () => byValue.between(1, 5), /an array of inputs/],
  ['a test that throws', () => byValue.where((n) => n.x.y)([1]), /where failed at the row with the key 0/],
  ['columns for one value', () => query([]).orderBy((n) => n, [descending])([1]), /an array to sort by/],
  ['a bad column', () => query([]).orderBy((n) => [n], ['descending']), /for column 1 to be a function/],
  ['a bad limit', () => top(-1, (n) => n), /top's limit/],
  [
    'a bigint among numbers',
    () => query([]).aggregate({ n: sum((n) => n) })([1, 1n]),
    /the bigint 1.*only numbers, or only bigints/,
  ],
  [
    'no function from inputs',
    () => query([]).groupBy([], () => 'name')([1]),
    /groupBy's second argument to return a function/,
  ],
])('%s gets an error that names the cause', (_, run, message) => {
  expect(run).toThrow(message);
});
