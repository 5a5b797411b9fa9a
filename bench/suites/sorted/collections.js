// One operation on a collection of 100,000 entries. Each update starts from the same version, so the size stays put.
import { sample, seededIntegers } from '../../harness/measure.js';

export const SIZE = 100_000;
const PROBES = 1 << 14;

const LIBRARIES = {
  pathrx: () => import('@pathrx/sorted'),
  '@oraichain/immutable': async () => (await import('@oraichain/immutable')).default,
};

const SHAPES = {
  'SortedSet of numbers': {
    keyOf: (n) => n,
    create: ({ SortedSet }, keys) => SortedSet(keys),
    add: (set, key) => set.add(key),
  },
  'SortedMap by string': {
    keyOf: (n) => `user-${n}`,
    create: ({ SortedMap }, keys) => SortedMap(keys.map((key, i) => [key, i])),
    add: (map, key) => map.set(key, 0),
  },
};

export const libraries = Object.keys(LIBRARIES);
export const shapes = Object.keys(SHAPES);

export async function measure({ library, shape }) {
  const { keyOf, create, add } = SHAPES[shape];
  const random = seededIntegers();
  const keys = Array.from({ length: SIZE }, (_, i) => keyOf(((i * 7919) % SIZE) * 2));
  // The fork's docs advise `pack` for the fastest tree.
  const collection = create(await LIBRARIES[library](), keys).pack();
  const positions = Array.from({ length: PROBES }, () => random(SIZE));
  const present = positions.map((position) => keys[position]);
  const absent = positions.map((position) => keyOf(position * 2 + 1));

  const operations = {
    add: (i) => add(collection, absent[i]),
    delete: (i) => collection.delete(present[i]),
    get: (i) => collection.get(present[i]),
    'fromIndex(i).take(50)': (i) => collection.fromIndex(positions[i]).take(50).toArray(),
  };
  const results = {};
  for (const [name, operate] of Object.entries(operations)) {
    let last;
    const samples = sample((count) => (last = operate(count % PROBES)));
    const delivered = [0, 1, 2].map((i) => {
      last = operate(i);
      return last?.from ? [last.size, last.has(absent[i]), last.has(present[i])] : last;
    });
    results[name] = { samples, delivered };
  }
  return results;
}
