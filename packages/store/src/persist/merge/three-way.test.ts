import fc from 'fast-check';
import * as I from 'immutable';
import I3 from 'immutable3';
import { describe, expect, it, vi } from 'vitest';
import { anyValue, recordsOf, spell } from '../../codec/storable-values.test.support';
import { createTypeTable } from '../../codec/type-table';
import { deserialize, serialize } from '..';
import { applyEdits, diffLists } from './diff-lists';
import { reuse } from './reuse';
import { isSame } from './sameness';
import { threeWay } from './three-way';

const records = recordsOf(I);
const table = createTypeTable({ records });
const merge = (base, mine, theirs) => threeWay({ base, mine, theirs }, { table, winnerAt: () => 'mine' });
const copy = (value) => deserialize(serialize(value, { records }), { records });

describe.each([
  ['arrays', (items) => items],
  ['Lists', I.List],
  ['Lists of Immutable 3', I3.List],
  ['Stacks', I.Stack],
])('%s', (_, list) => {
  const letters = (...texts) => merge(...texts.map((text) => list([...text])));

  it.each([
    ['insertions at one place', 'ab', 'axb', 'ayb', 'ayxb'],
    ['equal insertions', 'a', 'ax', 'ax', 'axx'],
    ['the same move', 'abc', 'cab', 'cab', 'cab'],
    ['an insertion like the edit beside it', 'a', 'ab', 'b', 'bb'],
    ['edits of neighbours', 'abc', 'Abc', 'aBc', 'ABc'],
    ['an insertion beside a removal', 'abc', 'ac', 'abxc', 'axc'],
    ['removals that overlap', 'abcd', 'ad', 'ab', 'a'],
    ['a move and an insertion', 'abc', 'cab', 'axbc', 'caxb'],
    ['cells of a grid', '00000', '10100', '01000', '11100'],
  ])('merge %s', (_, base, mine, theirs, result) => {
    expect(letters(base, mine, theirs)).toEqual({ state: list([...result]), dropped: [] });
  });

  it.each([
    ['whole', 'ax', 'ax'],
    ['in part', 'axy', 'ax'],
    ['beside an edit', 'Ax', 'ax'],
  ])('do not double an insertion that may be there already: %s', (_, mine, theirs) => {
    const versions = { base: list(['a']), mine: list([...mine]), theirs: list([...theirs]), overlap: 'possible' };
    expect(threeWay(versions, { table, winnerAt: () => 'mine' })).toEqual({
      state: list([...mine]),
      dropped: [{ path: [], value: ['x'] }],
    });
  });

  it("keep the winner's part where changes overlap, and the rest of both", () => {
    expect(letters('abcde', 'aXde', 'abYYdeZ')).toEqual({
      state: list([...'aXdeZ']),
      dropped: [{ path: [], value: list([...'abYYdeZ']) }],
    });
    expect(letters('ab', 'aX', 'aY')).toEqual({ state: list([...'aX']), dropped: [{ path: [1], value: 'Y' }] });
  });
});

describe('items', () => {
  const todo = (id, fields) => ({ id, title: '', done: false, ...fields });

  it('are merged field by field, whatever happened to their neighbours', () => {
    const mine = [todo(2, { done: true }), todo(3)];
    expect(merge([todo(1), todo(2)], mine, [todo(1), todo(2, { title: 'b' })])).toEqual({
      state: [todo(2, { title: 'b', done: true }), todo(3)],
      dropped: [],
    });
  });

  it('do not pass an edit on to one that took their place', () => {
    const { state, dropped } = merge([todo(1)], [todo(2)], [todo(1, { done: true })]);
    expect([state, dropped]).toEqual([[todo(2)], [{ path: [0], value: todo(1, { done: true }) }]]);
  });
});

