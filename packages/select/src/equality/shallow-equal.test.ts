import { List, Map as IMap, OrderedMap, Record, Set as ISet } from 'immutable';
import { expect, it } from 'vitest';
import { shallowEqual } from '../index';

const shared = {};
const Point = Record({ x: 0 });

it.each([
  [NaN, NaN, true],
  [1, 2, false],
  [{}, null, false],
  [{}, {}, true],
  [{}, [], false],
  [{ a: shared, b: NaN }, { b: NaN, a: shared }, true],
  [{ a: {} }, { a: {} }, false],
  [{ a: undefined }, { b: undefined }, false],
  [{ a: 1 }, { a: 1, b: 2 }, false],
  [[1, shared], [1, shared], true],
  [[1, 2], [2, 1], false],
  [List([shared]), List([shared]), true],
  [List([List([1])]), List([List([1])]), false],
  [IMap({ a: 1, b: 2 }), IMap({ b: 2, a: 1 }), true],
  [OrderedMap({ a: 1, b: 1 }), OrderedMap({ b: 1, a: 1 }), false],
  [ISet([List([1]), 2]), ISet([2, List([1])]), true],
  [Point({ x: 1 }), Point({ x: 1 }), true],
  [Point({ x: 1 }), Point({ x: 2 }), false],
  [new Map([[1, 2]]), new Map([[1, 3]]), false],
  [new Set([1, 2]), new Set([2, 1]), true],
  [new Set([1, 2]), new Set([1, 3]), false],
  [new Date(1), new Date(2), false],
])('shallowEqual(%o, %o) is %s', (a, b, isEqual) => {
  expect(shallowEqual(a, b)).toBe(isEqual);
  expect(shallowEqual(b, a)).toBe(isEqual);
});
