import fc from 'fast-check';
import { List } from 'immutable';
import { describe, expect, it } from 'vitest';
import { SortedMap, SortedSet } from '.';
import { naturalOrder } from './order';

describe('the default order', () => {
  it.each([
    ['numbers', [-Infinity, -1, 0, 2, 10, Infinity]],
    ['strings, by code unit', ['', '10', '2', 'B', 'a']],
    ['bigints', [-1n, 2n, 10n ** 400n]],
    ['booleans', [false, true]],
    ['Dates', [new Date(-1), new Date(2), new Date(10)]],
    ['arrays', [[], [1], [1, 'a'], [1, 'b'], [1, null], [2]]],
    ['Lists', [List([1, 2]), List([1, 10]), List([2])]],
    ['null and undefined last', [1, 2, null, undefined]],
  ])('sorts %s', (_, values) => {
    const reversed = [...values].reverse();
    expect(SortedSet([...reversed, ...values]).toArray()).toEqual(values);
    expect(reversed.reduce((set, value) => set.add(value), SortedSet()).toArray()).toEqual(values);
  });

  it('takes 0 and -0 for one key', () => {
    expect(SortedSet([0, -0]).size).toBe(1);
  });

  it.each([NaN, new Date(NaN), {}, Symbol('s'), () => 1, [[1, NaN]]])('refuses %s, even as the only key', (key) => {
    const refusal = /cannot order .* against itself.*pass a comparator/;
    expect(() => SortedSet([key])).toThrow(refusal);
    expect(() => SortedSet().add(key)).toThrow(refusal);
    expect(() => SortedMap().set(key, 1)).toThrow(refusal);
    expect(() => SortedSet().from(key)).toThrow(refusal);
  });

  it('refuses to mix types', () => {
    expect(() => SortedSet([1, '2'])).toThrow('cannot order 1 and "2"');
    expect(() => SortedSet([1, null]).add('2')).toThrow('cannot order 1 and "2"');
    expect(() => SortedSet([1]).from('2')).toThrow('cannot order 1 and "2"');
  });

  it('finds nothing at a key that it would refuse', () => {
    const map = SortedMap(Array.from({ length: 100 }, (_, i) => [i, i]));
    for (const key of ['5', NaN, {}]) {
      expect([map.has(key), map.get(key, 'none'), map.fromIndex(0).has(key)]).toEqual([false, 'none', false]);
      expect(map.delete(key)).toBe(map);
    }
  });

  it('is total over whatever a set accepts', () => {
    const atom = fc.constantFrom(0, 1, NaN, 'a', 'b', true, 1n, null, undefined, new Date(1));
    fc.assert(
      fc.property(fc.array(fc.oneof(atom, fc.array(atom, { maxLength: 3 })), { size: 'medium' }), (values) => {
        let set = SortedSet();
        for (const value of values) {
          try {
            set = set.add(value);
          } catch (error) {
            expect(error.message).toContain('cannot order');
          }
        }
        const members = set.toArray();
        return members.every((a, i) => members.every((b, j) => Math.sign(naturalOrder(a, b)) === Math.sign(i - j)));
      }),
      { seed: 3, numRuns: 200 },
    );
  });
});

describe('a comparator', () => {
  it('must be a function', () => {
    expect(() => SortedSet([], 'desc')).toThrow('expected the comparator to be a function');
    expect(() => SortedMap([], {})).toThrow('expected the comparator to be a function');
  });

  it.each([
    ['false', (a, b) => a > b],
    ['1', (a, b) => (a < b ? -1 : 1)],
    ['NaN', (a, b) => a - b],
    ['undefined', () => {}],
  ])('is refused if it answers %s for a tie', (answer, comparator) => {
    expect(() => SortedSet(['a'], comparator)).toThrow(`the comparator returned ${answer}.`);
  });

  it('may subtract infinities', () => {
    expect(SortedSet([Infinity, 1, Infinity], (a, b) => b - a).toArray()).toEqual([Infinity, 1]);
  });

  it('leaves a draft whole when it throws', () => {
    const values = Array.from({ length: 2000 }, (_, i) => i);
    const picky = (a, b) => {
      if (a === 1001 && b === 1000.5) throw new Error('no');
      return a - b;
    };
    const draft = SortedSet(values, picky).asMutable();
    expect(() => draft.add(1000.5)).toThrow('no');
    expect([draft.size, draft.toArray()]).toEqual([2000, values]);
  });
});
