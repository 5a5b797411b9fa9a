import fc from 'fast-check';
import * as I5 from 'immutable';
import I3 from 'immutable3';
import * as I4 from 'immutable4';
import * as I6 from 'immutable6';
import { describe, expect, it } from 'vitest';
import { sectionsOf } from './immutable-sections';

const numbers = (length) => Array.from({ length }, (_, i) => i);
const pairs = (length) => numbers(length).map((i) => [i % 2 ? i : `k${i}`, -i]);

const LIST_EDITS = [
  (list, n) => list.set(n, 'set'),
  (list, n) => list.push(...numbers(n % 70)),
  (list, n) => list.unshift(...numbers(n % 1500)),
  (list, n) => list.slice(n % 1100),
  (list, n) => list.setSize(n),
  (list) => list.pop(),
];
const MAP_EDITS = [(map, n) => map.set(n, 'set'), (map, n) => map.delete(n), (map, n) => map.delete(n).set(n, 0)];
const SET_EDITS = [(set, n) => set.add(-n), (set, n) => set.delete(n)];

describe.each([
  ['3', I3],
  ['4', I4],
  ['5', I5],
  ['6', I6],
])('with Immutable %s', (_, I) => {
  it.each([
    ['List', numbers, LIST_EDITS],
    ['Map', pairs, MAP_EDITS],
    ['OrderedMap', pairs, MAP_EDITS],
    ['Set', numbers, SET_EDITS],
    ['OrderedSet', numbers, SET_EDITS],
  ])('the sections of a %s hold it in order, and a node always stands for the same items', (name, make, edits) => {
    const first = I[name](make(4100));
    const steps = fc.array(fc.tuple(fc.constantFrom(...edits), fc.integer({ min: 1, max: 5000 })), { maxLength: 6 });
    const itemsByNode = new Map();
    fc.assert(
      fc.property(steps, (list) => {
        const collection = list.reduce((last, [edit, n]) => edit(last, n), first);
        const sections = collection.size ? sectionsOf(collection) : [];
        expect(sections.flatMap((section) => section.items()).join()).toBe([...collection].flat().join());
        for (const { node, items } of sections.filter((section) => section.node)) {
          if (!itemsByNode.has(node)) itemsByNode.set(node, items().join());
          expect(items().join()).toBe(itemsByNode.get(node));
        }
      }),
      { seed: 3, numRuns: 25 },
    );

    const nodes = new Set(sectionsOf(first).flatMap(({ node }) => node ?? []));
    const unshared = sectionsOf(edits[0](first, 7)).filter(({ node }) => !nodes.has(node));
    // The edited section, and the last one of a list.
    expect(unshared.length).toBeLessThanOrEqual(2);
    expect(nodes.size).toBeGreaterThanOrEqual(4);
  });

  it('has no sections for what is edited in place, or is no such collection', () => {
    const others = [I.List([1]).asMutable(), I.Stack([1]), I.Seq([1]), I.Record({ a: 1 })({ a: 2 }), new Map(), {}];
    expect(others.map(sectionsOf)).toEqual(others.map(() => undefined));
  });
});
