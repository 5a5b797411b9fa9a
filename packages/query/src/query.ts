import { derive, type Key, type ListPath, type Path, type Selector } from '@pathrx/select';
import { assertFunction, describePath, expected, partsOf, toPath, within } from '@pathrx/select/extend';
import { assertCount } from '@pathrx/sorted/extend';
import { figuresOf } from './aggregates/aggregate';
import { toComparator } from './directions';
import { warningOfRebuilds } from './flow/rebuild-warning';
import { type Read, remembering } from './flow/remembering';
import { selectorCache } from './flow/selector-cache';
import type { SortedRows } from './flow/sorted-rows';
import { result, type Stage } from './flow/stage';
import { flatMap } from './operators/flat-map';
import { fold } from './operators/fold';
import { groupBy } from './operators/group-by';
import { innerJoin } from './operators/inner-join';
import { join, type Joiner } from './operators/join';
import { map, type RowFunction } from './operators/map';
import { source } from './operators/source';
import { MapAccumulator, toMap } from './operators/to-map';
import { total } from './operators/total';
import { where } from './operators/where';
import { between } from './ordered/between';
import { positionsIn } from './ordered/index-of';
import { orderBy } from './ordered/order-by';
import { whereInOrder } from './ordered/where';
import { window } from './ordered/window';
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
  const [collection] = args;
  const rows = rowsOf(collection);
  const name = `query(${typeof collection === 'function' ? '…' : describePath(toPath(collection))})`;
  return queryOver(warningOfRebuilds(rows, name), name);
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

/** `name` describes the query in warnings. `members` is given if the rows are groups. */
function queryOver(rows: Stage, name: string, members?: Stage): Read {
  const size = result(rows, () => (table) => table.size);
  const inputOf = (step: string): Stage => warningOfRebuilds(rows, `${name}.${step}`);
  const then = (step: string, make: (input: Stage) => Stage): Read => queryOver(make(inputOf(step)), `${name}.${step}`);
  const joining =
    (step: string, combine: typeof join) => (others: unknown, foreignKey: RowFunction, joiner: Joiner) => {
      assertFunction(foreignKey, `${step}'s second argument, which gives a row's foreign key,`);
      assertFunction(joiner, `${step}'s third argument, which makes the joined row,`);
      return then(step, (input) => combine(input, rowsOf(others), foreignKey, joiner));
    };

  const selector = Object.assign(withParts(toMap(rows), members ? 2 : 1), {
    size,
    where: (...args: unknown[]) => then('where', (input) => where(input, rowFunction('where', 'predicate', args))),
    map: (...args: unknown[]) => then('map', (input) => map(input, rowFunction('map', 'mapper', args))),
    flatMap(itemsOf: RowFunction) {
      assertFunction(itemsOf, "flatMap's argument");
      return then('flatMap', (input) => flatMap(input, itemsOf));
    },
    join: joining('join', join),
    innerJoin: joining('innerJoin', innerJoin),
    groupBy(...args: unknown[]) {
      const grouped = groupBy(inputOf('groupBy'), rowFunction('groupBy', 'argument', args));
      return queryOver(
        fold(grouped, () => new MapAccumulator()),
        `${name}.groupBy`,
        grouped,
      );
    },
    aggregate(aggregates: unknown) {
      const start = figuresOf(aggregates);
      const input = warningOfRebuilds(members ?? rows, `${name}.aggregate`);
      return members ? queryOver(fold(input, start), `${name}.aggregate`) : withParts(total(input, start), 0);
    },
    orderBy(first: unknown, second: unknown) {
      if (!Array.isArray(first)) assertFunction(first, "orderBy's first argument");
      const sorting = Array.isArray(first)
        ? fromInputs('orderBy', first, second)
        : constant({ by: first, compare: toComparator(second, "orderBy's comparator") });
      return ordered(orderBy(inputOf('orderBy'), sorting), `${name}.orderBy`, size);
    },
  });
  stages.set(selector, rows);
  return selector;
}

/** The first `keyCount` keys of a path are the keys of rows. A number finds such a key as a string too, as in a plain object. */
function withParts(whole: Read, keyCount: number): Read {
  const partOf = partsOf(whole);
  function partAt(path: Path, from = 0): Read {
    const at = path.findIndex((key, i) => i >= from && i < keyCount && typeof key === 'number');
    if (at < 0) return partOf(path);
    const spellings = [path, path.map((key, i) => (i === at ? String(key) : key))];
    return derive(
      spellings.map((spelling) => partAt(spelling, at + 1)),
      (own, spelled) => (own === undefined ? spelled : own),
    );
  }
  const cached = selectorCache<Path, Read>(partAt);
  return Object.assign(whole, { at: (path: Key | Path) => cached(toPath(path)) });
}

function ordered(
  sorted: Stage<SortedRows>,
  name: string,
  size: Read = result(
    sorted,
    () =>
      ({ table }) =>
        table.size,
  ),
): Read {
  const windowAt = selectorCache(([offset, limit]: [number, number]) => window(sorted, offset, limit));
  const positionOf = positionsIn(sorted);
  const indexOf = selectorCache(([key]: [unknown]) => positionOf(key));
  return Object.assign(window(sorted, 0, Infinity), {
    size,
    window(offset: number, limit: number) {
      assertCount(offset, "the window's offset");
      assertCount(limit, "the window's limit");
      return windowAt([offset, limit]);
    },
    indexOf: (key: unknown) => indexOf([key]),
    where(...args: unknown[]) {
      const input = warningOfRebuilds(sorted, `${name}.where`);
      return ordered(whereInOrder(input, rowFunction('where', 'predicate', args)), `${name}.where`);
    },
    between(inputs: unknown, boundsFor: unknown) {
      if (!Array.isArray(inputs)) throw expected("between's first argument to be an array of inputs", inputs);
      const input = warningOfRebuilds(sorted, `${name}.between`);
      return queryOver(between(input, fromInputs('between', inputs, boundsFor)), `${name}.between`);
    },
  });
}

/** A step takes a function, or inputs and what makes a function of them. */
function rowFunction(step: string, role: string, [first, second]: unknown[]): Read {
  if (Array.isArray(first)) return fromInputs(step, first, second);
  assertFunction(first, `${step}'s ${role}`);
  return constant(first);
}

function fromInputs(name: string, inputs: unknown[], make: unknown): Read {
  assertFunction(make, `the argument after ${name}'s inputs`);
  return remembering(inputs.map(reader), () => (values) => (make as (...values: unknown[]) => unknown)(...values));
}

function constant(value: unknown): Read {
  return remembering([], () => () => value);
}
