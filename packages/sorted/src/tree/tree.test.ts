import fc from 'fast-check';
import { expect, it } from 'vitest';
import { naturalOrder } from '../order';
import { isCompact, treeOf, treeOfSorted } from './build';
import { diffTrees } from './diff';
import { put, remove } from './edit';
import { lastKeyOf, MAX_WIDTH, MIN_WIDTH } from './node';
import { TreeReader } from './reader';
import { lookUp, positionOf } from './search';

const range = (length) => Array.from({ length }, (_, i) => i);
const sortedEntries = (model) => [...model].sort(([a], [b]) => a - b);

/** A tree's entries. It throws if the tree breaks an invariant. */
function entriesIn(node, isRoot = true) {
  const width = node.keys.length;
  const least = isRoot ? Math.min(node.height, 1) * 2 : MIN_WIDTH;
  if (width < least || width > MAX_WIDTH || node.items.length !== width) throw new Error(`A node is ${width} wide`);
  const entries = node.items.flatMap((item, i) => {
    if (!node.height) return [[node.keys[i], item]];
    if (item.height !== node.height - 1 || lastKeyOf(item) !== node.keys[i]) throw new Error('A branch is stale');
    return entriesIn(item, false);
  });
  if (entries.length !== node.size) throw new Error('A size is wrong');
  return entries;
}

// Runs of neighbouring keys are what split and join nodes, at every level.
const runs = fc.array(
  fc.record({
    adds: fc.boolean(),
    start: fc.nat(3000),
    length: fc.oneof(fc.nat(3), fc.nat(2500)),
    step: fc.constantFrom(1, -1, 2, 7),
    inPlace: fc.boolean(),
  }),
  { maxLength: 10, size: 'max' },
);

function versionsOf(size, edits) {
  const model = new Map(range(size).map((key) => [key, 0]));
  let root = treeOfSorted([...model.keys()], [...model.values()]);
  const versions = [{ root, model: new Map(model) }];
  edits.forEach(({ adds, start, length, step, inPlace }, version) => {
    const owner = inPlace ? {} : undefined;
    for (const i of range(length)) {
      const key = start + i * step;
      const next = adds ? put(root, key, version, naturalOrder, owner) : remove(root, key, naturalOrder, owner);
      if (!!next !== (adds ? model.get(key) !== version : model.has(key))) throw new Error('A change was misreported');
      if (adds) model.set(key, version);
      else model.delete(key);
      root = next ?? root;
    }
    versions.push({ root, model: new Map(model) });
  });
  return versions;
}

it('stays balanced and agrees with a sorted array, in every version', () => {
  fc.assert(
    fc.property(fc.nat(3000), runs, fc.nat(3000), (size, edits, probe) => {
      for (const { root, model } of versionsOf(size, edits)) {
        const expected = sortedEntries(model);
        const reader = new TreeReader(root, naturalOrder);
        expect(entriesIn(root).join(' ')).toBe(expected.join(' '));
        expect(expected.map((_, i) => [reader.keyAt(i), reader.valueAt(i)]).join(' ')).toBe(expected.join(' '));
        const below = expected.filter(([key]) => key < probe).length;
        expect(positionOf(root, probe, naturalOrder, true)).toBe(model.has(probe) ? below : ~below);
        expect(lookUp(root, probe, naturalOrder)).toBe(model.get(probe));
      }
    }),
    { seed: 1, numRuns: 60 },
  );
});

it('names exactly the differences between any two versions', () => {
  fc.assert(
    fc.property(fc.nat(3000), runs, fc.nat(), fc.nat(), (size, edits, i, j) => {
      const versions = versionsOf(size, edits);
      const [a, b] = [versions[i % versions.length], versions[j % versions.length]];
      const seen = [];
      diffTrees(a.root, b.root, naturalOrder, (x, y) => seen.push([(x ?? y)[0], x?.[1], y?.[1]]) > 0);
      const expected = sortedEntries(new Map([...a.model, ...b.model]))
        .map(([key]) => [key, a.model.get(key), b.model.get(key)])
        .filter(([, before, after]) => before !== after);
      expect(seen.join(' ')).toBe(expected.join(' '));
    }),
    { seed: 2, numRuns: 80 },
  );
});

it('shrinks from four levels to nothing', () => {
  let root = treeOfSorted(range(40_000), range(40_000));
  expect(root.height).toBe(3);
  for (const i of range(40_000)) {
    root = remove(root, (i * 7919) % 40_000, naturalOrder);
    if (i % 5000 === 0) expect(entriesIn(root)).toHaveLength(39_999 - i);
  }
  expect([root.height, entriesIn(root)]).toEqual([0, []]);
});

it('opens only the nodes around one change, also where nodes split and join', () => {
  const root = treeOfSorted(range(50_000), range(50_000));
  const opened = new Set();
  const watch = (node) => {
    const { items } = node;
    if (node.height) items.forEach(watch);
    Object.defineProperty(node, 'items', { get: () => (opened.add(node), items) });
  };
  watch(root);
  let thinned = root;
  for (const key of range(28)) thinned = remove(thinned, 20_000 + key, naturalOrder);
  const split = range(3).reduce((tree, i) => put(tree, 20_000.1 + i, 0, naturalOrder), root);

  for (const next of [put(root, 777, 'new', naturalOrder), split, thinned]) {
    opened.clear();
    diffTrees(root, next, naturalOrder, () => true);
    expect(opened.size).toBeGreaterThanOrEqual(4);
    expect(opened.size).toBeLessThanOrEqual(12);
  }
});

it.each([0, 1, 32, 33, 1024, 1025, 5000])('packs %i entries when it builds in bulk', (size) => {
  const root = treeOf(naturalOrder, range(size).reverse(), range(size));
  expect(entriesIn(root)).toHaveLength(size);
  expect(isCompact(root)).toBe(true);
});
