import fc from 'fast-check';
import * as Immutable from 'immutable';
import { describe, expect, it, vi } from 'vitest';
import { mergeDeepWith, mergeStrategy, mergeWith } from '../index';

const sum = (stored, incoming) => stored + incoming;

describe.each([
  ['mergeWith', mergeWith],
  ['mergeDeepWith', mergeDeepWith],
])('%s', (name, mergeBy) => {
  it.each([
    ['plain data', (data) => data],
    ['Immutable collections', Immutable.fromJS],
  ])("gives what Immutable's does, for %s", (_, make) => {
    const { keyed } = fc.letrec((tie) => ({
      keyed: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value'), { noNullPrototype: true }),
      value: fc.oneof({ maxDepth: 3 }, fc.constantFrom(1, 2, null, undefined), fc.array(fc.nat(2)), tie('keyed')),
    }));
    const merger = (stored, incoming, key) => JSON.stringify([stored, incoming, key]);
    const property = fc.property(keyed.map(make), fc.array(keyed.map(make), { maxLength: 3 }), (target, patches) => {
      const theirs = Immutable[name](merger, target, ...patches);
      expect(mergeBy(merger, target, ...patches)).toEqual(theirs);
    });
    fc.assert(property, { seed: 12, numRuns: 500 });
  });

  it.each([
    ['a native Map', (fields) => new Map(Object.entries(fields))],
    ['a Record', Immutable.Record({ a: 0, b: 0 })],
  ])('merges into %s, and leaves it as it was', (_, make) => {
    const target = make({ a: 1 });
    expect(mergeBy(sum, target, { a: 2, b: 3 }, null, [['a', 4]])).toEqual(make({ a: 7, b: 3 }));
    expect(target).toEqual(make({ a: 1 }));
  });

  it('returns the target itself if the merger keeps every value', () => {
    const target = { a: 1 };
    expect(mergeBy((stored) => stored, target, { a: 2 })).toBe(target);
  });

  it('does not take what Object.prototype has for a stored value', () => {
    expect(mergeBy(sum, {}, { toString: 1 })).toEqual({ toString: 1 });
  });

  it('concatenates lists, without the merger', () => {
    const merger = vi.fn();
    expect(mergeBy(merger, [1], [2])).toEqual([1, 2]);
    expect(merger).not.toHaveBeenCalled();
  });

  it('refuses arguments in the wrong order, and a target that is no collection', () => {
    expect(() => mergeBy({ a: 1 }, { a: 2 }, sum)).toThrow(`${name}'s first argument, the merger, to be a function`);
    expect(() => mergeBy(sum, 5, {})).toThrow('to merge into a collection');
  });
});

it('mergeDeepWith leaves a value with a strategy to merge itself', () => {
  const range = { [mergeStrategy]: ({ to }) => `up to ${to}` };
  expect(mergeDeepWith(sum, { range }, { range: { to: 5 } })).toEqual({ range: 'up to 5' });
});

it('mergeDeepWith refuses a cyclic patch', () => {
  const patch = { a: {} };
  patch.a.back = patch;
  expect(() => mergeDeepWith(sum, {}, {}, patch)).toThrow('cannot merge cyclic data');
});
