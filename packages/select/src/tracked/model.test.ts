// Generates selectors and edits, and compares what a tracked source emits with what an untracked one does.
import fc from 'fast-check';
import {
  getIn as immutableGetIn,
  isImmutable,
  List,
  Map as ImmutableMap,
  OrderedMap,
  Record,
  Set as ImmutableSet,
} from 'immutable';
import { types } from 'node:util';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { trackSelectors } from '.';
import { derive, getIn, select, shallowEqual } from '..';
import { reduxLike } from '../../../../test/support/recording';
import { FILLER } from '../../../../test/support/tracking';
import { within } from '../extend';

const KEYS = ['a', 'b', 0];
const Pair = Record({ a: undefined, b: undefined });

class Secret {
  #fields;
  constructor(entries) {
    this.#fields = new Map(entries);
  }
  get a() {
    return this.#fields.get('a');
  }
  get(key) {
    return this.#fields.get(key);
  }
  entries() {
    return this.#fields.entries();
  }
}

const valuesOf = (entries) => entries.map(([, value]) => value);
const makers = {
  object: (entries) => Object.fromEntries(entries),
  frozen: (entries) => Object.freeze(Object.fromEntries(entries)),
  array: (entries) => Object.freeze(valuesOf(entries)),
  nativeMap: (entries) => new Map(entries),
  nativeSet: (entries) => new Set(entries.map(([key]) => key)),
  map: (entries) => ImmutableMap(entries),
  orderedMap: (entries) => OrderedMap(entries),
  list: (entries) => List(valuesOf(entries)),
  set: (entries) => ImmutableSet(entries.map(([key]) => key)),
  record: (entries) => Pair(Object.fromEntries(entries)),
  secret: (entries) => new Secret(entries),
};
const kinds = new WeakMap();

function make(kind, entries) {
  const made = makers[kind](entries);
  kinds.set(made, kind);
  return made;
}

const isObject = (value) => typeof value === 'object' && value !== null;
const entriesOf = (value) =>
  value.entries ? [...value.entries()] : Object.entries(value).map(([key, child]) => [key === '0' ? 0 : key, child]);

function child(value, key) {
  if (!isObject(value)) return undefined;
  return typeof value.get === 'function' ? value.get(key) : value[key];
}

const at = (value, path) => path.reduce(child, value);

const REMOVE = Symbol();

function write(value, [key, ...rest], next) {
  if (key === undefined) return next;
  const entries = new Map(isObject(value) ? entriesOf(value) : []);
  const written = write(child(value, key), rest, next);
  if (written === REMOVE) entries.delete(key);
  else entries.set(key, written);
  return make(kinds.get(value) ?? 'object', [...entries]);
}

const key = fc.constantFrom(...KEYS);
const path = fc.array(key, { minLength: 1, maxLength: 3 });
// Few values, so that different branches often have the same result.
const primitive = fc.constantFrom(0, 1, 1, 'a', 'b', undefined, null);
const kind = fc.constantFrom('object', 'object', 'map', 'map', ...Object.keys(makers));
const isTable = fc.constantFrom(false, false, true);
const container = (inner) =>
  fc
    .tuple(kind, fc.shuffledSubarray(KEYS, { minLength: 2 }), fc.tuple(inner, inner, inner), isTable)
    .map(([kind, keys, children, isTable]) => ({ kind, keys, children, isTable }));
const shape = (depth) =>
  depth === 0 ? primitive : fc.oneof(primitive, { arbitrary: container(shape(depth - 1)), weight: 3 });
const build = (given) =>
  isObject(given)
    ? make(given.kind, [
        ...given.keys.map((key, i) => [key, build(given.children[i])]),
        ...(given.isTable ? FILLER : []),
      ])
    : given;

const edit = fc.oneof(
  { arbitrary: fc.tuple(fc.constant('set'), path, primitive), weight: 3 },
  fc.tuple(fc.constant('set'), path, shape(2)),
  fc.tuple(fc.constantFrom('remove', 'clone', 'restore'), path),
  { arbitrary: fc.tuple(fc.constant('alias'), path, path), weight: 2 },
  fc.tuple(fc.constant('twin'), path, path),
  { arbitrary: fc.tuple(fc.constant('clone'), path), weight: 4 },
  fc.tuple(fc.constant('jump'), fc.nat()),
);

const clone = (value) => (isObject(value) ? make(kinds.get(value), entriesOf(value)) : value);
const edits = {
  set: (state, _, path, value) => write(state, path, build(value)),
  remove: (state, _, path) => write(state, path, REMOVE),
  clone: (state, _, path) => write(state, path, clone(at(state, path))),
  restore: (state, earlier, path) => write(state, path, at(earlier[0], path)),
  jump: (_, earlier, step) => earlier[step % earlier.length],
  alias: (state, _, to, from) => write(state, to, at(state, from)),
  twin: (state, _, to, from) => write(state, to, clone(at(state, from))),
};

