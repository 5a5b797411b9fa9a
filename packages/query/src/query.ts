import type { Key, ListPath, Path, Selector } from '@pathrx/select';
import { assertFunction, expected, partsOf, toPath, within } from '@pathrx/select/extend';
import { assertCount } from '@pathrx/sorted/extend';
import { figuresOf } from './aggregates/aggregate';
import { type Read, remembering } from './flow/remembering';
import { selectorCache } from './flow/selector-cache';
import { result, type Stage } from './flow/stage';
import { fold } from './operators/fold';
import { groupBy } from './operators/group-by';
import { join, type Joiner } from './operators/join';
import { map, type RowFunction } from './operators/map';
import { orderBy, window } from './operators/order-by';
import { source } from './operators/source';
import { MapAccumulator, toMap } from './operators/to-map';
import { total } from './operators/total';
import { where } from './operators/where';
import type { Query, QueryFor, QueryOf } from './query-types';

// Where no state type is named, a path selects `any`, so that callbacks can declare their own parameters.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Untyped = any;

/**
 * Starts a live query on a collection in the state. It is a selector, and so is each query that is built on it. When a
 * row changes, only that row is looked at. Call it with no arguments to name the state's type.
 * @example const late = query<State>()(['flights']).where((flight) => flight.delay >= 15);
 */
export function query<S>(): QueryFor<S>;
export function query<S, Collection>(collection: (state: S) => Collection): QueryOf<S, Collection>;
export function query(collection: Key | Path | ListPath): Query<Untyped, Untyped, Untyped>;
export function query(...args: [collection?: Selector | ListPath]): unknown {
  if (!args.length) return query;
  return queryOver(rowsOf(args[0]));
}

/** The stage behind each query, so that another can build on it and need not read its Map. */
const stages = /* @__PURE__ */ new WeakMap<object, Stage>();

function rowsOf(collection: unknown): Stage {
  return stages.get(collection as object) ?? source(reader(collection));
}

/** A checked selector, as a function that the index can still see into. */
function reader(selector: unknown): Read {
  if (selector === undefined) throw expected('a key, an array of keys or a function', selector);
  return within([], selector as Selector);
}

/** `members` is given if the rows are groups. */
function queryOver(rows: Stage, members?: Stage): Read {
  const size = result(rows, () => (table) => table.size);
  const selector = Object.assign(withParts(toMap(rows)), {
    size,
    where(first: unknown, second: unknown) {
      if (Array.isArray(first)) return queryOver(where(rows, fromInputs('where', first, second)));
      assertFunction(first, "where's predicate");
      return queryOver(where(rows, constant(first)));
    },
    map(mapper: RowFunction) {
      assertFunction(mapper, "map's mapper");
      return queryOver(map(rows, mapper));
    },
    join(others: unknown, foreignKey: RowFunction, joiner: Joiner) {
      assertFunction(foreignKey, "join's second argument, which gives a row's foreign key,");
      assertFunction(joiner, "join's third argument, which makes the joined row,");
      return queryOver(join(rows, rowsOf(others), foreignKey, joiner));
    },
    groupBy(groupOf: RowFunction) {
      assertFunction(groupOf, "groupBy's argument");
      const grouped = groupBy(rows, groupOf);
      return queryOver(
        fold(grouped, () => new MapAccumulator()),
        grouped,
      );
    },
    aggregate(aggregates: unknown) {
      const start = figuresOf(aggregates);
      return members ? queryOver(fold(members, start)) : withParts(total(rows, start));
    },
    orderBy(first: unknown, second: unknown) {
      if (Array.isArray(first)) return ordered(rows, fromInputs('orderBy', first, second), size);
      assertFunction(first, "orderBy's first argument");
      if (second !== undefined) assertFunction(second, "orderBy's comparator");
      return ordered(rows, constant({ by: first, compare: second }), size);
    },
  });
  stages.set(selector, rows);
  return selector;
}

function withParts(whole: Read): Read {
  const partAt = selectorCache<Path, Read>(partsOf(whole));
  return Object.assign(whole, { at: (path: Key | Path) => partAt(toPath(path)) });
}

function ordered(rows: Stage, sorting: Read, size: Read): Read {
  const ordering = orderBy(rows, sorting);
  const windowAt = selectorCache(([offset, limit]: [number, number]) => window(ordering, offset, limit));
  return Object.assign(window(ordering, 0, Infinity), {
    size,
    window(offset: number, limit: number) {
      assertCount(offset, "the window's offset");
      assertCount(limit, "the window's limit");
      return windowAt([offset, limit]);
    },
  });
}

function fromInputs(name: string, inputs: unknown[], make: unknown): Read {
  assertFunction(make, `the argument after ${name}'s inputs`);
  return remembering(inputs.map(reader), () => (values) => (make as (...values: unknown[]) => unknown)(...values));
}

function constant(value: unknown): Read {
  return remembering([], () => () => value);
}