it.each([
  ['native Sets', (members) => new Set(members)],
  ['Sets', I.Set],
  ['Sets of Immutable 3', I3.Set],
  ['OrderedSets', I.OrderedSet],
])("%s get both sides' additions and removals, by content", (_, set) => {
  const { state, dropped } = merge(
    set([1, 2, { a: 1 }, { b: 1 }]),
    set([2, { a: 1 }, 3]),
    set([1, { a: 1 }, { b: 1 }, '3']),
  );
  expect([new Set(state), dropped]).toEqual([new Set([{ a: 1 }, 3, '3']), []]);
});

it.each([
  ['OrderedMaps', I.OrderedMap],
  ['native Maps', (entries) => new Map(entries)],
])("%s keep one side's order and the other's entries", (_, map) => {
  const of = (keys, b = 0) => map([...keys].map((key) => [key, key === 'b' ? b : 0]));
  expect([...merge(of('abc'), of('cab'), of('axbc', 1)).state]).toEqual([...of('caxb', 1)]);
});

it('keys that are objects meet by their content', () => {
  const map = (a, b) => new Map([[{ id: 1 }, { a, b }]]);
  expect(merge(map(0, 0), map(1, 0), map(0, 1))).toEqual({ state: map(1, 1), dropped: [] });
});

it('a Date is one value, and an equal one is no change', () => {
  expect(merge(new Date(1), new Date(1), new Date(2))).toEqual({ state: new Date(2), dropped: [] });
  expect(merge(new Date(1), new Date(3), new Date(2)).dropped).toEqual([{ path: [], value: new Date(2) }]);
});

it('what the versions of a large Map share is not read', () => {
  const base = I.Map(I.Range(0, 10_000).map((id) => [id, id]));
  const [mine, theirs] = [base.set(1, 'mine'), base.set(2, 'theirs')];
  const spies = ['get', 'entries'].map((method) => vi.spyOn(I.Map.prototype, method));
  const { state } = merge(base, mine, theirs);
  const [gets, scans] = spies.map((spy) => spy.mock.calls.length);
  vi.restoreAllMocks();
  expect([state.get(1), state.get(2), scans]).toEqual(['mine', 'theirs', 0]);
  expect(gets).toBeLessThan(20);
});

it('a diff gives the new list, and keeps as many items as any could', () => {
  const longest = (a, b) => {
    let row = Array(b.length + 1).fill(0);
    for (const item of a)
      row = b.reduce((next, other, j) => [...next, item === other ? row[j] + 1 : Math.max(next[j], row[j + 1])], [0]);
    return row.at(-1);
  };
  const list = fc.array(fc.nat(3), { maxLength: 12 });
  fc.assert(
    fc.property(list, list, (a, b) => {
      const edits = diffLists(a, b, Object.is);
      expect(applyEdits(a, edits)).toEqual(b);
      expect(edits.reduce((kept, { start, end }) => kept - (end - start), a.length)).toBe(longest(a, b));
    }),
    { seed: 1, numRuns: 2000 },
  );
});

it('lists with too many changes to compare still merge an addition at the end', () => {
  const base = Array.from({ length: 3000 }, (_, i) => i);
  const odd = base.filter((i) => i % 2);
  expect(merge(base, odd, [...base, 'new'])).toEqual({ state: [...odd, 'new'], dropped: [] });
});

describe('for any values', () => {
  const value = anyValue(I, records);

  it('a copy is the same, and reuse changes no content', () => {
    fc.assert(
      fc.property(value, value, (a, b) => {
        expect(isSame(a, copy(a), table)).toBe(true);
        expect(spell(reuse(a, copy(b), table))).toEqual(spell(copy(b)));
        expect(reuse([a], copy([a]), table)[0]).toBe(a);
      }),
      { seed: 2, numRuns: 400 },
    );
  });

  it('a side that has only copied the base has no say', () => {
    fc.assert(
      fc.property(value, value, (base, changed) => {
        for (const { state, dropped } of [merge(base, copy(base), changed), merge(base, changed, copy(base))])
          expect([isSame(state, changed, table), dropped]).toEqual([true, []]);
      }),
      { seed: 3, numRuns: 400 },
    );
  });
});
