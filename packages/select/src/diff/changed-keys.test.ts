import fc from 'fast-check';
import * as I5 from 'immutable';
import I3 from 'immutable3';
import * as I4 from 'immutable4';
import { expect, it } from 'vitest';
import { listEdits } from '../../../../test/support/random-states';
import { changedKeys } from './changed-keys';

// Sizes on both sides of where a List's tail fills and its tree gains a level.
const size = fc
  .tuple(fc.constantFrom(0, 32, 64, 1024, 1056, 33_000), fc.integer({ min: -2, max: 2 }))
  .map(([edge, off]) => Math.max(0, edge + off));
const step = fc.tuple(fc.constantFrom(...Object.keys(listEdits)), fc.oneof(fc.nat(70), size), fc.nat());

it.each([
  ['3.8', I3],
  ['4', I4],
  ['5', I5],
])('misses no changed index between any two versions of a List, in Immutable %s', (_, I) => {
  const longest = I.Range(0, 33_002).toList();
  fc.assert(
    fc.property(size, fc.array(step, { minLength: 1, maxLength: 4 }), (length, steps) => {
      const versions = [longest.setSize(length)];
      for (const [name, n, value] of steps) versions.push(listEdits[name](versions.at(-1), n, value));
      for (const [a, b] of [versions.slice(-2), [versions.at(-1), versions[0]]]) {
        const keys = changedKeys(a, b, Infinity);
        if (!keys) continue;
        const named = new Set(keys);
        const missed = [];
        for (let i = 0; i < Math.max(a.size, b.size); i++) {
          if (!named.has(i) && !Object.is(a.get(i, 'none'), b.get(i, 'none'))) missed.push(i);
        }
        expect(missed).toEqual([]);
        expect(keys.filter((key) => key < 0 || key >= Math.max(a.size, b.size))).toEqual([]);
      }
    }),
    { seed: 5, numRuns: 400 },
  );
});
