// The diff must be tight as well as complete: a key too many is a needless read, and giving up is a scan.
import { List, Map as IMap, OrderedMap, OrderedSet, Record, Set as ISet } from 'immutable';
import I3 from 'immutable3';
import { describe, expect, it } from 'vitest';
import { changedKeys } from './changed-keys';
import { positionOf } from './immutable-layout';

const range = (length, start = 0) => Array.from({ length }, (_, i) => start + i);
const named = (a, b, limit = Infinity) => changedKeys(a, b, limit)?.toSorted((x, y) => x - y);
const pairs = (keys) => keys.map((key) => [key, key]);

describe('a List', () => {
  const list = List(range(100));
  const sliced = list.slice(10);
  const nodeLike = list.map(() => ({ array: [] }));

  it.each([
    ['a change in its tree', list, list.set(40, 'x'), [40]],
    ['a change in its tail', list, list.set(99, 'x'), [99]],
    ['a change in a full tail', list.setSize(96), list.setSize(96).set(70, 'x'), [70]],
    ['a push', list, list.push('x'), [100]],
    ['a pop', list, list.pop(), [99]],
    ['a push that starts a new tail', list.setSize(96), list.setSize(96).push('x'), range(33, 64)],
    ['a change after a slice', sliced, sliced.set(0, 'x').set(89, 'x'), [0, 89]],
    ['a change from 0 to -0', list, list.set(0, 'x').set(0, -0), [0]],
    ['no change', list, list.set(5, 'x').set(5, 5), []],
    ['a shift', list, list.shift(), undefined],
    ['a tree that has gained a level', list, list.setSize(2000).set(1500, 'x'), undefined],
    ['the same where the elements look like nodes', nodeLike, nodeLike.setSize(2000), undefined],
  ])('names exactly %s', (_, a, b, keys) => {
    expect(named(a, b)).toEqual(keys);
  });

  it.each([
    ['in its tree', [1, 2, 40]],
    ['in its tail', [97, 98, 99]],
    ['past its end', [100, 101, 102]],
  ])('gives up past the limit %s', (_, indexes) => {
    const next = indexes.reduce((edited, i) => edited.set(i, 'x'), list);
    expect([named(list, next, 3), named(list, next, 2)]).toEqual([indexes, undefined]);
  });
});

describe('a keyed collection or a Set', () => {
  const sparse = IMap(pairs(range(12).map((i) => i * 2)));
  const full = IMap(pairs(range(40)));

  it.each([
    ['a key added among others', sparse, sparse.set(3, 'x'), [3]],
    ['a key removed among others', sparse, sparse.remove(4), [4]],
    ['a key added to a small Map', IMap(pairs([1])), IMap(pairs([1])).set(2, 'x'), [1, 2]],
    ['a first key', IMap(), IMap(pairs([1])), [1]],
    ['an update', full, full.set(33, 'x'), [33]],
    ['an update of an OrderedMap', ...[OrderedMap(full)].flatMap((map) => [map, map.set(33, 'x')]), [33]],
    ['a new member', ...[ISet(range(20))].flatMap((set) => [set, set.add(25)]), [25]],
  ])('names exactly %s', (_, a, b, keys) => {
    expect(named(a, b)).toEqual(keys);
  });

  it('gives up past the limit', () => {
    const next = full.set(1, 'x').set(20, 'x').set(33, 'x');
    expect([named(full, next, 3), named(full, next, 2)]).toEqual([[1, 20, 33], undefined]);
  });

  it.each([
    ['5', Record],
    ['3.8', I3.Record],
  ])('names the field of a Record of Immutable %s, but not against another class', (_, define) => {
    const [One, Other] = [1, 2].map(() => define({ a: 0, b: 0, 7: 0 }));
    const one = new One({ a: 1 });
    expect(named(one, one.set('b', 1))).toEqual(['b']);
    expect([named(one, new Other()), named(one, one.set('b', 1).set('7', 1)), named(one, one.set('b', 1), 0)]).toEqual([
      undefined,
      undefined,
      undefined,
    ]);
  });
});

it('an array names exactly its changed slots, unless it is far longer than the limit', () => {
  const row = {};
  expect(named([row, 0, NaN, 1, 'a'], [row, -0, NaN, 1, 'b', undefined])).toEqual([1, 4, 5]);
  expect([named(range(128), range(128), 1), named(range(129), range(129), 1)]).toEqual([[], undefined]);
});

describe('positionOf', () => {
  it.each([
    ['an OrderedMap', OrderedMap(pairs([5, 3, 9, 1]))],
    ['an OrderedSet', OrderedSet([5, 3, 9, 1])],
    ['an OrderedMap of Immutable 3', I3.OrderedMap(pairs([5, 3, 9, 1]))],
  ])('stays the same for the other keys of %s when one moves to the end', (_, ordered) => {
    const without = ordered.delete(3);
    const moved = without.add?.(3) ?? without.set(3, 3);
    expect([5, 9, 1, 3, 7].map((key) => positionOf(moved, key))).toEqual([0, 2, 3, 4, -1]);
  });

  it('counts the keys of a collection with another layout', () => {
    expect(positionOf({ keySeq: () => List(['a', 'b']) }, 'b')).toBe(1);
  });
});
