// Random pipelines on random histories, against Immutable's own methods on the whole collection.
import { select } from '@pathrx/select';
import { SortedMap } from '@pathrx/sorted';
import fc from 'fast-check';
import { is, List, Map as ImmutableMap, OrderedMap } from 'immutable';
import { describe, expect, it, vi } from 'vitest';
import { record, reduxLike } from '../../../test/support/recording';
import { ascending, avg, count, countDistinct, descending, max, min, query, sum, top } from '.';

// Each run builds new queries.
vi.spyOn(console, 'warn').mockImplementation(() => {});

const CONTAINERS = [
  (pairs) => ImmutableMap(pairs),
  (pairs) => OrderedMap(pairs),
  (pairs) => SortedMap(pairs),
  (pairs) => List(pairs.map(([, row]) => row)),
  (pairs) => Object.freeze(pairs.map(([, row]) => row)),
  (pairs) => new Map(pairs),
  (pairs) => Object.freeze(Object.fromEntries(pairs)),
  () => undefined,
];
const pairsOf = (rows) => (rows?.entries ? [...rows.entries()] : Object.entries(rows ?? {}));
const numbered = (rows) => pairsOf(rows).map(([key, row]) => [Number(key), row]);

// Every stage takes and returns rows of the shape { a, b }, so that any can follow any.
const aggregates = {
  a: count(),
  b: max((row) => row.b),
  least: min((row) => row.b),
  total: sum((row) => row.b),
  mean: avg((row) => row.b),
  kinds: countDistinct((row) => row.b),
  first: top(2, (row) => row.a, descending),
};
function recount(rows) {
  const values = rows.map((row) => row.b).filter((b) => b !== null);
  const total = values.reduce((a, b) => a + b, 0);
  const mean = values.size ? total / values.size : null;
  return {
    a: rows.size,
    b: values.max() ?? null,
    least: values.min() ?? null,
    total,
    mean,
    kinds: values.toSet().size,
    first: sorted(rows, -1).slice(0, 2),
  };
}
const isEven = (row) => row.a % 2 === 0;
const atLeast = (limit) => (row) => row.b >= limit;
const swap = (row, key) => ({ a: (row.b ?? 0) + (Number(key) % 2), b: row.a });
const joiner = (row, other) => ({ a: row.a, b: other ? other.b : null });
const toRow = (group) => ({ a: group.size, b: group.count(isEven) });
const b = (row) => row.b;
const shifted = (limit) => (row) => (limit % 3 ? row : { a: row.a + limit, b: row.b });
const remainder = (limit) => (row) => row.a % (limit + 1);
const copies = (row) => Array(row.a % 3).fill(row);
const BOUNDS = [[], [2], [undefined, 3], [1, 4], [2, 6], [5, 7], [3, 3], [6, 2]];
const boundsAt = (limit) => BOUNDS[limit];
const isWithin = (limit) => (row) => {
  const [low = -Infinity, high = Infinity] = boundsAt(limit);
  return limit === 0 || (row.b !== null && low <= row.b && row.b < high);
};
const lookUp = (others, key) => others.get(key) ?? others.get(String(key));

/** Each as a query, and as a recount. `first` is the pipeline's source, to join a query with its own ancestor. */
const STAGES = {
  where: [(q) => q.where(isEven), (rows) => rows.filter(isEven)],
  whereInput: [(q) => q.where(['limit'], atLeast), (rows, { limit }) => rows.filter(atLeast(limit))],
  map: [(q) => q.map(swap), (rows) => rows.map(swap)],
  join: [
    (q) => q.join(query('others'), b, joiner),
    (rows, { others }) => rows.map((row) => joiner(row, others.get(row.b))),
  ],
  selfJoin: [
    (q, first) => q.join(first, b, joiner),
    (rows, state) => rows.map((row) => joiner(row, lookUp(ImmutableMap(pairsOf(state.rows)), row.b))),
  ],
  innerJoin: [
    (q) => q.innerJoin(query('others'), b, joiner),
    (rows, { others }) => rows.filter((row) => others.has(row.b)).map((row) => joiner(row, others.get(row.b))),
  ],
  mapInput: [(q) => q.map(['limit'], shifted), (rows, { limit }) => rows.map(shifted(limit))],
  flatMap: [
    (q) => q.flatMap(copies),
    (rows) => rows.flatMap((row, key) => copies(row).map((item, i) => [List([key, i]), item])),
  ],
  groupInput: [
    (q) => q.groupBy(['limit'], remainder).aggregate(aggregates),
    (rows, { limit }) => rows.groupBy(remainder(limit)).map(recount),
  ],
  between: [(q) => q.orderBy(b).between(['limit'], boundsAt), (rows, { limit }) => rows.filter(isWithin(limit))],
  betweenInTurningOrder: [
    (q) =>
      q
        .orderBy(['limit'], (limit) => ({ by: b, compare: limit % 2 ? descending : ascending }))
        .where(isEven)
        .between(['limit'], boundsAt),
    (rows, { limit }) => rows.filter(isEven).filter(isWithin(limit)),
  ],
  aggregate: [(q) => q.groupBy(b).aggregate(aggregates), (rows) => rows.groupBy(b).map(recount)],
  mapGroups: [(q) => q.groupBy(b).map(toRow), (rows) => rows.groupBy(b).map(toRow)],
};

