import fc from 'fast-check';
import * as I5 from 'immutable';
import I3 from 'immutable3';
import * as I4 from 'immutable4';
import { describe, expect, it } from 'vitest';
import { merge, mergeDeep, mergeStrategy } from '../index';

const { List, Map: IMap, OrderedMap, OrderedSet, Record, Set: ISet, Stack } = I5;
const Pair = Record({ a: 0, b: null });

/** Spells out every container's type, so that `toEqual` tells a Map from an object and a List from an array. */
function typed(value) {
  if (typeof value !== 'object' || !value) return value;
  const entries = I5.isImmutable(value) ? value.toSeq().entrySeq().toArray() : Object.entries(value);
  const isUnordered = (IMap.isMap(value) || ISet.isSet(value)) && !I5.isOrdered(value);
  const children = entries.map(([key, child]) => [key, typed(child)]);
  return [value.constructor, isUnordered ? children.sort() : children];
}

describe("against Immutable 5's own functions", () => {
  const leaf = fc.constantFrom(0, 1, 'x', null, false);
  const { keyed, indexed, set } = fc.letrec((tie) => {
    const fields = fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('any'), { noNullPrototype: true });
    const values = fc.array(tie('any'), { maxLength: 3 });
    return {
      any: fc.oneof({ maxDepth: 4 }, leaf, tie('keyed'), tie('keyed'), tie('indexed'), tie('set')),
      keyed: fc.oneof(fields, ...[IMap, OrderedMap, Pair].map((make) => fields.map((object) => make(object)))),
      indexed: fc.oneof(values, ...[List, Stack].map((make) => values.map((array) => make(array)))),
      set: fc.oneof(...[ISet, OrderedSet].map((make) => fc.array(leaf).map((array) => make(array)))),
    };
  });
  const pairs = fc.dictionary(fc.constantFrom('a', 'b'), keyed).map(Object.entries);
  const cases = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(keyed, keyed) },
    fc.tuple(keyed, pairs),
    fc.tuple(fc.oneof(indexed, set), fc.oneof(indexed, set)),
  );

  it.each([
    ['merge', merge, I5.merge],
    ['mergeDeep', mergeDeep, I5.mergeDeep],
  ])('%s gives the same, and leaves its arguments as they were', (_, ours, oracle) => {
    fc.assert(
      fc.property(cases, ([target, patch]) => {
        const before = typed([target, patch]);
        const result = ours(target, patch);
        expect(typed([target, patch])).toEqual(before);
        expect(typed(result)).toEqual(typed(oracle(target, patch)));
      }),
      { seed: 6, numRuns: 1500 },
    );
  });
});

describe.each([
  ['3.8', I3],
  ['4', I4],
  ['5', I5],
])('with Immutable %s', (_, I) => {
  it('lets a collection of another kind replace the old, and keeps its siblings', () => {
    const byIndex = I.Map([[0, I.Map({ y: 2 })]]);
    const pairs = I.List([I.List(['foo', 'bar'])]);
    for (const [stored, incoming] of [
      [I.List(['foo']), I.Map({ foo: 'bar' })],
      [I.List([I.Map({ x: 1 })]), byIndex],
      [[I.Map({ x: 1 })], byIndex],
      [I.Map({ foo: 1 }), pairs],
      [I.Set([1]), [2]],
    ]) {
      const result = mergeDeep(I.Map({ a: stored, sibling: 1 }), { a: incoming });
      expect(result.get('a')).toBe(incoming);
      expect(result.get('sibling')).toBe(1);
    }
  });

  it('takes pairs at the top, and no other list', () => {
    expect(mergeDeep(I.Map({ a: { x: 1 } }), I.List([I.List(['a', { y: 2 }])])).get('a')).toEqual({ x: 1, y: 2 });
    for (const list of [I.List(['foo']), [[1, 2, 3]], ['ab']])
      expect(() => mergeDeep(I.Map(), list)).toThrow(TypeError);
    expect(() => merge({}, [1])).toThrow(/\[key, value\] pairs, but received 1/);
  });

  it.each([
    ['concat', [{ x: 1 }, 2, { y: 1 }]],
    ['replace', [{ y: 1 }]],
    ['index', [{ x: 1, y: 1 }, 2]],
  ])('merges lists by %s, and keeps their type', (lists, expected) => {
    const result = mergeDeep(
      { list: I.List([{ x: 1 }, 2]), array: [{ x: 1 }, 2] },
      { list: [{ y: 1 }], array: I.List([{ y: 1 }]) },
      { lists },
    );
    expect([result.list.toArray(), result.array]).toEqual([expected, expected]);
  });

  it('keeps plain data as given, unless it is told to convert', () => {
    const date = new Date();
    const patch = {
      plain: { list: [1] },
      inner: { a: { b: [new Set([[1]]), I.Map({ c: new Map([[1, date]]) })] }, list: [{}] },
    };
    const target = { inner: I.Map({ list: I.List() }) };
    expect(mergeDeep(target, patch).inner.get('a')).toBe(patch.inner.a);
    const { plain, inner } = mergeDeep(target, patch, { convert: true });
    expect(plain).toBe(patch.plain);
    const converted = I.Map({ b: I.List([I.Set([I.List([1])]), I.Map({ c: I.Map([[1, date]]) })]) });
    expect(I.is(inner, I.Map({ a: converted, list: I.List([I.Map()]) }))).toBe(true);
  });

  it("keeps a Record's class, and the identity of what did not change", () => {
    class User extends I.Record({ name: '', tags: I.Set(['a']), list: I.List([1]) }) {}
    const target = { user: new User(), other: {} };
    const result = mergeDeep(target, { user: { name: 'Ada', unknown: 1 } });
    expect([result.user instanceof User, result.user.name, result.other === target.other]).toEqual([true, 'Ada', true]);
    expect(mergeDeep(target, { user: { name: '', tags: I.Set(['a']), list: [] }, other: {} })).toBe(target);
    expect(mergeDeep(target, { user: { list: [1] } }, { lists: 'replace' })).toBe(target);
  });
});

