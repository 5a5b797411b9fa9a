import { derive, type Key, type ListPath, type Path, type Selector } from '@pathrx/select';
import {
  assertFunction,
  describePath,
  expected,
  isDevelopment,
  partsOf,
  toPath,
  warnOnce,
} from '@pathrx/select/extend';
import { assertCount } from '@pathrx/sorted/extend';
import { toAccumulatorFactory } from './aggregates/aggregate';
import {
  assertRowFunction,
  constant,
  fromInputs,
  hasInputs,
  rowFunction,
  toSelector,
  warnOfSecondFunction,
} from './arguments';
import { toComparator } from './directions';
import { withRebuildWarning } from './flow/rebuild-warning';
import type { StateSelector } from './flow/per-store-selector';
import { selectorCache } from './flow/selector-cache';
import type { SortedRows } from './flow/sorted-rows';
import { resultSelector, type Stage } from './flow/stage';
import { flatMap } from './operators/flat-map';
import { fold } from './operators/fold';
import { groupBy } from './operators/group-by';
import { join, type Joiner, type JoinKind } from './operators/join';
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
 * Starts a live query on a collection in the state. The query is a selector, and so is each step that you add to it.
 * When a row changes, only that row is processed.
 * To check a path against the state's type, call `query<State>()(path)`.
 * @example const late = query<State>()(['flights']).where((flight) => flight.delay >= 15);
 */
export function query<S>(): QueryFor<S>;
export function query<S, Collection>(collection: (state: S) => Collection): QueryOf<S, Collection>;
/**
 * This signature only explains a mistake. `query<State>(path)` cannot work, because TypeScript infers either all type
 * arguments or none. Call `query` twice, so that the second call can infer the type of the rows from the path.
 * @example query<State>()(['flights'])
 */
export function query<S>(mistake: 'Add () after the state type: query<State>()(path)'): Query<S, unknown, unknown>;
export function query(collection: Key | Path | ListPath): Query<Untyped, Untyped, Untyped>;
export function query(...args: [collection?: Selector | ListPath]): unknown {
  if (!args.length) return query;
  const [collection] = args;
  const rows = rowsOf(collection, "query's argument");
  const name = `query(${typeof collection === 'function' ? '…' : describePath(toPath(collection))})`;
  return queryOver(withRebuildWarning(rows, name), name);
}

/** The stage behind each query, so that another query can read its rows without building its Map. */
const stages = /* @__PURE__ */ new WeakMap<object, Stage>();

/** The results of `orderBy` and of a `where` after it. A join warns about these. */
const orderedQueries = /* @__PURE__ */ new WeakSet<object>();

/** The stage that has the rows of a query, a key, a path or a selector. `name` names the argument in errors. */
function rowsOf(collection: unknown, name: string): Stage {
  return stages.get(collection as object) ?? source(toSelector(collection, name), name);
}

function joinedRowsOf(others: unknown, step: JoinKind): Stage {
  if (isDevelopment() && orderedQueries.has(others as object)) {
    warnOnce(
      `${step} received an ordered query, which is a list of [key, row] pairs, so it looks rows up by position. ` +
        'To look them up by key, pass the query without its orderBy.',
    );
  }
  return rowsOf(others, `${step}'s first argument`);
}

