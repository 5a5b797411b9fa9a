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
import { describe, expect, it, vi } from 'vitest';
import { trackSelectors } from '.';
import { derive, getIn, select } from '..';
import { reduxLike } from '../../../../test/support/recording';
import { within } from '../extend';

// The check in development would mend a missed change, and so hide it.
vi.stubEnv('NODE_ENV', 'production');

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
const container = (inner) =>
  fc
    .tuple(kind, fc.shuffledSubarray(KEYS, { minLength: 2 }), fc.tuple(inner, inner, inner))
    .map(([kind, keys, children]) => ({ kind, keys, children }));
const shape = (depth) =>
  depth === 0 ? primitive : fc.oneof(primitive, { arbitrary: container(shape(depth - 1)), weight: 3 });
const build = (given) =>
  isObject(given)
    ? make(
        given.kind,
        given.keys.map((key, i) => [key, build(given.children[i])]),
      )
    : given;

const edit = fc.oneof(
  { arbitrary: fc.tuple(fc.constant('set'), path, primitive), weight: 3 },
  fc.tuple(fc.constant('set'), path, shape(2)),
  fc.tuple(fc.constantFrom('remove', 'clone', 'restore'), path),
  { arbitrary: fc.tuple(fc.constant('alias'), path, path), weight: 2 },
  fc.tuple(fc.constant('twin'), path, path),
);

const clone = (value) => (isObject(value) ? make(kinds.get(value), entriesOf(value)) : value);
const edits = {
  set: (state, _, path, value) => write(state, path, build(value)),
  remove: (state, _, path) => write(state, path, REMOVE),
  clone: (state, _, path) => write(state, path, clone(at(state, path))),
  restore: (state, first, path) => write(state, path, at(first, path)),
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
      fc.tuple(fc.constantFrom('getIn', 'immutableGetIn'), path),
      fc.tuple(fc.constantFrom('property', 'has', 'hasOwn', 'getOr', 'strict'), read, key),
      fc.tuple(fc.constantFrom('size', 'keys', 'type', 'wrap'), inner),
      fc.tuple(fc.constantFrom('same', 'contains', 'lookUp', 'join', 'or'), inner, inner),
      {
        arbitrary: fc.tuple(fc.constant('if'), fc.tuple(fc.constantFrom('same', 'contains'), read, read), inner, inner),
        weight: 2,
      },
      { arbitrary: fc.tuple(fc.constant('if'), inner, inner, inner), weight: 2 },
    ),
  };
});

const spell = (value) => (isObject(value) ? 'object' : String(value));
const operations = {
  at: (run, state, path) => at(state, path),
  getIn: (run, state, path) => getIn(state, path, 'missing'),
  immutableGetIn: (run, state, path) => immutableGetIn(state, path, 'missing'),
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
    if (!kinds.has(value) && 'wrapped' in value) return [name(value.wrapped)];
    if (!ids.has(value)) ids.set(value, { id: ids.size });
    return ids.get(value);
  };
}

function play(source, states, selections, name) {
  const log = [];
  let runs = 0;
  const subscriptions = [];
  states.forEach((state, step) => {
    source.set(state);
    selections.forEach(({ expression, route, from, until }, i) => {
      if (step === from + until) subscriptions[i].unsubscribe();
      if (step !== from) return;
      const selector = (given) => {
        if (given === state || given === source.getState()) runs++;
        return evaluate(given, expression);
      };
      subscriptions[i] = select(source, routes[route](selector)).subscribe({
        next: (value) => log.push([i, states.indexOf(source.getState()), name(value)]),
        error: (error) => log.push([i, states.indexOf(source.getState()), error.message]),
      });
    });
  });
  for (const subscription of subscriptions) subscription?.unsubscribe();
  return { log, runs, listeners: source.listeners.size };
}

function assertSameEmissions(first, expression, edit) {
  const selection = fc.record({
    expression,
    route: fc.constantFrom('plain', 'plain', ...Object.keys(routes)),
    from: fc.constantFrom(0, 0, 0, 3),
    until: fc.constantFrom(5, 99, 99),
  });
  const runs = { tracked: 0, untracked: 0 };
  fc.assert(
    fc.property(
      first,
      fc.array(selection, { minLength: 1, maxLength: 20, size: 'max' }),
      fc.array(edit, { maxLength: 40, size: 'max' }),
      (first, selections, steps) => {
        const states = [build(first)];
        for (const [how, ...operands] of steps) states.push(edits[how](states.at(-1), states[0], ...operands));
        const name = namer();
        const untracked = play(reduxLike(states[0]), states, selections, name);
        const tracked = play(trackSelectors(reduxLike(states[0])), states, selections, name);
        expect(tracked.log).toEqual(untracked.log);
        expect(tracked.listeners).toBe(0);
        runs.tracked += tracked.runs;
        runs.untracked += untracked.runs;
      },
    ),
    { seed: 16, numRuns: 300 },
  );
  // Tracking that always gave up would pass the comparison too.
  expect(runs.tracked).toBeLessThan(0.95 * runs.untracked);
}

describe('the same values, with the same identity, at the same moments as without tracking', () => {
  it('for any selector', () => assertSameEmissions(container(shape(2)), expression, edit));

  it('for selectors that compare parts which they also read into, in states where many parts look alike', () => {
    const side = fc.constantFrom('a', 'b');
    const place = fc.array(side, { minLength: 1, maxLength: 2 });
    const both = (inner) =>
      fc.record({
        kind: fc.constantFrom('object', 'map'),
        keys: fc.constant(['a', 'b']),
        children: fc.tuple(inner, inner),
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
      fc.tuple(fc.constantFrom('clone', 'restore'), place),
      ...[1, 2].map((length) => {
        const level = fc.array(side, { minLength: length, maxLength: length });
        return fc.tuple(fc.constant('alias'), level, level);
      }),
    );
    assertSameEmissions(both(both(both(fc.constant(1)))), comparing, edit);
  });
});
