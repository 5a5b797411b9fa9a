import { runInNewContext } from 'node:vm';
import { List, Map as IMap, Record } from 'immutable';
import { describe, expect, it } from 'vitest';
import { getIn, hasIn } from '../index';

describe('getIn', () => {
  it('passes from a plain object through a Map, a List, a Record and a native Map', () => {
    const state = { a: IMap({ b: List([Record({ c: new Map([[1, 'found']]) })()]) }) };
    expect(getIn(state, ['a', 'b', 0, 'c', 1])).toBe('found');
    expect(getIn(state, ['a', 'b', 0, 'c', '1'], 'none')).toBe('none');
  });

  it.each([0, null, undefined, 'text', true, () => {}])('finds nothing below %s', (a) => {
    expect(getIn({ a }, ['a', 'length'])).toBeUndefined();
    expect(getIn({ a }, ['a', 'length'], 'none')).toBe('none');
  });

  it.each([0, '', false, null, NaN, undefined])('gives the leaf %s, not notSet', (leaf) => {
    for (const state of [{ a: leaf }, IMap({ a: leaf }), new Map([['a', leaf]])]) {
      expect(getIn(state, ['a'], 'none')).toBe(leaf);
      expect(hasIn(state, ['a'])).toBe(true);
    }
  });

  it("follows Immutable's own rules for keys", () => {
    expect(getIn(IMap([[5, 'number']]), ['5'])).toBeUndefined();
    expect(getIn(List(['a', 'b']), [-1])).toBe('b');
    expect(getIn(IMap([[List([1, 2]), 'pair']]), [List([1, 2])])).toBe('pair');
    expect(getIn(List(['a']), ['size'])).toBeUndefined();
  });

  it('reads only indexes and length from an array', () => {
    const array = Object.assign(['a', 'b'], { extra: 1 });
    const keys = [0, '1', 'length', -1, 2, 'map', 'extra', '01', '', Symbol.iterator];
    expect(keys.map((key) => getIn(array, [key], '-')).join('')).toBe('ab2-------');
  });

  it.each(['toString', 'constructor', '__proto__'])('does not inherit %s from Object.prototype', (key) => {
    expect(hasIn({}, [key])).toBe(false);
    expect(hasIn(runInNewContext('({})'), [key])).toBe(false);
    expect(getIn({ [key]: 1 }, [key])).toBe(1);
  });

  it("takes 5 and '5' as one key of an object, and no object as a key", () => {
    expect(getIn(Object.assign(Object.create(null), { 5: 'five' }), [5])).toBe('five');
    expect(hasIn({ a: 1 }, [['a']])).toBe(false);
  });

  it("reads a class instance's properties and inherited getters", () => {
    class Base {
      size = 2;
      get double() {
        return this.size * 2;
      }
    }
    class Box extends Base {}
    expect(getIn(new Box(), ['double'])).toBe(4);
    expect(hasIn(new Box(), ['hasOwnProperty'])).toBe(false);
  });

  it('is not fooled by a get method or by a brand key in data', () => {
    expect(getIn({ a: 1, get: () => 'wrong', getIn: () => 'wrong' }, ['a'])).toBe(1);
    expect(getIn({ a: 1, '@@__IMMUTABLE_ITERABLE__@@': true }, ['a'])).toBe(1);
  });

  it('refuses a path that is not an array', () => {
    expect(() => getIn({}, 'a.b')).toThrow(/expected a path.*"a\.b"/);
  });
});