/** `name` describes the query in warnings. `members` is given if the rows are groups. */
function queryOver(rows: Stage, name: string, members?: Stage): StateSelector {
  const size = resultSelector(rows, () => (table) => table.size);
  const inputOf = (step: string): Stage => withRebuildWarning(rows, `${name}.${step}`);
  const then = (step: string, make: (input: Stage) => Stage): StateSelector =>
    queryOver(make(inputOf(step)), `${name}.${step}`);
  const joining = (step: JoinKind) => (others: unknown, foreignKey: RowFunction, joiner: Joiner) => {
    assertRowFunction(foreignKey, `${step}'s second argument, which returns a row's foreign key,`);
    assertFunction(joiner, `${step}'s third argument, which returns the joined row,`);
    return then(step, (input) => join(step, input, joinedRowsOf(others, step), foreignKey, joiner));
  };

  const selector = Object.assign(withParts(toMap(rows), members ? 2 : 1), {
    size,
    where: (...args: unknown[]) => then('where', (input) => where(input, rowFunction('where', args))),
    map: (...args: unknown[]) => then('map', (input) => map(input, rowFunction('map', args))),
    flatMap(itemsOf: RowFunction, second?: unknown) {
      if (typeof itemsOf !== 'function') {
        throw expected("flatMap's argument to be a function, such as (row) => row.items (it takes no inputs)", itemsOf);
      }
      warnOfSecondFunction('flatMap', second, 'It takes no inputs, so use map with inputs before it.');
      return then('flatMap', (input) => flatMap(input, itemsOf));
    },
    join: joining('join'),
    innerJoin: joining('innerJoin'),
    groupBy(...args: unknown[]) {
      const grouped = groupBy(inputOf('groupBy'), rowFunction('groupBy', args));
      return queryOver(
        fold(grouped, () => new MapAccumulator()),
        `${name}.groupBy`,
        grouped,
      );
    },
    aggregate(aggregates: unknown) {
      const start = toAccumulatorFactory(aggregates);
      const input = withRebuildWarning(members ?? rows, `${name}.aggregate`);
      return members ? queryOver(fold(input, start), `${name}.aggregate`) : withParts(total(input, start), 0);
    },
    orderBy(first: unknown, second: unknown) {
      if (typeof first !== 'function' && !Array.isArray(first)) {
        throw expected(
          "orderBy's first argument to be a function, such as (row) => row.field, or an array of inputs",
          first,
        );
      }
      const sorting = Array.isArray(first)
        ? fromInputs('orderBy', first, second)
        : constant({ by: first, compare: toComparator(second, "orderBy's comparator") });
      return ordered(orderBy(inputOf('orderBy'), sorting), `${name}.orderBy`, size);
    },
  });
  stages.set(selector, rows);
  return selector;
}

/** Adds `at` to a selector. The first `keyCount` keys of a path are row or group keys, where `5` also matches `'5'`. */
function withParts(whole: StateSelector, keyCount: number): StateSelector {
  const partOf = partsOf(whole);
  function partAt(path: Path, from = 0): StateSelector {
    const at = path.findIndex((key, i) => i >= from && i < keyCount && typeof key === 'number');
    if (at < 0) return partOf(path);
    const spellings = [path, path.map((key, i) => (i === at ? String(key) : key))];
    return derive(
      spellings.map((spelling) => partAt(spelling, at + 1)),
      (own, spelled) => (own === undefined ? spelled : own),
    );
  }
  const cached = selectorCache<Path, StateSelector>(partAt);
  return Object.assign(whole, { at: (path: Key | Path) => cached(toPath(path)) });
}

function ordered(
  sorted: Stage<SortedRows>,
  name: string,
  size: StateSelector = resultSelector(
    sorted,
    () =>
      ({ table }) =>
        table.size,
  ),
): StateSelector {
  const windowAt = selectorCache(([offset, limit]: [number, number]) => window(sorted, offset, limit));
  const positionOf = positionsIn(sorted);
  const indexOf = selectorCache(([key]: [unknown]) => positionOf(key));
  const selector = Object.assign(window(sorted, 0, Infinity), {
    size,
    window(offset: number, limit: number) {
      assertCount(offset, "the window's offset");
      assertCount(limit, "the window's limit");
      return windowAt([offset, limit]);
    },
    indexOf: (key: unknown) => indexOf([key]),
    where(...args: unknown[]) {
      const input = withRebuildWarning(sorted, `${name}.where`);
      return ordered(whereInOrder(input, rowFunction('where', args)), `${name}.where`);
    },
    between(inputs: unknown, boundsFor: unknown) {
      if (!hasInputs(inputs, boundsFor)) {
        throw expected(
          "an array of inputs first, as in between(['range'], (range) => [range.low, range.high])",
          inputs,
        );
      }
      const input = withRebuildWarning(sorted, `${name}.between`);
      return queryOver(between(input, fromInputs('between', inputs, boundsFor)), `${name}.between`);
    },
  });
  orderedQueries.add(selector);
  return selector;
}
