import fc from 'fast-check';
import * as Immutable from 'immutable';
import { expect, it, vi } from 'vitest';
import { applyEdit, edits, initialState } from '../../../../test/support/random-states';
import { valueEqual } from '../index';

const { is, List, Map: IMap, OrderedMap, Range, Record, Set: ISet } = Immutable;

it('agrees with Immutable.is on every pair of awkward values', () => {
  class Loose extends Record({ a: 0 }) {
    equals() {
      return true;
    }
  }
  const make = () => [
    ...[
      0,
      -0,
      NaN,
      1,
      '1',
      '',
      null,
      undefined,
      false,
      {},
      [],
      Object.create(null),
      new Date(1),
      new Date(NaN),
      new Date(0),
    ],
    ...[{ valueOf: () => null }, { equals: () => true }, { equals: () => true, hashCode: () => 1 }],
    ...[List([0, 1]), List([-0, 1]), List([0, 1, undefined]), Range(0, 2), ISet([0, 1]), ISet([1, 2])],
    ...[IMap({ a: undefined }), IMap({ b: undefined }), IMap({ a: 1, b: 2 }), IMap({ a: List([1]) })],
    ...[OrderedMap({ a: 1, b: 2 }), OrderedMap({ b: 2, a: 1 }), new Loose({ a: 1 }), new Loose({ a: 2 })],
  ];
  for (const a of make()) for (const b of make()) expect([a, b, valueEqual(a, b)]).toEqual([a, b, is(a, b)]);
});

it('agrees with Immutable.is on collections with a shared history', () => {
  fc.assert(
    fc.property(edits, edits, fc.boolean(), (left, right, areAlike) => {
      const base = initialState(Immutable);
      const [a, b] = [left, areAlike ? left : right].map((list) =>
        list.reduce((state, edit) => applyEdit(Immutable, state, edit), base),
      );
      for (const name of Object.keys(base)) expect(valueEqual(a[name], b[name])).toBe(is(a[name], b[name]));
    }),
    { seed: 1, numRuns: 150 },
  );
});

it.each([
  ['Maps', IMap, (i) => List([i])],
  ['Lists', List, (i) => IMap({ i })],
])('reads only what two large %s do not share', (_, Type, row) => {
  const a = Type().withMutations((rows) => Range(0, 10_000).forEach((i) => void rows.set(i, row(i))));
  const b = a.set(7, row(7));
  const equals = vi.spyOn(Type.prototype, 'equals');
  const get = vi.spyOn(Type.prototype, 'get');
  expect(valueEqual(a, b)).toBe(true);
  expect([equals.mock.calls.length, get.mock.calls.length]).toEqual([0, 2]);
  vi.restoreAllMocks();
});
