import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { avg, count, max, min, query, sum } from '..';

const same = (value) => value;
const over = (aggregate) => query([]).aggregate({ value: aggregate }).at('value');
const aggregates = query([]).aggregate({
  rows: count(),
  values: count(same),
  sum: sum(same),
  avg: avg(same),
  min: min(same),
  max: max(same),
});

// One query runs these cases in turn, so each case also checks that the previous values were fully removed.
it.each([
  [[], [0, 0, 0, null, null, null]],
  [
    [null, undefined],
    [2, 0, 0, null, null, null],
  ],
  [
    [0, null, 3],
    [3, 2, 3, 1.5, 0, 3],
  ],
  [
    [1, NaN, 3],
    [3, 3, NaN, NaN, NaN, NaN],
  ],
  [
    [1, Infinity, 3],
    [3, 3, Infinity, Infinity, 1, Infinity],
  ],
  [
    [1, Infinity, -Infinity],
    [3, 3, NaN, NaN, -Infinity, Infinity],
  ],
  [[-0], [1, 1, 0, 0, 0, 0]],
])('gives %o the count, count of values, sum, avg, min and max %o', (rows, expected) => {
  expect(Object.values(aggregates(rows))).toEqual(expected);
});

it("counts the rows that pass a test, and 0 and '' among them", () => {
  const passing = over(count(same));
  expect(
    [
      [true, false, 0, ''],
      [false, false, 0],
      [true, true],
    ].map((rows) => passing(rows)),
  ).toEqual([3, 1, 2]);
});

describe('sum', () => {
  it.each([
    [[1e16, 1, -1e16], 1],
    [Array(10).fill(0.1), 1],
    [[2 ** 53, 1, Number.MIN_VALUE], 2 ** 53 + 2],
    [[-(2 ** 53), -1, -Number.MIN_VALUE], -(2 ** 53) - 2],
    [[2 ** 53, 1], 2 ** 53],
    [[Number.MAX_VALUE, Number.MAX_VALUE, -Number.MAX_VALUE], Number.MAX_VALUE],
    [[Number.MAX_VALUE, Number.MAX_VALUE], Infinity],
    [[Number.MIN_VALUE, Number.MIN_VALUE], 1e-323],
  ])('of %o is exactly %d', (rows, expected) => {
    expect(over(sum(same))(rows)).toBe(expected);
  });

  it('rounds as one addition does, whatever was added and taken out before', () => {
    const total = over(sum(same));
    const double = fc.oneof(
      fc.double(),
      fc.double({ min: -1e3, max: 1e3 }),
      fc.integer().map((n) => n / 100),
    );
    fc.assert(
      fc.property(fc.array(double), double, double, (passing, a, b) => {
        total(passing);
        expect(total([a, b])).toBe(a + b + 0);
      }),
      { seed: 1, numRuns: 2000 },
    );
  });

  it('refuses what is not a number', () => {
    expect(() => over(sum(same))({ a: '5' })).toThrow('key "a": expected the value to add up to be a number');
  });
});

describe('min and max', () => {
  it('follow any edits', () => {
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(40), fc.option(fc.nat(99))), { size: 'large' }), (edits) => {
        const rows = [];
        for (const [index, value] of edits) {
          rows[index] = value;
          const values = rows.filter((n) => n !== null);
          const { min, max } = aggregates([...rows]);
          expect([min, max]).toEqual(values.length ? [Math.min(...values), Math.max(...values)] : [null, null]);
        }
      }),
      { seed: 2 },
    );
  });

  it('take strings, bigints and Dates, one type at a time', () => {
    const most = over(max(same));
    const lists = [['', 'b'], [2n, 1n], [new Date(1), new Date(2)], [2], ['']];
    expect(lists.map((rows) => most(rows))).toEqual(['b', 2n, new Date(2), 2, '']);
    expect(() => most([1, '2'])).toThrow('the key 1: cannot compare "2" with 1');
    expect(() => most([new Date(NaN)])).toThrow('the key 0: cannot compare an instance of Date.');
  });
});