const textOf = (key) => (List.isList(key) ? String(key) : key);
const keyOrder = (x, y) => Number(x === null) - Number(y === null) || (textOf(x) < textOf(y) ? -1 : 1);
const sorted = (rows, sign) => [...rows].sort(([x, r], [y, s]) => sign * (r.a - s.a) || keyOrder(x, y));
const ENDINGS = {
  whole: [(q) => q, (rows) => rows],
  size: [(q) => q.size, (rows) => rows.size],
  at: [(q) => q.at([2, 'b']), (rows) => lookUp(rows, 2)?.b],
  totals: [(q) => q.aggregate(aggregates), recount],
  groups: [(q) => q.groupBy(b), (rows) => rows.groupBy(b)],
  perGroup: [(q) => q.groupBy(b).aggregate(aggregates), (rows) => rows.groupBy(b).map(recount)],
  window: [(q) => q.orderBy((row) => row.a, descending).window(1, 5), (rows) => sorted(rows, -1).slice(1, 6)],
  search: [
    (q) =>
      q
        .orderBy((row) => row.a)
        .where(['limit'], atLeast)
        .window(1, 5),
    (rows, { limit }) => sorted(rows.filter(atLeast(limit)), 1).slice(1, 6),
  ],
  searchTwice: [
    (q) =>
      q
        .orderBy(['limit'], (limit) => (row) => (limit > 5 ? row.a : -row.a))
        .where(['limit'], atLeast)
        .where(isEven),
    (rows, { limit }) => sorted(rows.filter(atLeast(limit)).filter(isEven), limit > 5 ? 1 : -1),
  ],
  searchSize: [(q) => q.orderBy(b).where(['limit'], atLeast).size, (rows, { limit }) => rows.count(atLeast(limit))],
  indexOf: [
    (q) =>
      q
        .orderBy((row) => row.a)
        .where(['limit'], atLeast)
        .indexOf(2),
    (rows, { limit }) => sorted(rows.filter(atLeast(limit)), 1).findIndex(([key]) => key === 2 || key === '2'),
  ],
  columns: [
    (q) => q.orderBy((row) => [row.b, row.a], [descending, ascending]),
    (rows) => sorted(rows, 1).sort(([, r], [, s]) => (s.b ?? -1) - (r.b ?? -1)),
  ],
  orderInput: [
    (q) => q.orderBy(['limit'], (limit) => (row) => (limit % 2 ? row.a : -row.a)),
    (rows, { limit }) => sorted(rows, limit % 2 ? 1 : -1),
  ],
};

const row = fc.record({ a: fc.nat(5), b: fc.option(fc.nat(7), { freq: 8 }) }).map(Object.freeze);
const edit = fc.oneof(
  { weight: 8, arbitrary: fc.record({ id: fc.nat(70), row: fc.option(row, { freq: 3 }) }) },
  { weight: 2, arbitrary: fc.record({ other: fc.nat(7), row: fc.option(row, { freq: 3 }) }) },
  fc.record({ limit: fc.nat(7) }),
  fc.record({ container: fc.nat(CONTAINERS.length - 1) }),
  fc.record({ jump: fc.nat() }),
);
const scenario = fc.record({
  rows: fc.array(row, { maxLength: 60, size: 'max' }),
  container: fc.nat(CONTAINERS.length - 1),
  stages: fc.array(fc.constantFrom(...Object.keys(STAGES)), { maxLength: 4 }),
  endings: fc.array(fc.tuple(fc.nat(4), fc.constantFrom(...Object.keys(ENDINGS))), { minLength: 1, maxLength: 4 }),
  batches: fc.array(fc.tuple(fc.array(edit, { minLength: 1, maxLength: 4 }), fc.nat()), { maxLength: 15, size: 'max' }),
});

function apply(state, { id, other, row, limit, container, jump }, history) {
  const { rows, others } = state;
  if (jump !== undefined) return history[jump % history.length];
  if (limit !== undefined) return { ...state, limit };
  if (container !== undefined) return { ...state, container, rows: CONTAINERS[container](numbered(rows)) };
  if (other !== undefined) return { ...state, others: row ? others.set(other, row) : others.delete(other) };
  if (rows?.toSeq) {
    const key = List.isList(rows) ? id % (rows.size + 1) : id;
    return { ...state, rows: row ? rows.set(key, row) : rows.delete(key) };
  }
  const pairs = numbered(rows).filter(([key]) => key !== id);
  return { ...state, rows: CONTAINERS[state.container](row ? [...pairs, [id, row]] : pairs) };
}

