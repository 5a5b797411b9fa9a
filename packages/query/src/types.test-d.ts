import { derive, select } from '@pathrx/select';
import type { SortedMap } from '@pathrx/sorted';
import type { List, Map } from 'immutable';
import type { Observable } from 'rxjs';
import { expectTypeOf, it } from 'vitest';
import {
  ascending,
  avg,
  count,
  countDistinct,
  descending,
  max,
  min,
  query,
  type Query,
  type QueryResult,
  sum,
  top,
} from '.';

interface Flight {
  from: string;
  gate?: string;
  delay: number;
  date: Date;
}
interface State {
  flights: Map<number, Flight>;
  airports: Record<string, { city: string }>;
  search: { text: string; column: 'from' | 'delay'; isReversed: boolean };
  list: List<Flight>;
  array: readonly (Flight | null)[];
  sorted: SortedMap<string, Flight>;
  native?: ReadonlyMap<string, Flight>;
}
declare const state: State;
declare const state$: Observable<State>;
const from = query<State>();
const flights = from(['flights']);

it('infers keys and rows from every kind of source', () => {
  expectTypeOf(flights).toEqualTypeOf<Query<State, number, Flight>>();
  expectTypeOf(from('airports')(state)).toEqualTypeOf<Map<string, { city: string }>>();
  expectTypeOf(from('list')(state)).toEqualTypeOf<Map<number, Flight>>();
  expectTypeOf(from('sorted')(state)).toEqualTypeOf<Map<string, Flight>>();
  expectTypeOf(from('native')(state)).toEqualTypeOf<Map<string, Flight>>();
  expectTypeOf(from((s) => s.list)(state)).toEqualTypeOf<Map<number, Flight>>();
  expectTypeOf(query((s: State) => s.list)).toEqualTypeOf<Query<State, number, Flight>>();
  expectTypeOf(query(['anything']).map((row: Flight) => row.delay)(state)).toEqualTypeOf<Map<any, number>>();
});

it('takes the rows from the path, even where a type of query is expected', () => {
  const airports: Query<State, string, { city: string }> = from('airports');
  expectTypeOf(airports(state).get('SFO')).toEqualTypeOf<{ city: string } | undefined>();
});

it('infers through where, map and join', () => {
  expectTypeOf(from('array').where((row) => row !== null)(state)).toEqualTypeOf<Map<number, Flight>>();
  const found = flights.where([['search', 'text'], (s) => s.list.size], (text, size) => (flight, id) => {
    expectTypeOf([text, size, flight, id] as const).toEqualTypeOf<readonly [string, number, Flight, number]>();
  });
  const placed = found.join(
    from('airports'),
    (flight) => flight.from,
    (flight, airport) => airport?.city,
  );
  expectTypeOf(select(state$, placed)).toEqualTypeOf<Observable<Map<number, string | undefined>>>();
  expectTypeOf(placed.map((city, id) => id > 0).at(4)(state)).toEqualTypeOf<boolean | undefined>();
});

it('infers the other side of a join from a key, a path or a selector of a Map', () => {
  const origin = (flight: Flight) => flight.from;
  expectTypeOf(flights.join('airports', origin, (_, airport) => airport)).toEqualTypeOf<
    Query<State, number, { city: string } | undefined>
  >();
  expectTypeOf(flights.innerJoin(['native'], origin, (_, other) => other)).toEqualTypeOf<
    Query<State, number, Flight>
  >();
  expectTypeOf(
    flights.innerJoin(
      (s) => s.flights,
      (f) => f.delay,
      (_, other) => other,
    ),
  ).toEqualTypeOf<Query<State, number, Flight>>();
  // A path that is known only at run time has unknown rows.
  expectTypeOf(flights.innerJoin([] as string[], origin, (_, other) => other)).toEqualTypeOf<
    Query<State, number, unknown>
  >();
  // @ts-expect-error flights are keyed by numbers
  flights.join('flights', origin, () => 0);
});

it('a join takes explicit type arguments, and generic queries', () => {
  expectTypeOf(
    flights.innerJoin<State, string, { city: string }, string>(
      from('airports'),
      (f) => f.from,
      (_, { city }) => city,
    ),
  ).toEqualTypeOf<Query<State, number, string>>();
  const lookUp = <S, K, V, OtherK, OtherV>(
    rows: Query<S, K, V>,
    others: Query<S, OtherK, OtherV>,
    keyOf: (row: V) => OtherK,
  ): Query<S, K, OtherV> => rows.innerJoin(others, keyOf, (_, other) => other);
  expectTypeOf(lookUp(flights, from('sorted'), (f) => f.from)).toEqualTypeOf<Query<State, number, Flight>>();
});

