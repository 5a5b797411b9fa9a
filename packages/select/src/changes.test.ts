import { List, Map as IMap, OrderedMap, Set as ISet } from 'immutable';
import { describe, expect, it } from 'vitest';
import { record, reduxLike } from '../../../test/support/recording';
import { changes } from './index';

function lastChanges(before, after) {
  const store = reduxLike({ rows: before });
  const { values } = record(changes(store, 'rows'));
  store.set({ rows: after });
  return values[1]?.map(({ kind, key, previous, value }) => `${kind} ${key} ${previous} ${value}`).sort();
}

describe('changes', () => {
  it('first lists every entry as added, even if there are none', () => {
    expect(record(changes(reduxLike({ a: 1 }), [])).values).toEqual([
      [{ key: 'a', kind: 'added', previous: undefined, value: 1 }],
    ]);
    expect(record(changes(reduxLike({}), ['missing'])).values).toEqual([[]]);
  });

  it.each([IMap, OrderedMap, (o) => o, (o) => new Map(Object.entries(o))])(
    'tells added, updated and removed apart (%#)',
    (make) => {
      expect(
        lastChanges(make({ a: 1, b: 2, c: undefined, n: NaN }), make({ a: 1, b: 3, d: undefined, n: NaN })),
      ).toEqual(['added d undefined undefined', 'removed c undefined undefined', 'updated b 2 3']);
    },
  );

  it.each([List, (array) => array])('goes by position in a list (%#)', (make) => {
    expect(lastChanges(make(['a', 'b', 'c']), make(['a', 'c']))).toEqual(['removed 2 c undefined', 'updated 1 b c']);
  });

  it.each([ISet, (array) => new Set(array)])("takes a set's members as its keys (%#)", (make) => {
    expect(lastChanges(make([1, 2]), make([2, 3]))).toEqual(['added 3 undefined 3', 'removed 1 1 undefined']);
  });

  it('reports a value-object key once', () => {
    const before = IMap([[List([1]), 'old']]);
    expect(lastChanges(before, before.set(List([1]), 'new'))).toEqual(['updated List [ 1 ] old new']);
    expect(lastChanges(before, OrderedMap([[List([1]), 'new']]))).toEqual(['updated List [ 1 ] old new']);
  });

  it('stays silent if only the container changed, and reports all when it goes', () => {
    expect(lastChanges({ a: 1 }, IMap({ a: 1 }))).toBeUndefined();
    expect(lastChanges(IMap({ a: 1 }), null)).toEqual(['removed a 1 undefined']);
  });

  it('refuses a bad source or path', () => {
    expect(() => changes({}, [])).toThrow(/a store or an Observable/);
    for (const path of [undefined, () => {}])
      expect(() => changes(reduxLike({}), path)).toThrow(/a key or an array of keys/);
  });
});
