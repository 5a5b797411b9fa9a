import { List, Map as IMap, Set as ISet } from 'immutable';
import { Subject } from 'rxjs';
import { expect, it, vi } from 'vitest';
import { record, reduxLike } from '../../../../test/support/recording';
import { changes, derive, select } from '../index';

it('a comparator is not asked about the first value, nor twice about one', () => {
  const store = reduxLike({ a: 0, b: 0 });
  const comparator = vi.fn(() => true);
  const { values } = record(
    select(
      store,
      derive(['a', 'b'], (a, b) => a + b),
      comparator,
    ),
  );
  store.set({ a: 1, b: 1 });
  expect([values, comparator.mock.calls]).toEqual([[0], [[0, 2]]]);
});

it('a derive runs when any one input changes, but not for a subscriber that has left', () => {
  const store = reduxLike({ a: 0, b: 0 });
  select(store, 'b').subscribe((b) => b === 2 && seen.stop());
  const combine = vi.fn((a, b) => a + b);
  const seen = record(select(store, derive(['a', 'b'], combine)));
  store.set({ a: 0, b: 1 });
  store.set({ a: 0, b: 2 });
  expect([seen.values, combine.mock.calls.length]).toEqual([[0, 1], 2]);
});

it('subscribers of one path leave in any order, and the rest go on', () => {
  const store = reduxLike({ a: { b: 0 } });
  const double = derive([['a', 'b']], (b) => b * 2);
  const all = [['a', 'b'], ['a', 'b'], ['a', 'b'], ['a'], double, double].map((selector) =>
    record(select(store, selector)),
  );
  for (const i of [1, 0, 3, 4]) all[i].stop();
  store.set({ a: { b: 1 } });
  expect(all.map(({ values }) => values.length)).toEqual([1, 1, 2, 1, 1, 2]);
  for (const i of [2, 5]) all[i].stop();
  expect(store.listeners.size).toBe(0);
});

it('a selection made while its source ends gets an index that later ones share', () => {
  const subjects = [];
  const source = { subscribe: (observer) => subjects[subjects.push(new Subject()) - 1].subscribe(observer) };
  select(source).subscribe({ complete: () => record(select(source)) });
  subjects[0].complete();
  record(select(source));
  expect(subjects.length).toBe(2);
});

it('changes() keeps holes as entries, and tells the keys of different kinds apart', () => {
  const between = (before, after) => {
    const store = reduxLike(before);
    const { values } = record(changes(store, []));
    store.set(after);
    return values[1].map(({ kind, key }) => `${kind} ${JSON.stringify(key)}`);
  };
  expect(between([1], new Array(1))).toEqual(['updated 0']);
  expect(between(IMap([[5, 'a']]), { 5: 'a' })).toEqual(['removed 5', 'added "5"']);
  expect(between(IMap([[-1, 'a']]), List(['a']))).toEqual(['removed -1', 'added 0']);
  expect(between(IMap([[List([1]), 1]]), ISet([List([1])]))).toEqual(['removed [1]', 'added [1]']);
});