it('merges several partials in order, and skips those that are missing', () => {
  expect(merge({ a: 1 }, { a: 2, b: 2 }, undefined, null, { b: undefined })).toStrictEqual({ a: 2, b: undefined });
});

it('merges native Maps and Sets into copies', () => {
  const target = { map: new Map([[1, { a: 1 }]]), set: new Set([1]) };
  const before = structuredClone(target);
  const result = mergeDeep(target, {
    map: new Map([
      [1, { b: 2 }],
      [2, 0],
    ]),
    set: new Set([2]),
  });
  expect(result).toStrictEqual({
    map: new Map([
      [1, { a: 1, b: 2 }],
      [2, 0],
    ]),
    set: new Set([1, 2]),
  });
  expect(target).toStrictEqual(before);
  expect(mergeDeep(target, { set: new Set([1]) })).toBe(target);
});

it.each([merge, mergeDeep])('changes no prototype for keys from JSON (%#)', (combine) => {
  const result = combine(
    {},
    JSON.parse('{"a": 1, "__proto__": {"polluted": 1}, "constructor": {"prototype": {"polluted": 1}}}'),
  );
  expect(Object.getPrototypeOf(result)).toBe(Object.prototype);
  expect([result.polluted, {}.polluted, Object.keys(result)]).toEqual([
    undefined,
    undefined,
    ['a', '__proto__', 'constructor'],
  ]);
});

it('refuses a cyclic patch, but not a shared branch', () => {
  const cyclic = { a: [] };
  cyclic.a.push(IMap({ back: cyclic }));
  expect(() => mergeDeep(cyclic, cyclic)).toThrow(/cyclic.*\["a", 0, "back"\]/);
  const shared = { n: 1 };
  expect(mergeDeep({ a: {} }, { a: shared, b: shared })).toEqual({ a: shared, b: shared });
});

it('merges 1,000 levels, and refuses 100,000', () => {
  const nest = (depth, bottom) => Array.from({ length: depth }).reduce((down) => ({ down }), bottom);
  expect(JSON.stringify(mergeDeep(nest(1000, { a: 1 }), nest(1000, { b: 2 })))).toContain('{"a":1,"b":2}');
  expect(mergeDeep(IMap(), nest(1000, 1), { convert: true }).getIn(Array(1000).fill('down'))).toBe(1);
  expect(() => mergeDeep({}, nest(100_000, 1))).toThrow(/more than 1024 levels/);
});

it('asks a mergeStrategy, at the top and below it', () => {
  class Tally {
    constructor(total) {
      this.total = total;
    }
    [mergeStrategy]({ add }) {
      return new Tally(this.total + add);
    }
  }
  expect(merge(new Tally(1), { add: 2 }, { add: 3 })).toStrictEqual(new Tally(6));
  expect(mergeDeep({ a: new Tally(1), b: new Tally(1) }, { a: { add: 2 }, b: null })).toStrictEqual({
    a: new Tally(3),
    b: null,
  });
});

it.each([
  [() => merge(new Date(), {}), /\[mergeStrategy\] method, but received an instance of Date/],
  [() => mergeDeep(undefined, {}), /to merge into a collection/],
  [() => merge({}, 'text'), /an object or a collection to merge in/],
  [() => merge([], { a: 1 }), /a list or a set to merge into a list/],
  [() => merge({}, IMap([[{}, 1]])), /cannot write the key.*Use a Map/],
  [() => mergeDeep({}, {}, { lists: 'append' }), /'concat', 'replace' or 'index', but received "append"/],
  [() => mergeDeep({}, {}, { c: 3 }), /one patch.*among lists, convert, but received "c"/],
  [() => mergeDeep({}, {}, 'replace'), /options of mergeDeep.*to be an object/],
])('refuses %s', (call, message) => {
  expect(call).toThrow(message);
});
