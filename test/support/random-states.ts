// Random edits to a state that holds every kind of container. `I` is the version of Immutable under test.
import fc from 'fast-check';

const range = (length, make = (i) => i) => Array.from({ length }, (_, i) => make(i));

/** A value object whose hashes collide in threes. */
class Ticket {
  constructor(id) {
    this.id = id;
  }
  equals(other) {
    return other instanceof Ticket && other.id === this.id;
  }
  hashCode() {
    return this.id % 3;
  }
}

/** Made afresh at each call, so that value objects are equal but not identical. */
const mapKeys = (I) => [
  ...range(40, (i) => `k${i}`),
  // Numbers that share their low bits, and so a deep branch of the tree.
  ...range(24, (i) => i * 32),
  ...range(6, String),
  // These strings have one hash.
  ...['AaAa', 'AaBB', 'BBAa', 'BBBB'],
  ...range(9, (i) => new Ticket(i)),
  ...[I.List([1]), I.List([2]), new Date(7), -1, 1.5, NaN, null, undefined, true, '', 'length'],
];
const FIELDS = range(40, (i) => `k${i}`);
const INDEXES = [
  ...range(110),
  ...range(12, (i) => 1018 + i * 4),
  -1,
  -2,
  -40,
  1.5,
  '0',
  '3',
  '33',
  '03',
  '-1',
  'length',
];

const recordTypes = new Map();
function recordType(I) {
  if (!recordTypes.has(I)) recordTypes.set(I, I.Record(Object.fromEntries(FIELDS.map((field) => [field, 0]))));
  return recordTypes.get(I);
}

export function initialState(I) {
  const entries = mapKeys(I).map((key, i) => [key, i]);
  return {
    map: I.Map(entries),
    small: I.Map(entries.slice(0, 7)),
    ordered: I.OrderedMap(entries),
    list: I.List(range(70)),
    long: I.List(range(1050)),
    record: new (recordType(I))(),
    array: range(70),
    object: Object.fromEntries(FIELDS.map((field) => [field, 0])),
    native: new Map(entries.filter(([key]) => Object(key) !== key)),
  };
}

const BRANCHES = ['map', 'small', 'ordered', 'list', 'long', 'record', 'array', 'object', 'native'];

export function watchablePaths(I) {
  const keys = [...mapKeys(I), ...INDEXES];
  return BRANCHES.flatMap((name) => [
    [name],
    ...keys.flatMap((key, i) => (i % 4 ? [[name, key]] : [[name, key, 'x']])),
  ]);
}

export const listEdits = {
  set: (list, n, value) => list.set(n % (list.size + 2), value),
  setLast: (list, n, value) => (list.size ? list.set(-1, value) : list),
  push: (list, n, value) => list.push(...range((n % 40) + 1, () => value)),
  pop: (list) => list.pop(),
  shift: (list) => list.shift(),
  unshift: (list, n, value) => list.unshift(value),
  sliceStart: (list, n) => list.slice(n % (list.size + 1)),
  sliceEnd: (list, n) => list.slice(0, n % (list.size + 1)),
  resize: (list, n) => list.setSize(n % 34_000),
  remove: (list, n) => list.remove(n % (list.size + 1)),
  mutate: (list, n, value) =>
    list.withMutations((draft) =>
      draft
        .set(n % 90, value)
        .push(value)
        .set(0, n)
        .pop()
        .pop(),
    ),
};

const mapEdits = {
  set: (map, keys, value) => map.set(keys[0], value),
  setAgain: (map, keys, value) => map.remove(keys[0]).set(keys[0], value),
  remove: (map, keys) => map.remove(keys[0]),
  removeMany: (map, keys) => keys.reduce((rest, key) => rest.remove(key), map),
  mutate: (map, keys, value) =>
    map.withMutations((draft) => keys.forEach((key, i) => (i % 5 === 4 ? draft.remove(key) : draft.set(key, value)))),
  clear: (map) => map.clear(),
};

const pick = (options, n) => options[n % options.length];

export const edit = fc.record({
  branch: fc.constantFrom(...BRANCHES),
  how: fc.nat(999),
  n: fc.nat(1100),
  value: fc.nat(99),
});
export const edits = fc.array(edit, { minLength: 1, maxLength: 30, size: 'max' });

export function applyEdit(I, state, { branch, how, n, value: seed }) {
  const value = pick(
    [seed, seed, { x: seed % 3 }, I.Map({ x: seed % 3 }), undefined, null, NaN, -0, 0, `s${seed}`],
    seed,
  );
  const current = state[branch];
  const allKeys = mapKeys(I);
  const keys = range(1 + (n % 70), (i) => pick(allKeys, n + i * 5));
  const put = (next) => ({ ...state, [branch]: next });

  // Now and then a branch goes, or becomes another kind of container.
  if (how % 23 === 22 || current === null) return put(n % 4 ? initialState(I)[pick(BRANCHES, n)] : null);
  if (I.List.isList(current)) return put(pick(Object.values(listEdits), how)(current, n, value));
  if (I.Map.isMap(current)) return put(pick(Object.values(mapEdits), how)(current, keys, value));
  if (current instanceof recordType(I))
    return put(how % 3 ? current.set(pick(FIELDS, n), value) : current.remove(pick(FIELDS, n)));
  if (current instanceof Map) return put(new Map(current).set(pick(FIELDS, n), value));
  if (Array.isArray(current))
    return put(
      pick([current.toSpliced(n % 70, 1, value), [...current, value], current.slice(1), current.slice(0, n % 70)], how),
    );
  return put({ ...current, [pick(FIELDS, n)]: value });
}

/** The reading rules, written apart from the code under test. */
export function naiveRead(I, state, path) {
  return path.reduce((value, key) => {
    if (typeof value !== 'object' || value === null) return undefined;
    if (value instanceof Map || value instanceof recordType(I) || I.List.isList(value) || I.Map.isMap(value))
      return value.get(key);
    return Object(key) !== key && Object.hasOwn(value, key) ? value[key] : undefined;
  }, state);
}
