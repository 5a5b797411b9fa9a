import * as I5 from 'immutable';
import I3 from 'immutable3';
import * as I4 from 'immutable4';
import { describe, expect, it } from 'vitest';
import { getIn, removeIn, setIn, updateIn } from '../index';

describe.each([
  ['3.8', I3],
  ['4', I4],
  ['5', I5],
])('writing with Immutable %s', (_, I) => {
  class Point extends I.Record({ x: 0, tags: null }) {}

  it('keeps the type of every container on a mixed path, and shares the rest', () => {
    const state = { other: {}, a: I.Map({ b: I.List([new Point({ tags: new Map([[1, ['old', 'kept']]]) })]) }) };
    const path = ['a', 'b', 0, 'tags', 1, 0];
    const next = setIn(state, path, 'new');
    const point = next.a.get('b').get(0);
    expect(I.List.isList(next.a.get('b'))).toBe(true);
    expect(point).toBeInstanceOf(Point);
    expect(point.tags).toStrictEqual(new Map([[1, ['new', 'kept']]]));
    expect(next.other).toBe(state.other);
    expect(getIn(state, path)).toBe('old');
  });

  it.each([
    ['a Map', I.Map(), 'a'],
    ['an OrderedMap', I.OrderedMap({ a: undefined }), 'a'],
    ['a List', I.List(), 0],
    ['a Record', new Point(), 'tags'],
  ])('creates missing steps below %s as Maps', (_, parent, key) => {
    const made = setIn(parent, [key, 'b', 'c'], 1).get(key);
    expect(I.is(made, I.Map({ b: I.Map({ c: 1 }) }))).toBe(true);
    expect(I.Map.isMap(made) && !I.OrderedMap.isOrderedMap(made)).toBe(true);
  });

  it('refuses a field that a Record lacks, a name in a List and a key in a Set', () => {
    expect(() => setIn({ p: new Point() }, ['p', 'y', 'z'], 1)).toThrow(
      /\["p", "y", "z"\].*\["p", "y"\].*no such field/,
    );
    expect(() => setIn(I.List([1]), ['name'], 1)).toThrow(/whole-number indexes/);
    expect(() => setIn(I.Set([1]), [1], 2)).toThrow(/Set, Stack or Seq/);
  });

  it("removes from a List by any spelling of an index, and resets a Record's field", () => {
    expect(removeIn(I.List([1, 2, 3]), [-1]).toArray()).toEqual([1, 2]);
    expect(removeIn(I.List([1, 2, 3]), ['1']).toArray()).toEqual([1, 3]);
    expect(removeIn(new Point({ x: 4 }), ['x']).x).toBe(0);
    const state = { point: new Point() };
    expect(removeIn(state, ['point', 'x'])).toBe(state);
  });
});

describe('writing', () => {
  it('returns the same root if nothing changed', () => {
    const state = { a: { n: NaN }, list: [1] };
    expect(setIn(state, ['a', 'n'], NaN)).toBe(state);
    expect(updateIn(state, ['missing', 'deep'], (value) => value)).toBe(state);
    expect(removeIn(state, ['missing', 'deep'])).toBe(state);
    expect(removeIn(state, ['list', 1])).toBe(state);
    expect(removeIn(state, ['a', 'n', 'below'])).toBe(state);
  });

  it('creates missing, null and undefined steps as plain objects', () => {
    expect(setIn({ a: null }, ['a', 0, 'c'], 1)).toStrictEqual({ a: { 0: { c: 1 } } });
    expect(setIn(undefined, ['a'], undefined)).toStrictEqual({ a: undefined });
    expect(updateIn({}, ['n'], (n = 0) => n + 1)).toStrictEqual({ n: 1 });
  });

  it('takes the empty path as the whole value', () => {
    expect(setIn({ a: 1 }, [], 2)).toBe(2);
    expect(removeIn({ a: 1 }, [])).toBeUndefined();
  });

  it('removes from a copy of an object, an array and a native Map', () => {
    const state = { o: { a: 1, b: 2 }, list: [1, 2, 3], map: new Map([[1, 2]]) };
    const before = structuredClone(state);
    const next = [
      ['o', 'a'],
      ['list', 1],
      ['map', 1],
    ].reduce((value, path) => removeIn(value, path), state);
    expect(next).toStrictEqual({ o: { b: 2 }, list: [1, 3], map: new Map() });
    expect(state).toStrictEqual(before);
  });

  it('keeps classes and null prototypes, even of frozen values', () => {
    class Box {
      a = 1;
      b = 2;
      [Symbol.toStringTag] = 'Box';
      get sum() {
        return this.a + this.b;
      }
    }
    class Registry extends Map {}
    const box = Object.freeze(new Box());
    expect(setIn(box, ['a'], 5).sum).toBe(7);
    expect(removeIn(box, ['a'])).toBeInstanceOf(Box);
    expect(removeIn(box, ['sum'])).toBe(box);
    expect(setIn(new Registry(), ['a'], 1)).toBeInstanceOf(Registry);
    expect(Object.getPrototypeOf(setIn(Object.create(null), ['a'], 1))).toBeNull();
  });

  it.each([[['__proto__', 'polluted']], [['constructor', 'prototype', 'polluted']]])(
    'changes no prototype through %j',
    (path) => {
      const next = setIn(setIn({}, path, true), ['other'], 1);
      expect(getIn(next, path)).toBe(true);
      expect(Object.getPrototypeOf(next)).toBe(Object.prototype);
      expect(next.polluted).toBeUndefined();
      expect({}.polluted).toBeUndefined();
    },
  );

  it.each([
    [{ a: 0 }, ['a', 'b'], /cannot write \["a", "b"\].*its parent is 0/],
    [{ a: 'text' }, ['a', 0], /its parent is "text"/],
    [{ a: new Date(0) }, ['a', 'b'], /an instance of Date/],
    [[], ['__proto__'], /whole-number indexes/],
    [[], [-1], /whole-number indexes/],
    [[], ['length'], /whole-number indexes/],
    [{}, [{}], /Use a Map/],
    [{}, [undefined], /only strings, numbers and symbols/],
  ])('refuses to write into %j at %j', (state, path, message) => {
    expect(() => setIn(state, path, 1)).toThrow(message);
  });

  it('writes and reads 20,000 levels deep', () => {
    const path = Array(20_000).fill('down');
    expect(getIn(setIn({}, path, 'bottom'), path)).toBe('bottom');
  });
});
