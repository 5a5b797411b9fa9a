import type { CheckedPath, Key, ListPath, Path, Selector, ValueAt } from '@pathrx/select';
import type { EntryKey, EntryValue, InputValues, Settled } from '@pathrx/select/extend';
import type { List, Map } from 'immutable';
import type { Aggregate } from './aggregates/aggregate';
import type { ForeignKey, JoinedKey, JoinedRow, JoinHint, JoinPath, StepInputs } from './argument-types';
import type { Comparators } from './directions';

type RowFunction<K, V, R> = (row: V, key: K) => R;

type Aggregates<K, V> = Record<string, Aggregate<V, unknown, K>>;

type AggregateValues<A> = { readonly [N in keyof A]: A[N] extends Aggregate<never, infer R, never> ? R : never };

type Sorting<K, V> = RowFunction<K, V, unknown> | { by: RowFunction<K, V, unknown>; compare?: Comparators<never> };

type Inputs<S> = readonly (Selector<S> | ListPath)[];

type GroupKey<G> = G extends undefined ? null : G;

/** Lets `at` take a numeric id, although a plain object stores its keys as strings. */
type WithNumbers<T> = T extends Map<infer K, infer V> ? (`${number}` extends K ? Map<K | number, V> : T) : T;

/** A selector of a `T` from the state `S`, whose parts can be selected too. */
export interface QueryResult<S, T> {
  (state: S): T;
  /**
   * Selects the value at a key or path of the result, or `undefined` if there is none, as for a group without rows.
   * Its subscribers cost nothing when other parts change. Equal paths return the same selector.
   * @example store.select(perAirport.at(['SFO', 'worst']))
   */
  at<const P extends Key | Path | ListPath>(
    path: CheckedPath<WithNumbers<T>, P>,
  ): (state: S) => ValueAt<WithNumbers<T>, P>;
}

interface Rows<S, K, V> extends QueryResult<S, Map<K, V>> {
  /** Selects the number of rows. */
  readonly size: (state: S) => number;

  /**
   * Keeps the rows that pass a test. If the test needs values from the state, list them as inputs, as in `derive`.
   * Each input is a key, a path or a selector, so a single path needs two pairs of brackets.
   * @example flights.where((flight) => flight.delay >= 15)
   * @example flights.where([['search', 'text']], (text) => (flight) => flight.to.includes(text))
   */
  where<W extends V>(predicate: (row: V, key: K) => row is W): Query<S, K, W>;
  where(predicate: RowFunction<K, V, unknown>): Query<S, K, V>;
  where<const I extends readonly (Selector<S> | ListPath)[]>(
    inputs: StepInputs<S, I>,
    predicateFor: (...values: InputValues<S, I>) => RowFunction<K, V, unknown>,
  ): Query<S, K, V>;

  /**
   * Replaces each row with the result of `mapper`, under the same key. It takes inputs as `where` does.
   * @example flights.map((flight) => flight.name)
   */
  map<R>(mapper: RowFunction<K, V, R>): Query<S, K, R>;
  map<const I extends Inputs<S>, R>(
    inputs: StepInputs<S, I>,
    mapperFor: (...values: InputValues<S, I>) => RowFunction<K, V, R>,
  ): Query<S, K, R>;

  /**
   * Replaces each row with one row for each item that `itemsOf` returns. An item's key is `List([key, position])`.
   * @example issues.flatMap((issue) => issue.labels).groupBy((label) => label).aggregate({ issues: count() })
   */
  flatMap<R>(itemsOf: RowFunction<K, V, (Iterable<R> & object) | null | undefined>): Query<S, List<K | number>, R>;

  /**
   * A left join. `others` is a query, or the key or path of a collection. `joiner` receives each row, and the row of
   * `others` whose key `foreignKey` returns, or `undefined` if there is no such row.
   * @example flights.join(['airports'], (flight) => flight.from, (flight, airport) => ({ ...flight, city: airport?.city }))
   */
  join<OtherS = S, OtherK = unknown, OtherV = unknown, R = unknown, const P extends Key | Path | ListPath = never>(
    others: JoinPath<S, P> | ((state: OtherS) => Map<OtherK, OtherV> | JoinHint),
    foreignKey: RowFunction<K, V, NoInfer<ForeignKey<JoinedKey<S, P, OtherK>>>>,
    joiner: (row: V, other: JoinedRow<S, P, OtherV> | undefined, key: K) => R,
  ): Query<S & OtherS, K, R>;

  /**
   * Like `join`, but omits the rows that have no match in `others`.
   * @example lines.innerJoin(orders, (line) => line.orderId, (line, order) => ({ ...line, day: order.day }))
   */
  innerJoin<OtherS = S, OtherK = unknown, OtherV = unknown, R = unknown, const P extends Key | Path | ListPath = never>(
    others: JoinPath<S, P> | ((state: OtherS) => Map<OtherK, OtherV> | JoinHint),
    foreignKey: RowFunction<K, V, NoInfer<ForeignKey<JoinedKey<S, P, OtherK>>>>,
    joiner: (row: V, other: JoinedRow<S, P, OtherV>, key: K) => R,
  ): Query<S & OtherS, K, R>;

