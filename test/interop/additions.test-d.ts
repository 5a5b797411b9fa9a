import { getIn, setIn, updateIn } from '@pathrx/select';
import { createStore, cursor, derive, freezeState, ofType, subStore } from '@pathrx/store';
import { createAction, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import { List, Map } from 'immutable';
import { map, type Observable } from 'rxjs';
import { expectTypeOf, it } from 'vitest';

type State = { counts: Map<string, number>; tags: Set<string> };
const store = createStore((state: State = { counts: Map(), tags: new Set() }) => state, freezeState());
const state = store.getState();

it('ofType narrows to what action creators make', () => {
  const rename = createAction<string, 'rename'>('rename');
  const resize = createAction<number>('resize');
  const payloads = map((action: { payload: string | number }) => action.payload);
  expectTypeOf(
    store.action$.pipe(
      ofType(rename),
      map(({ payload }) => payload),
    ),
  ).toEqualTypeOf<Observable<string>>();
  store.action$.pipe(ofType(rename, resize), payloads);
  const types$ = store.action$.pipe(
    ofType(rename, 'ping'),
    map(({ type }) => type),
  );
  expectTypeOf(types$).toEqualTypeOf<Observable<'rename' | 'ping'>>();
  // @ts-expect-error a function without a type
  store.action$.pipe(ofType(() => ({ type: 'ping' })));
});

it('a feature has the type of its slice', () => {
  const { reducer } = createSlice({
    name: 'cart',
    initialState: { count: 0 },
    reducers: { set: (_, action: PayloadAction<number>) => ({ count: action.payload }) },
  });
  expectTypeOf(subStore(store, 'cart', reducer, { actions: 'all' }).select('count')).toEqualTypeOf<
    Observable<number>
  >();
});

it('a List is an unchecked path', () => {
  const path = List(['counts', 'a']);
  expectTypeOf(getIn(state, path)).toBeUnknown();
  expectTypeOf(setIn(state, path, 1)).toEqualTypeOf<State>();
  expectTypeOf(store.select(path)).toEqualTypeOf<Observable<unknown>>();
  expectTypeOf(store.select<number>(path)).toEqualTypeOf<Observable<number>>();
  expectTypeOf(derive<State>()([path], (value) => value)(state)).toBeUnknown();
  cursor(store, path).set(1);
});

it('updateIn gives the updater the "not set" value in place of undefined', () => {
  expectTypeOf(updateIn(state, ['counts', 'a'], 0, (n) => n + 1)).toEqualTypeOf<State>();
});

it("a native Set's members and size are keys", () => {
  cursor(store, ['tags', 'a']).remove();
  expectTypeOf(getIn(state, ['tags', 'size'])).toEqualTypeOf<number>();
});
