import { List, Map as IMap, Record } from 'immutable';
import { expect, it } from 'vitest';
import { derive, setIn, shallowEqual, updateIn } from '../index';
import { describeValue, isIndexable, isPlainObject, isRecord, toPath, withEntries, withValues, within } from '.';

it('isIndexable is true of all but a plain function', () => {
  const selectors = ['a', ['a'], derive(['a'], String), within('a'), () => 1];
  expect(selectors.map(isIndexable)).toEqual([true, true, true, true, false]);
});

it('toPath takes any key, and copies a path', () => {
  const path = ['a'];
  expect([0, '', Symbol.iterator, path].map(toPath)).toEqual([[0], [''], [Symbol.iterator], ['a']]);
  expect(toPath(path)).not.toBe(path);
});

it('the predicates are not fooled by functions or by fields', () => {
  expect([isRecord(Record({})()), isRecord(IMap()), isRecord({ _defaultValues: {} }), isRecord(null)]).toEqual([
    true,
    false,
    false,
    false,
  ]);
  expect(isPlainObject(Object.setPrototypeOf(() => {}, Object.prototype))).toBe(false);
});

it('describeValue names an object that has no class', () => {
  expect(describeValue(Object.create(null))).toBe('an instance of Object');
});

it('withEntries makes ordinary properties', () => {
  const copy = withEntries({}, Object.entries({ a: 1, b: 2 }), (value) => value);
  expect(Object.getOwnPropertyDescriptor(copy, 'b')).toEqual(Object.getOwnPropertyDescriptor({ b: 2 }, 'b'));
});

it('withValues adds or replaces, and gives back the same collection if that changes nothing', () => {
  const array = [1, 2];
  expect([withValues(array, [1, 2]), withValues(array, [1, 3], 'replace')]).toEqual([
    [1, 2, 1, 2],
    [1, 3],
  ]);
  expect(withValues(array, [])).toBe(array);
  expect([withValues(new Set([1]), [2]), withValues(new Set([1]), [2], 'replace')]).toEqual([
    new Set([1, 2]),
    new Set([2]),
  ]);
});

it('a Date and a native Set have no keys to write', () => {
  for (const builtIn of [new Date(0), new Set()])
    expect(() => setIn(builtIn, ['a'], 1)).toThrow(/has no keys to write/);
  expect(() => updateIn({}, ['a'])).toThrow(/updateIn's updater to be a function/);
});

it('shallowEqual needs every entry to agree', () => {
  expect([shallowEqual(List([1, 2]), List([1, 3])), shallowEqual({ a: 1, b: 2 }, { a: 1, b: 3 })]).toEqual([
    false,
    false,
  ]);
});
