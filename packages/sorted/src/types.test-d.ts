// types-with-immutable-4.test.ts compiles this file against Immutable 4 as well.
import { changes, getIn, select, setIn } from '@pathrx/select';
import { type Collection, List, Map, type OrderedMap, type Seq } from 'immutable';
import type { Observable } from 'rxjs';
import { expectTypeOf, it } from 'vitest';
import {
  incSort,
  incSortBy,
  isSortedMap,
  partialSort,
  partialSortBy,
  SortedMap,
  sortedMapCodec,
  SortedSet,
  sortedSetCodec,
  sortedView,
  toSortedMap,
  toSortedSet,
} from '.';

type Flight = { delay: number; origin: string };
type State = {
  flights: Map<number, Flight>;
  queue: List<Flight>;
  byName: SortedMap<string, Flight>;
  archive?: { rows: Flight[] };
};
declare const state: State;
declare const state$: Observable<State>;

it('infers the types of collections, and keeps them through updates', () => {
  const map = SortedMap([[1, 'a']], (a, b) => b - a);
  expectTypeOf(map).toEqualTypeOf<SortedMap<number, string>>();
  expectTypeOf(SortedMap({ a: 1 }).merge({ b: 2 })).toEqualTypeOf<SortedMap<string, number>>();
  expectTypeOf(
    map
      .set(2, 'b')
      .merge(Map([[3, 'c']]))
      .filter(Boolean)
      .take(1),
  ).toEqualTypeOf(map);
  expectTypeOf(map.map((value) => value.length)).toEqualTypeOf<SortedMap<number, number>>();
  expectTypeOf(map.from(1)).toEqualTypeOf<Seq.Keyed<number, string>>();
  expectTypeOf(map.flip()).toEqualTypeOf<OrderedMap<string, number>>();
  // @ts-expect-error a key of another type
  map.set('1', 'a');
  // @ts-expect-error an object's keys are strings
  map.merge({ a: 'a' });

  const set = SortedSet(['a']);
  expectTypeOf(set.add('b').union(['c']).pack()).toEqualTypeOf<SortedSet<string>>();
  expectTypeOf(set.fromIndex(0)).toEqualTypeOf<Seq.Set<string>>();
  // @ts-expect-error a comparator for another type
  SortedSet(['a'], (a: number, b: number) => a - b);

  const collections: [Collection.Keyed<number, string>, Collection.Set<string>] = [map, set];
  if (isSortedMap(collections[0])) collections[0].pack();
});

it('converts', () => {
  expectTypeOf(toSortedSet(Map([['a', 1]]))).toEqualTypeOf<SortedSet<number>>();
  expectTypeOf(toSortedSet([1])).toEqualTypeOf<SortedSet<number>>();
  expectTypeOf(toSortedMap(List(['a']))).toEqualTypeOf<SortedMap<number, string>>();
  expectTypeOf(toSortedMap([['a', 1]])).toEqualTypeOf<SortedMap<string, number>>();
});

it('sorts keyed input into a keyed Seq, and any other into an indexed one', () => {
  expectTypeOf(partialSort([1], 1)).toEqualTypeOf<Seq.Indexed<number>>();
  expectTypeOf(partialSort({ a: 1 }, 1)).toEqualTypeOf<Seq.Keyed<string, number>>();
  expectTypeOf(partialSortBy(state.flights, 1, ({ delay }, id) => delay + id)).toEqualTypeOf<
    Seq.Keyed<number, Flight>
  >();
  expectTypeOf(incSort(new globalThis.Map([['a', 1]]))).toEqualTypeOf<Seq.Keyed<string, number>>();
  expectTypeOf(incSortBy(state.queue, ({ delay }, index) => delay + index)).toEqualTypeOf<Seq.Indexed<Flight>>();
  expectTypeOf(incSortBy(SortedSet(['a']), (_, member) => member.length)).toEqualTypeOf<Seq.Indexed<string>>();
});

it('follows paths through a SortedMap', () => {
  expectTypeOf(select(state$, ['byName', 'a', 'delay'])).toEqualTypeOf<Observable<number | undefined>>();
  expectTypeOf(getIn(state, ['byName', 'a'])).toEqualTypeOf<Flight | undefined>();
  changes(state$, ['byName']).subscribe(([change]) => expectTypeOf(change!.key).toEqualTypeOf<string>());
  // @ts-expect-error a misspelt key
  select(state$, ['byName', 'a', 'dealy']);
  // @ts-expect-error a value of another type
  setIn(state, ['byName', 'a', 'delay'], 'late');
});

it('types a view from the state', () => {
  const view = sortedView(state$, ['flights'], {
    by: (flight, id) => flight.delay + id,
    compare: (a, b) => b - a,
    where: (flight) => flight.origin === 'SFO',
  });
  expectTypeOf(view.window(0, 10)).toEqualTypeOf<Observable<ReadonlyArray<[number, Flight]>>>();
  expectTypeOf(view.size$).toEqualTypeOf<Observable<number>>();
  expectTypeOf(sortedView(state$, ['byName'], { by: (_, name) => name.length }).window(0, 1)).toEqualTypeOf<
    Observable<ReadonlyArray<[string, Flight]>>
  >();
  expectTypeOf(sortedView(state$, ['archive', 'rows'], { by: (flight) => flight.delay }).window(0, 1)).toEqualTypeOf<
    Observable<ReadonlyArray<[number, Flight]>>
  >();
  // @ts-expect-error a misspelt path
  sortedView(state$, ['flihgts'], { by: () => 0 });
  // @ts-expect-error a misspelt field
  sortedView(state$, ['queue'], { by: (flight) => flight.dealy });
  // @ts-expect-error a comparator for other sort keys
  sortedView(state$, ['queue'], { by: (flight) => flight.origin, compare: (a: number, b: number) => a - b });
});

it('types codecs from their comparator', () => {
  expectTypeOf(sortedSetCodec((a: number, b: number) => a - b).load([])).toEqualTypeOf<SortedSet<number>>();
  expectTypeOf(sortedMapCodec<string, Flight>().load([])).toEqualTypeOf<SortedMap<string, Flight>>();
});
