import type { List, Map, MapOf, RecordOf } from 'immutable';
import type * as I3 from 'immutable3';
import { map, type Observable } from 'rxjs';
import { expectTypeOf, it } from 'vitest';
import {
  cursor,
  merge,
  mergeDeep,
  mergeStrategy,
  ofType,
  runEffect,
  type Store,
  subStore,
  type UnknownAction,
} from './index';

type Add = { type: 'add'; n: number };
type Rename = { type: 'rename'; name: string };
interface State {
  user: { name: string; address: { city: string; zip: number }; born: Date };
  flights: Map<string, RecordOf<{ delay: number; stops: List<string> }>>;
  settings: MapOf<{ theme: string; size: number }>;
}
declare const state: State;
declare const store: Store<State, Add | Rename | { type: 'reset' }>;

it('a cursor checks its path and what is written', () => {
  const delay = cursor(store, ['flights', 'a']).at('delay');
  expectTypeOf(delay.getState()).toEqualTypeOf<number | undefined>();
  expectTypeOf(cursor(store, []).at('user').select(['address', 'city'])).toEqualTypeOf<Observable<string>>();
  delay.update((minutes = 0) => minutes + 1);
  cursor(store, ['flights', 'a']).merge({ delay: 1 });
  cursor(store, []).mergeDeep({
    user: { address: { zip: 1 } },
    flights: { a: { stops: ['LAX'] } },
    settings: { size: 2 },
  });
  // @ts-expect-error a misspelt key
  cursor(store, ['usr']);
  // @ts-expect-error a misspelt key further down
  cursor(store, 'user').at(['address', 'ctiy']);
  // @ts-expect-error a missing value may be read, but not written
  delay.set(undefined);
  // @ts-expect-error merge is shallow
  cursor(store, 'user').merge({ address: { zip: 1 } });
  // @ts-expect-error the wrong type, deep down
  cursor(store, []).mergeDeep({ flights: { a: { delay: 'late' } } });
});

it("merging keeps the target's type", () => {
  expectTypeOf(merge(state.settings, { size: 1 }, [['theme', 'dark']])).toEqualTypeOf<State['settings']>();
  expectTypeOf(mergeDeep(state, { user: { born: new Date() } }, { lists: 'replace' })).toEqualTypeOf<State>();
  expectTypeOf(merge(state.flights, state.flights)).toEqualTypeOf<State['flights']>();
  mergeDeep({} as I3.Map<string, { a: number; b: number }>, { one: { a: 1 } });
  merge({} as I3.List<number>, [1]);
  const tally = { [mergeStrategy]: (partial: { add: number }) => partial };
  merge(tally, { add: 1 });
  // @ts-expect-error not what the strategy takes
  merge(tally, { add: 'one' });
  // @ts-expect-error a misspelt key
  merge(state.user, { nmae: 'Ada' });
});

it('a sub-store has the types of its reducer', () => {
  const local = subStore(store, ['anywhere', 1], (count: { n: number } = { n: 0 }, action: Add) => ({
    n: count.n + action.n,
  }));
  expectTypeOf(local).toExtend<Store<{ n: number }, Add>>();
  expectTypeOf(local.select('n')).toEqualTypeOf<Observable<number>>();
  expectTypeOf(local.dispatch((_, getState) => getState().n)).toEqualTypeOf<number>();
  // @ts-expect-error an action of the root
  local.dispatch({ type: 'reset' });
});

it('ofType narrows', () => {
  expectTypeOf(store.action$.pipe(ofType('add', 'rename'))).toEqualTypeOf<Observable<Add | Rename>>();
  expectTypeOf(({} as Observable<UnknownAction>).pipe(ofType('any'))).toEqualTypeOf<
    Observable<UnknownAction & { type: 'any' }>
  >();
  runEffect(store, (action$, state$) => {
    expectTypeOf(state$).toEqualTypeOf<Observable<State>>();
    return action$.pipe(
      ofType('add'),
      map(({ n }) => ({ type: 'rename', name: n.toFixed() })),
    );
  });
  // @ts-expect-error no such action
  store.action$.pipe(ofType('ad'));
});