it('takes two keys as two inputs, even if they also form a path', () => {
  query<{ rows: number[]; filter: { text: string }; text: number }>()('rows').where(
    ['filter', 'text'],
    (filter, text) => () => {
      expectTypeOf([filter, text] as const).toEqualTypeOf<readonly [{ text: string }, number]>();
    },
  );
});

it('infers groups and aggregates', () => {
  expectTypeOf(flights.groupBy((f) => f.gate)(state)).toEqualTypeOf<Map<string | null, Map<number, Flight>>>();
  const perAirport = flights.groupBy((f) => f.from).aggregate({ flights: count(), worst: max((f) => f.delay) });
  expectTypeOf(perAirport.at(['SFO', 'worst'])(state)).toEqualTypeOf<number | null | undefined>();
  const totals = flights.aggregate({
    ids: sum((_, id) => id),
    mean: avg((f) => f.delay),
    first: min((f) => f.date),
    gates: count((f) => f.gate),
  });
  expectTypeOf(totals(state)).toEqualTypeOf<
    Readonly<{ ids: number; mean: number | null; first: Date | null; gates: number }>
  >();
  expectTypeOf(derive([totals.at('ids'), flights.size], (a, b) => a + b)(state)).toEqualTypeOf<number>();
});

it('infers orders', () => {
  type Page = ReadonlyArray<[number, Flight]>;
  expectTypeOf(flights.orderBy((f) => f.delay, descending).window(0, 5)(state)).toEqualTypeOf<Page>();
  flights.orderBy(
    (f) => f.from,
    (a, b) => a.localeCompare(b),
  );
  flights.orderBy([['search', 'column']], (column) => (f) => f[column]);
  const chosen = flights.orderBy(['search'], ({ column, isReversed }) => ({
    by: (f) => f[column],
    compare: isReversed ? descending : ascending,
  }));
  expectTypeOf(chosen(state)).toEqualTypeOf<Page>();
});

it('refuses what is misspelt, or of the wrong type', () => {
  // @ts-expect-error no such key
  from(['flihgts']);
  // @ts-expect-error no such field
  flights.where((f) => f.dealy);
  // @ts-expect-error no such input
  flights.where([['search', 'txet']], () => () => true);
  // @ts-expect-error no such aggregate
  flights.aggregate({ all: count() }).at('al');
  // @ts-expect-error a string cannot be summed
  flights.aggregate({ all: sum((f) => f.from) });
  const date = (f: Flight) => f.date;
  // @ts-expect-error airports are not keyed by dates
  flights.join(from('airports'), date, () => 0);
  // @ts-expect-error another state
  select({} as Observable<{ n: number }>, flights.size);
});

it('the later steps keep the types of keys and rows', () => {
  type Issue = { title: string; labels: string[]; at: number; cents: bigint; owner: number };
  type Board = {
    issues: Record<number, Issue>;
    owners: Map<number, string>;
    column: 'title' | 'at';
    range: [number, number];
  };
  const board = null! as Board;
  const issues = query<Board>()('issues');
  const byTime = issues.orderBy((issue) => [issue.at, issue.title], [descending, ascending]);

  expectTypeOf(issues.at([7, 'title'])(board)).toEqualTypeOf<string | undefined>();
  expectTypeOf(issues).toExtend<QueryResult<Board, Map<`${number}`, Issue>>>();
  expectTypeOf(
    issues
      .flatMap((issue) => issue.labels)(board)
      .first(),
  ).toEqualTypeOf<string | undefined>();
  const owned = issues.innerJoin(
    query<Board>()('owners'),
    (issue) => issue.owner,
    (_, name) => name,
  );
  expectTypeOf(owned(board).first()).toEqualTypeOf<string | undefined>();
  expectTypeOf(
    issues
      .map(
        ['column'],
        (column) => (issue) => issue[column],
      )(board)
      .first(),
  ).toEqualTypeOf<string | number | undefined>();
  const totals = issues
    .groupBy(['column'], (column) => (issue) => issue[column])
    .aggregate({
      newest: top(3, (issue) => issue.at, descending),
      cents: sum((issue) => issue.cents),
      hours: sum((issue) => issue.at),
      owners: countDistinct((issue) => issue.owner),
    });
  expectTypeOf(totals(board).first()!).toEqualTypeOf<{
    readonly newest: ReadonlyArray<[`${number}`, Issue]>;
    readonly cents: bigint | 0;
    readonly hours: number;
    readonly owners: number;
  }>();
  expectTypeOf(byTime.between(['range'], ([low, high]) => [low, high])(board)).toEqualTypeOf<Map<`${number}`, Issue>>();
  expectTypeOf(byTime.where(['column'], (column) => (issue) => issue[column]).indexOf(7)(board)).toBeNumber();
  // @ts-expect-error a string is no list of items
  issues.flatMap((issue) => issue.title);
});
