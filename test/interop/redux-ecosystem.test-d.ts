import * as ours from '@pathrx/store';
import { instrument } from '@redux-devtools/instrument';
import { configureStore, createAsyncThunk } from '@reduxjs/toolkit';
import { Map, type MapOf } from 'immutable';
import * as redux from 'redux';
import createSagaMiddleware from 'redux-saga';
import { thunk } from 'redux-thunk';
import { createSelector } from 'reselect';
import { from, type Observable } from 'rxjs';
import { expectTypeOf, it } from 'vitest';

type Add = { type: 'add'; n: number };
declare function count(state: number | undefined, action: Add): number;
declare const name: redux.Reducer<string>;
const reducer = ours.combineReducers({ count, name });
type State = { count: number; name: string };

it("Redux's types and ours are assignable both ways", () => {
  expectTypeOf<ours.Store<State>>().toExtend<redux.Store<State>>();
  expectTypeOf<ours.Store<State>>().toExtend<ours.Store>();
  expectTypeOf<redux.Reducer<State>>().toExtend<ours.Reducer<State>>();
  expectTypeOf<ours.Reducer<State>>().toExtend<redux.Reducer<State>>();
  expectTypeOf<redux.Middleware>().toExtend<ours.Middleware>();
  expectTypeOf<ours.Middleware>().toExtend<redux.Middleware>();
  expectTypeOf<redux.StoreEnhancer<{ a: 1 }>>().toExtend<ours.StoreEnhancer<{ a: 1 }>>();
  expectTypeOf<ours.StoreEnhancer<{ a: 1 }>>().toExtend<redux.StoreEnhancer<{ a: 1 }>>();
});

it('a store infers its state and its actions', () => {
  const store = ours.createStore(reducer, { count: 1 });
  expectTypeOf(store.getState()).toEqualTypeOf<State>();
  expectTypeOf(store.select('name')).toEqualTypeOf<Observable<string>>();
  expectTypeOf(from(store)).toEqualTypeOf<Observable<State>>();
  expectTypeOf(ours.createStore(count).action$).toEqualTypeOf<Observable<Add>>();
  // @ts-expect-error an action that the reducer does not know
  ours.createStore(count).dispatch({ type: 'other' });
  // @ts-expect-error the same beside a reducer that takes no action
  ours.createStore(ours.combineReducers({ count, fixed: (text = '') => text })).dispatch({ type: 'other' });
  // @ts-expect-error a thunk, without its middleware
  store.dispatch(() => {});
});

it('an Immutable root has the type of its default', () => {
  const store = ours.createStore(ours.combineReducers({ count, name }, () => Map() as unknown as MapOf<State>));
  expectTypeOf(store.select('count')).toEqualTypeOf<Observable<number>>();
});

it('middleware and enhancers add to the type of the store', () => {
  const sagas = createSagaMiddleware();
  expectTypeOf(ours.createStore(reducer, ours.applyMiddleware(sagas, thunk)).dispatch(() => 1)).toEqualTypeOf<number>();
  expectTypeOf(ours.createStore(reducer, redux.applyMiddleware(thunk)).dispatch(() => 1)).toEqualTypeOf<number>();
  expectTypeOf(redux.legacy_createStore(reducer, ours.applyMiddleware(thunk)).getState()).toEqualTypeOf<State>();
  const store = ours.createStore(reducer, ours.compose(ours.applyMiddleware(thunk), instrument()));
  expectTypeOf(store.dispatch(() => 1)).toEqualTypeOf<number>();
  expectTypeOf(store).toHaveProperty('liftedStore');
  expectTypeOf(store.select('count')).toEqualTypeOf<Observable<number>>();
});

it('an enhancer can be written in these types, and its action types stay strict', () => {
  const versioned: ours.StoreEnhancer<{ version: number }> = (next) => (inner, state) => ({
    ...next(inner, state),
    version: 1,
  });
  const store = ours.createStore(count, ours.compose(versioned, ours.applyMiddleware(createSagaMiddleware())));
  expectTypeOf(store.version).toEqualTypeOf<number>();
  expectTypeOf(store.getState).returns.toEqualTypeOf<number>();
  // @ts-expect-error an action that the reducer does not know
  store.dispatch({ type: 'other' });
  expectTypeOf(
    ours.createStore(reducer, {} as redux.StoreEnhancer<object, { extra: 1 }>).select('extra'),
  ).toEqualTypeOf<Observable<1>>();
  expectTypeOf(ours.createStore(reducer, {} as ours.StoreEnhancer<object, { extra: 1 }>).select('extra')).toEqualTypeOf<
    Observable<1>
  >();
});

it('an optional or untyped enhancer leaves the store its types', () => {
  expectTypeOf(ours.createStore(count, 0, undefined).select()).toEqualTypeOf<Observable<number>>();
  expectTypeOf(ours.createStore(count, 0, {} as any).select()).toEqualTypeOf<Observable<number>>();
  expectTypeOf(ours.createStore(count, (next) => next).select()).toEqualTypeOf<Observable<number>>();
});

it('compose joins ordinary functions too', () => {
  expectTypeOf(
    ours.compose(
      (n: number) => `${n}`,
      (a: number, b: number) => a + b,
    ),
  ).toEqualTypeOf<(a: number, b: number) => string>();
});

it('a Redux Toolkit store keeps its types, and reselect keeps its own', () => {
  const store = ours.fromRedux(configureStore({ reducer: { name } }));
  expectTypeOf(store.dispatch(createAsyncThunk('load', async () => 1)()).unwrap()).toEqualTypeOf<Promise<number>>();
  expectTypeOf(store.select('name')).toEqualTypeOf<Observable<string>>();
  const length = createSelector([(state: { name: string }) => state.name], (text) => text.length);
  expectTypeOf(store.select(length)).toEqualTypeOf<Observable<number>>();
  // @ts-expect-error a misspelt key
  store.select('nmae');
});