const { expression } = fc.letrec((tie) => {
  const inner = tie('expression');
  const read = fc.tuple(fc.constant('at'), path);
  return {
    expression: fc.oneof(
      { maxDepth: 3, depthSize: 'large' },
      read,
      fc.tuple(fc.constantFrom('getIn', 'immutableGetIn', 'getInMethod', 'hasInMethod'), path),
      fc.tuple(fc.constantFrom('property', 'has', 'hasOwn', 'getOr', 'strict'), read, key),
      fc.tuple(fc.constantFrom('size', 'keys', 'type', 'wrap'), inner),
      fc.tuple(fc.constantFrom('weakMemo', 'oneSlotMemo'), path, inner),
      fc.tuple(fc.constantFrom('same', 'contains', 'lookUp', 'join', 'or'), inner, inner),
      {
        arbitrary: fc.tuple(fc.constant('if'), fc.tuple(fc.constantFrom('same', 'contains'), read, read), inner, inner),
        weight: 2,
      },
      { arbitrary: fc.tuple(fc.constant('if'), inner, inner, inner), weight: 2 },
    ),
  };
});

/** The cache of each memoised expression, by its path. */
let caches;
function cacheOf(path, create) {
  if (!caches.has(path)) caches.set(path, create());
  return caches.get(path);
}

const spell = (value) => (isObject(value) ? 'object' : String(value));
const operations = {
  at: (run, state, path) => at(state, path),
  getIn: (run, state, path) => getIn(state, path, 'missing'),
  immutableGetIn: (run, state, path) => immutableGetIn(state, path, 'missing'),
  getInMethod: (run, state, path) => (isImmutable(state) ? state.getIn(path, 'missing') : at(state, path)),
  hasInMethod: (run, state, path) => isImmutable(state) && state.hasIn(path),
  weakMemo(run, state, path, inner) {
    const part = at(state, path.slice(1));
    if (!isObject(part)) return evaluate(part, inner);
    const cache = cacheOf(path, () => new WeakMap());
    if (!cache.has(part)) cache.set(part, evaluate(part, inner));
    return cache.get(part);
  },
  oneSlotMemo(run, state, path, inner) {
    const part = at(state, path.slice(1));
    const slot = cacheOf(path, () => ({ part: REMOVE }));
    if (slot.part !== part) Object.assign(slot, { result: evaluate(part, inner), part });
    return slot.result;
  },
  property: (run, _, of, key) => run(of)?.[key],
  strict: (run, _, of, key) => run(of)[key],
  has(run, _, of, key) {
    const value = run(of);
    return isObject(value) && (value.has ? value.has(key) : key in value);
  },
  hasOwn: (run, _, of, key) => Object.prototype.hasOwnProperty.call(run(of) ?? {}, key),
  getOr: (run, _, of, key) => run(of)?.get?.(key, 'missing'),
  size: (run, _, of) => run(of)?.size ?? run(of)?.length,
  keys: (run, _, of) =>
    isObject(run(of))
      ? entriesOf(run(of))
          .map(([key]) => key)
          .join()
      : '',
  type: (run, _, of) => `${typeof run(of)} ${Array.isArray(run(of))} ${run(of) instanceof Map} ${isImmutable(run(of))}`,
  wrap: (run, _, of) => ({ wrapped: run(of) }),
  same: (run, _, a, b) => run(a) === run(b),
  contains: (run, _, a, b) => isObject(run(a)) && valuesOf(entriesOf(run(a))).includes(run(b)),
  lookUp: (run, _, a, b) => (KEYS.includes(run(b)) ? child(run(a), run(b)) : undefined),
  join: (run, _, a, b) => spell(run(a)) + spell(run(b)),
  or: (run, _, a, b) => run(a) || run(b),
  if: (run, _, test, then, otherwise) => run(run(test) ? then : otherwise),
};

function evaluate(state, [operation, ...operands]) {
  return operations[operation]((inner) => evaluate(state, inner), state, ...operands);
}

const routes = {
  plain: (selector) => selector,
  within: (selector) => within('a', selector),
  derive: (selector) => derive([selector, 'b'], (wrapped) => ({ wrapped })),
};

/** Tells the parts of the state apart by identity, and describes the objects that selectors make. */
function namer() {
  const ids = new Map();
  return function name(value) {
    if (!isObject(value)) return value;
    if (isWrapper(value)) return [name(value.wrapped)];
    if (!ids.has(value)) ids.set(value, { id: ids.size });
    return ids.get(value);
  };
}

