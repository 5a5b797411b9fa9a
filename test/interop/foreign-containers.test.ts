// Containers that come from Immer or from another realm.
import { runInNewContext } from 'node:vm';
import { changes, getIn, removeIn, select, setIn } from '@pathrx/select';
import { merge, mergeDeep } from '@pathrx/store';
import * as immer11 from 'immer';
import * as immer10 from 'immer10';
import * as immer9 from 'immer9';
import { BehaviorSubject } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { record } from '../support/recording';

describe.each([
  ['9', immer9],
  ['10.1', immer10],
  ['11', immer11],
])('Immer %s', (_, { enableMapSet, freeze, produce }) => {
  enableMapSet();
  const create = () => ({
    m: new Map([
      ['a', 1],
      ['b', { n: 1 }],
    ]),
    s: new Set([1]),
    list: [1],
    o: { a: 1 },
  });
  const edits = [
    ['setIn on a Map', (state) => setIn(state, ['m', 'a'], 2), (plain) => plain.m.set('a', 2)],
    ['setIn below a Map', (state) => setIn(state, ['m', 'b', 'n'], 2), (plain) => plain.m.set('b', { n: 2 })],
    ['removeIn on a Map', (state) => removeIn(state, ['m', 'a']), (plain) => plain.m.delete('a')],
    ['removeIn on a Set', (state) => removeIn(state, ['s', 1]), (plain) => plain.s.delete(1)],
    ['merge on a Set', (state) => setIn(state, ['s'], merge(state.s, [2])), (plain) => plain.s.add(2)],
    [
      'mergeDeep on all',
      (state) => mergeDeep(state, { m: { a: 2, c: 3 }, s: new Set([2]), list: [2], o: { b: 2 } }),
      (plain) => [plain.m.set('a', 2).set('c', 3), plain.s.add(2), plain.list.push(2), (plain.o.b = 2)],
    ],
  ];

  describe.each(edits)('%s', (_, edit, mutate) => {
    const expected = create();
    mutate(expected);

    it('copies a draft, and leaves it untouched', () => {
      const base = create();
      expect(produce(base, (draft) => void edit(draft))).toBe(base);
      expect(produce(base, edit)).toEqual(expected);
      expect(base).toEqual(create());
    });

    it('copies what Immer has frozen', () => {
      const frozen = freeze(create(), true);
      const spell = ({ m, s, list, o }) => [[...m], [...s], list, o];
      expect(spell(edit(frozen))).toEqual(spell(expected));
      expect(spell(frozen)).toEqual(spell(create()));
    });
  });
});

describe('a Map or Set of another realm', () => {
  const create = () => runInNewContext("({ m: new Map([['a', 1]]), s: new Set([1]) })");

  it('is read, written and merged', () => {
    const state = create();
    expect(getIn(state, ['m', 'a'])).toBe(1);
    const next = mergeDeep(setIn(state, ['m', 'b'], 2), create());
    expect([...next.m]).toEqual([
      ['a', 1],
      ['b', 2],
    ]);
    expect([...merge(state.s, [2])]).toEqual([1, 2]);
    expect(merge({}, state.m)).toEqual({ a: 1 });
    expect([state.m.size, state.s.size]).toEqual([1, 1]);
  });

  it('is selected from and diffed', () => {
    const state$ = new BehaviorSubject(create());
    const [values, lists] = [select(state$, ['m', 'a']), changes(state$, 'm')].map(record);
    state$.next(setIn(state$.value, ['m', 'a'], 2));
    expect(values.values).toEqual([1, 2]);
    expect(lists.values[1]).toEqual([{ key: 'a', kind: 'updated', previous: 1, value: 2 }]);
  });

  it('is told from an object that only calls itself a Map', () => {
    expect(getIn({ [Symbol.toStringTag]: 'Map', a: 1 }, ['a'])).toBe(1);
  });
});
