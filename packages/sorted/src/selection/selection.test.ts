import fc from 'fast-check';
import { isSeq, List, OrderedMap, OrderedSet, Range, Seq } from 'immutable';
import { describe, expect, it, vi } from 'vitest';
import { incSort, incSortBy, partialSort, partialSortBy, SortedMap } from '..';

const SHAPES = {
  scattered: (i) => (i * 7919) % 10_007,
  ascending: (i) => i,
  descending: (i) => -i,
  'all equal': () => 0,
  'few distinct': (i) => (i * 31) % 5,
  'organ pipe': (i, size) => Math.min(i, size - i),
};
const rowsOf = (shape, size) => Array.from({ length: size }, (_, id) => ({ id, score: SHAPES[shape](id, size) }));
const byScore = (a, b) => a.score - b.score;
const ids = (rows) => [...rows].map(({ id }) => id).join();

it('agrees with a stable sort', () => {
  const size = fc.oneof(fc.nat(40), fc.nat(4000));
  fc.assert(
    fc.property(fc.constantFrom(...Object.keys(SHAPES)), size, size, (shape, length, count) => {
      const rows = Object.freeze(rowsOf(shape, length));
      const sorted = [...rows].sort(byScore);
      const expected = ids(sorted.slice(0, count));
      expect(ids(partialSort(rows, count, byScore))).toBe(expected);
      expect(ids(partialSortBy(List(rows), count, ({ score }) => score))).toBe(expected);
      expect(ids(incSortBy(rows.values(), ({ score }) => score).take(count))).toBe(expected);
      const lazy = incSort(rows, byScore);
      expect(lazy.get(count)).toBe(sorted[count]);
      expect(ids(lazy)).toBe(ids(sorted));
      expect(ids(lazy.reverse())).toBe(ids(sorted.reverse()));
    }),
    { seed: 4, numRuns: 200 },
  );
});

describe.each([
  ['partialSortBy', (input, ...rest) => partialSortBy(input, 3, ...rest)],
  ['incSortBy', (input, ...rest) => incSortBy(input, ...rest).take(3)],
])('%s', (_, firstThree) => {
  const object = { a: 4, b: 1, c: 3, d: 1 };
  const entries = Object.entries(object);

  it.each([object, new Map(entries), OrderedMap(object), SortedMap(object), Seq(object)])('keeps keys', (input) => {
    const result = firstThree(input, (value) => value);
    expect(isSeq(result)).toBe(true);
    expect(result.equals(OrderedMap({ b: 1, d: 1, c: 3 }))).toBe(true);
    expect([result.get('c'), result.has('a')]).toEqual([3, false]);
    expect([
      ...firstThree(
        input,
        (_, key) => key,
        (a, b) => b.localeCompare(a),
      ).keys(),
    ]).toEqual(['d', 'c', 'b']);
  });

  it('gives the mapper an index, or the member of a set', () => {
    for (const list of [[5, 7, 6], List([5, 7, 6]), Uint8Array.of(5, 7, 6)]) {
      expect(firstThree(list, (_, index) => -index).toArray()).toEqual([6, 7, 5]);
    }
    for (const set of [new Set([5, 7, 6]), OrderedSet([5, 7, 6])]) {
      expect(firstThree(set, (_, member) => -member).toArray()).toEqual([7, 6, 5]);
    }
  });

  it('maps each value once', () => {
    const mapper = vi.fn(({ score }) => score);
    const result = firstThree(rowsOf('scattered', 1000), mapper);
    expect(result.toArray()).toEqual(result.toArray());
    expect(mapper).toHaveBeenCalledTimes(1000);
  });

  it('refuses what it cannot sort', () => {
    const same = (value) => value;
    expect(() => firstThree(5, same)).toThrow('expected an array, a collection or another iterable');
    expect(() => firstThree([1], 'score')).toThrow('expected the mapper to be a function');
    expect(() => firstThree([1], same, 'desc')).toThrow('expected the comparator to be a function');
    expect(() => firstThree([1, NaN], same).toArray()).toThrow('cannot order');
    expect(() => firstThree(Range(0, Infinity), same)).toThrow('infinite size');
  });

  it('ends, and invents nothing, under a comparator that contradicts itself', () => {
    for (const answer of [1, -1]) {
      const result = firstThree(
        rowsOf('ascending', 2000),
        ({ id }) => id,
        () => answer,
      );
      expect(new Set(result.map(({ id }) => id)).size).toBe(3);
    }
  });
});

it('takes a count from 0 to Infinity', () => {
  expect(partialSort([2, 1], 0).toArray()).toEqual([]);
  expect(partialSort([2, 1], Infinity).toArray()).toEqual([1, 2]);
  for (const count of [-1, 1.5, NaN, undefined]) expect(() => partialSort([], count)).toThrow('expected the count');
});

describe.each(Object.keys(SHAPES))('comparisons on %s input', (shape) => {
  const rows = rowsOf(shape, 50_000);
  let comparisons;
  const counting = (a, b) => (comparisons++, byScore(a, b));

  it('partialSort of 10 makes little more than one for each item', () => {
    comparisons = 0;
    partialSort(rows, 10, counting);
    expect(comparisons).toBeLessThan(1.4 * rows.length);
  });

  it('incSort makes none until it is read, few for the head, and none twice', () => {
    comparisons = 0;
    const lazy = incSort(rows, counting);
    const head = lazy.take(10);
    expect([lazy.size, head.size, comparisons]).toEqual([50_000, 10, 0]);
    head.toArray();
    expect(comparisons).toBeLessThan(4 * rows.length);
    comparisons = 0;
    head.toArray();
    expect(comparisons).toBe(0);
  });
});

it('incSort is not affected by later changes to an array', () => {
  const values = [3, 1, 2];
  const lazy = incSort(values);
  values.fill(0);
  expect([lazy.first(), lazy.last(), lazy.toArray()]).toEqual([1, 3, [1, 2, 3]]);
});