/** The selectors of a scenario, which share their stages, each with the function that recounts it. */
function build({ stages, endings }) {
  const first = query('rows');
  const chain = [[first, (state) => ImmutableMap(pairsOf(state.rows))]];
  for (const [extend, model] of stages.map((name) => STAGES[name])) {
    const [q, rowsOf] = chain.at(-1);
    chain.push([extend(q, first), (state) => model(rowsOf(state), state)]);
  }
  return endings.map(([back, name]) => {
    const [q, rowsOf] = chain[Math.max(chain.length - 1 - back, 0)];
    const [end, model] = ENDINGS[name];
    return { name, selector: end(q), recount: (state) => model(rowsOf(state), state) };
  });
}

const initial = ({ rows, container }) => ({
  container,
  rows: CONTAINERS[container]([...rows.entries()]),
  others: ImmutableMap(rows.slice(0, 5).entries()),
  limit: 3,
});

/** Text that is the same for equal results, whatever the order of their Maps. */
const spell = (value) =>
  JSON.stringify({ value }, function (key, json) {
    const part = this[key];
    if (!ImmutableMap.isMap(part)) return json;
    return [...part].sort(([x], [y]) => (JSON.stringify(x) < JSON.stringify(y) ? -1 : 1));
  });

const isSameMap = (x, y) => x.size === y.size && x.every((value, key) => y.get(key) === value);

const areSameAggregates = (x, y) => spell(x) === spell(y) && x.first.every(([, row], i) => row === y.first[i][1]);

/** Aggregates are the same if they are equal. Rows are the same if they are identical, as a mapper's copies are not. */
function expectIdentityKept(name, before, after) {
  if (name === 'totals' && areSameAggregates(before, after)) expect(after).toBe(before);
  if (Array.isArray(after) && after.length === before.length) {
    const isSame = after.every(([key, row], i) => is(key, before[i][0]) && row === before[i][1]);
    expect(after === before).toBe(isSame);
  }
  if (!ImmutableMap.isMap(after)) return;
  expect(after === before).toBe(isSameMap(before, after));
  after.forEach((part, key) => {
    const old = before.get(key);
    if (old && name === 'groups') expect(part === old).toBe(isSameMap(old, part));
    if (old && name === 'perGroup') expect(part === old).toBe(areSameAggregates(old, part));
  });
}

function check(run, seed) {
  fc.assert(fc.property(scenario, run), { seed, numRuns: 300 });
}

describe('a random pipeline equals a recount', () => {
  it('in subscriptions, which hear only of changes and get the unchanged parts back', () =>
    check((given) => {
      const history = [initial(given)];
      const store = reduxLike(history[0]);
      const queries = build(given).map((q) => ({ ...q, seen: record(select(store, q.selector)) }));
      for (const [edits] of given.batches) {
        const before = queries.map(({ seen }) => seen.values.at(-1));
        for (const edit of edits) history.push(apply(history.at(-1), edit, history));
        store.set(history.at(-1));
        queries.forEach(({ name, selector, recount, seen }, i) => {
          expect(seen.errors).toEqual([]);
          expect(spell(seen.values.at(-1))).toBe(spell(recount(store.getState())));
          expect(selector(store.getState())).toBe(seen.values.at(-1));
          expectIdentityKept(name, before[i], seen.values.at(-1));
        });
      }
    }, 1));

  it('in direct calls, some of which miss many states', () =>
    check((given) => {
      const history = [initial(given)];
      const queries = build(given);
      for (const [edits, dice] of given.batches) {
        for (const edit of edits) history.push(apply(history.at(-1), edit, history));
        queries.forEach(({ selector, recount }, i) => {
          if (dice % (2 * i + 1) === 0) expect(spell(selector(history.at(-1)))).toBe(spell(recount(history.at(-1))));
        });
      }
    }, 2));

  it('in two stores, whose subscribers come and go, between calls on old and unannounced states', () =>
    check((given) => {
      const history = [initial(given)];
      const queries = build(given);
      const stores = [0, 1].map(() => {
        const store = reduxLike(history[0]);
        const held = { store: { ...store, getState: () => held.ahead ?? store.getState() }, set: store.set };
        return Object.assign(held, { seen: queries.map(({ selector }) => record(select(held.store, selector))) });
      });
      for (const [edits, dice] of given.batches) {
        const held = stores[dice % 2];
        const index = (dice >> 1) % queries.length;
        const { selector, recount } = queries[index];
        for (const edit of edits) {
          held.ahead = apply(held.store.getState(), edit, history);
          history.push(held.ahead);
          for (const state of [held.ahead, history[dice % history.length]]) {
            expect(spell(selector(state))).toBe(spell(recount(state)));
          }
        }
        if (dice % 3 === 0) {
          held.seen[index].stop();
          held.seen[index] = record(select(held.store, selector));
        }
        held.set(held.ahead);
        for (const { store, seen } of stores) {
          const expected = queries.map((q) => spell(q.recount(store.getState())));
          expect(seen.map(({ values }) => spell(values.at(-1)))).toEqual(expected);
        }
      }
    }, 3));
});