  /**
   * Collects the rows in one Map for each group. Rows whose group is `null` or `undefined` go in the group `null`.
   * It takes inputs as `where` does.
   * @example flights.groupBy((flight) => flight.from)
   */
  groupBy<G>(groupOf: RowFunction<K, V, G>): GroupedQuery<S, GroupKey<G>, K, V>;
  groupBy<const I extends Inputs<S>, G>(
    inputs: StepInputs<S, I>,
    groupingFor: (...values: InputValues<S, I>) => RowFunction<K, V, G>,
  ): GroupedQuery<S, GroupKey<G>, K, V>;

  /**
   * Sorts the rows, and breaks ties by key.
   * If the order needs values from the state, list them as inputs, as in `where`.
   * @example flights.orderBy((flight) => flight.delay, descending)
   * @example flights.orderBy((flight) => [flight.delay, flight.to], [descending, ascending])
   * @example flights.orderBy([['sort', 'column']], (column) => (flight) => flight[column])
   */
  // One signature. With two overloads, the compiler would report both, and would not point at a misspelt key.
  orderBy<SortKey, const I extends readonly (Selector<S> | ListPath)[]>(
    byOrInputs: RowFunction<K, V, SortKey> | StepInputs<S, I>,
    ...rest: number extends I['length']
      ? [compare?: Comparators<SortKey>]
      : [sortingFor: (...values: InputValues<S, I>) => Sorting<K, V>]
  ): OrderedQuery<S, K, V>;
}

/** A selector of rows of type `V` with keys of type `K`, as an Immutable Map, from the state `S`. */
export interface Query<S, K, V> extends Rows<S, K, V> {
  /**
   * Computes aggregates over all the rows, and selects them as one object.
   * @example flights.aggregate({ miles: sum((flight) => flight.miles), delay: avg((flight) => flight.delay) })
   */
  aggregate<A extends Aggregates<K, V>>(aggregates: A): QueryResult<S, AggregateValues<A>>;
}

/** A query whose rows are groups: each key of type `G` has a Map of the rows in that group. */
export interface GroupedQuery<S, G, K, V> extends Rows<S, G, Map<K, V>> {
  /**
   * Computes aggregates over each group's rows, and selects one object for each group.
   * @example flights.groupBy((flight) => flight.from).aggregate({ flights: count() })
   */
  aggregate<A extends Aggregates<K, V>>(aggregates: A): Query<S, G, AggregateValues<A>>;
}

/** A selector of all the `[key, row]` pairs, in order. For a long table, select a `window` instead. */
export interface OrderedQuery<S, K, V> {
  (state: S): ReadonlyArray<[K, V]>;
  /** Selects the number of rows. */
  readonly size: (state: S) => number;
  /**
   * Selects up to `limit` `[key, row]` pairs from position `offset`. Equal arguments return the same selector.
   * @example store.select(byDelay.window(0, 20))
   */
  window(offset: number, limit: number): (state: S) => ReadonlyArray<[K, V]>;
  /**
   * Selects the position of the row with this key, or -1. Equal keys return the same selector.
   * @example store.select(byName.indexOf(id))
   */
  indexOf(key: ForeignKey<K>): (state: S) => number;
  /**
   * Keeps the rows that pass a test, in the same order. When an input changes, nothing is sorted again.
   * @example byName.where([['ui', 'text']], (text) => (flight) => flight.name.includes(text))
   */
  where<W extends V>(predicate: (row: V, key: K) => row is W): OrderedQuery<S, K, W>;
  where(predicate: RowFunction<K, V, unknown>): OrderedQuery<S, K, V>;
  where<const I extends Inputs<S>>(
    inputs: StepInputs<S, I>,
    predicateFor: (...values: InputValues<S, I>) => RowFunction<K, V, unknown>,
  ): OrderedQuery<S, K, V>;
  /**
   * Keeps the rows with `low <= sort key < high`. A bound of `undefined` or `null` means no limit on that side.
   * When a bound moves, only the rows that enter or leave the range are processed.
   * @example byMiles.between([['ui', 'range']], ([low, high]) => [low, high])
   */
  between<const I extends Inputs<S>>(
    inputs: StepInputs<S, I>,
    boundsFor: (...values: InputValues<S, I>) => readonly [low: unknown, high: unknown],
  ): Query<S, K, V>;
}

export type QueryOf<S, Collection> = Query<S, EntryKey<NonNullable<Collection>>, EntryValue<NonNullable<Collection>>>;

/** `query`, with its paths checked against the state `S`. */
export type QueryFor<S> = <const P extends Key | Path | ListPath = never, Collection = ValueAt<S, P>>(
  collection: CheckedPath<S, P> | ((state: S) => Collection),
) => QueryOf<S, Settled<Collection>>;