/** The value that each subscription has at each state. */
function play(source, states, selections, name, counts) {
  caches = new Map();
  const latest = [];
  const subscriptions = [];
  const log = states.map((state, step) => {
    source.set(state);
    selections.forEach(({ expression, route, hasComparator, from, until }, i) => {
      if (step === from + until) subscriptions[i].unsubscribe();
      if (step !== from) return;
      const selector = (given) => {
        if (!types.isProxy(given)) counts.runs++;
        return evaluate(given, expression);
      };
      subscriptions[i] = select(source, routes[route](selector), hasComparator ? isSameWrapper : undefined).subscribe({
        // A memo may have to make an equal object again, and so only other results are counted.
        next: (value) => (latest[i] = [name(value), isMemoised(expression) || ++counts.emissions]),
        error: (error) => (latest[i] = error.message),
      });
    });
    return [...latest];
  });
  for (const subscription of subscriptions) subscription?.unsubscribe();
  counts.emissions = 0;
  return log;
}

const isMemoised = (expression) => JSON.stringify(expression).includes('oneSlotMemo');
const isWrapper = (value) => isObject(value) && !kinds.has(value) && 'wrapped' in value;
const isSameWrapper = (a, b) => isWrapper(a) && isWrapper(b) && shallowEqual(a, b);

function assertSameEmissions(first, expression, edit) {
  const selection = fc.record({
    expression,
    route: fc.constantFrom('plain', 'plain', ...Object.keys(routes)),
    hasComparator: fc.boolean(),
    from: fc.oneof(fc.constant(0), fc.nat(30)),
    until: fc.constantFrom(5, 99, 99),
  });
  const [untracked, tracked] = [0, 1].map(() => ({ runs: 0, emissions: 0 }));
  fc.assert(
    fc.property(
      first,
      fc.array(selection, { minLength: 1, maxLength: 20, size: 'max' }),
      fc.array(edit, { maxLength: 50, size: 'max' }),
      (first, selections, steps) => {
        const states = [build(first)];
        for (const [how, ...operands] of steps) states.push(edits[how](states.at(-1), states, ...operands));
        const name = namer();
        const expected = play(reduxLike(states[0]), states, selections, name, untracked);
        const source = trackSelectors(reduxLike(states[0]));
        expect(play(source, states, selections, name, tracked)).toEqual(expected);
        expect(source.listeners.size).toBe(0);
      },
    ),
    { seed: 16, numRuns: 200 },
  );
  // Tracking that always gave up would pass the comparison too.
  expect(tracked.runs).toBeLessThan(0.9 * untracked.runs);
  // In development, a missed change would be mended, with a warning.
  expect(console.warn).not.toHaveBeenCalled();
}

describe.each(['development', 'production'])('in %s, the same values at the same moments as untracked', (mode) => {
  beforeEach(() => {
    vi.stubEnv('NODE_ENV', mode);
    vi.spyOn(console, 'warn');
  });
  afterEach(() => {
    vi.unstubAllEnvs();
    vi.restoreAllMocks();
  });

  it('for any selector', () => assertSameEmissions(container(shape(2)), expression, edit));

  it('for selectors that compare parts which they also read into, in states where many parts look alike', () => {
    const side = fc.constantFrom('a', 'b');
    const place = fc.array(side, { minLength: 1, maxLength: 2 });
    const both = (inner, isTable) =>
      fc.record({
        kind: fc.constantFrom('object', 'map'),
        keys: fc.constant(['a', 'b']),
        children: fc.tuple(inner, inner),
        isTable,
      });
    const leaf = fc.array(side, { minLength: 3, maxLength: 3 });
    const comparing = fc
      .tuple(fc.constantFrom('same', 'contains'), place, place, leaf, leaf, leaf, fc.boolean())
      .map(([how, one, other, p, q, r, isGated]) => {
        const comparison = [how, ['at', one], ['at', other]];
        const test = isGated ? ['if', ['at', r], ['at', p], comparison] : comparison;
        return ['join', ['at', [...other, ...p].slice(0, 3)], ['if', test, ['join', ['at', q], ['at', q]], ['at', r]]];
      });
    const edit = fc.oneof(
      fc.tuple(fc.constant('set'), leaf, fc.constantFrom(0, 1)),
      { arbitrary: fc.tuple(fc.constant('clone'), place), weight: 5 },
      fc.tuple(fc.constant('restore'), place),
      fc.tuple(fc.constant('jump'), fc.nat()),
      ...[1, 2].map((length) => {
        const level = fc.array(side, { minLength: length, maxLength: length });
        return fc.tuple(fc.constant('alias'), level, level);
      }),
    );
    assertSameEmissions(both(both(both(fc.constant(1), fc.constant(true)), isTable), isTable), comparing, edit);
  });
});
