import { computed, type Injector, type Signal } from '@angular/core';
import { createAction, createFeature, createReducer, props } from '@ngrx/store';
import {
  injectStore as injectUntyped,
  provideEffects,
  provideState,
  provideStore,
  selectSignal as selectUntyped,
  typedInject,
} from '@pathrx/angular';
import { routeChanged, type RouterState } from '@pathrx/angular/router';
import { injectMockStore } from '@pathrx/angular/testing';
import { type Action, createStore, cursor, type Effect, ofType, runEffect, type Store, subStore } from '@pathrx/store';
import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
import { type BehaviorSubject, map, type Observable } from 'rxjs';
import { expectTypeOf, it } from 'vitest';

type State = { count: number; user: { name: string } };
type AppAction = { type: 'add'; n: number } | { type: 'reset' };
const { injectStore, selectSignal } = typedInject<Store<State, AppAction>>();

const set = createAction('set', props<{ n: number }>());
const reset = createAction('reset');
const slice = createSlice({ name: 'count', initialState: 0, reducers: { hit: (n) => n + 1 } });

it("a store whose actions are not named dispatches NgRx's actions, but not their creators", () => {
  const store = injectUntyped<State>();
  expectTypeOf(store.dispatch(set({ n: 1 })).n).toEqualTypeOf<number>();
  store.dispatch(reset());
  store.dispatch({ type: 'add', n: 1 });
  createStore((state = 0) => state).dispatch(reset());
  subStore(store, 'part', (state = 0) => state).dispatch(reset());
  typedInject<Store<State>>()
    .injectStore()
    .dispatch(set({ n: 1 }));
  // @ts-expect-error not called
  store.dispatch(reset);
  // @ts-expect-error not among the named actions
  injectUntyped<State, AppAction>().dispatch(set({ n: 1 }));
});

it("the fields of a dispatched action can still be read, as a test's spy does", () => {
  const store = injectUntyped<State>();
  const next = store.dispatch;
  store.dispatch = (action) => (action['meta'] ? action : next(action));
  expectTypeOf<Parameters<typeof next>[0]>().toHaveProperty('payload');
});

it('typedInject checks paths and actions', () => {
  expectTypeOf(selectSignal(['user', 'name'])).toEqualTypeOf<Signal<string>>();
  expectTypeOf(injectStore().select('count')).toEqualTypeOf<Observable<number>>();
  expectTypeOf(injectStore().dispatch({ type: 'add', n: 1 }).n).toExtend<number>();
  // @ts-expect-error a misspelt key
  selectSignal(['user', 'nmae']);
  // @ts-expect-error a missing field
  injectStore().dispatch({ type: 'add' });
  // @ts-expect-error no middleware for it
  injectStore().dispatch(() => {});
});

it("typedInject's store goes wherever a store does", () => {
  const store = injectStore();
  expectTypeOf(cursor(store, 'count').select()).toEqualTypeOf<Observable<number>>();
  runEffect(store, (action$) =>
    action$.pipe(
      ofType('add'),
      map(() => ({ type: 'reset' as const })),
    ),
  );
  expectTypeOf(store).toExtend<Store<State, AppAction>>();
  expectTypeOf(typedInject<Store<State>>().injectStore()).toExtend<Store<State>>();
});

it('typedInject takes a Toolkit store, with its thunks', () => {
  const make = () => configureStore({ reducer: { count: slice.reducer } });
  provideStore(make);
  const store = typedInject<ReturnType<typeof make>>().injectStore();
  const load = createAsyncThunk('load', async () => 'text');
  expectTypeOf(store.select('count')).toEqualTypeOf<Observable<number>>();
  expectTypeOf(store.dispatch(slice.actions.hit()).type).toEqualTypeOf<'count/hit'>();
  expectTypeOf(store.dispatch(load()).unwrap()).toEqualTypeOf<Promise<string>>();
  expectTypeOf(store.dispatch((_, getState) => getState().count)).toEqualTypeOf<number>();
  store.dispatch(reset());
  // @ts-expect-error not called
  store.dispatch(slice.actions.hit);
  // @ts-expect-error not called
  store.dispatch(load);
  // @ts-expect-error not called, and written by hand
  store.dispatch(() => ({ type: 'add' }));
});

it('selectSignal takes options, and checks paths against the store that it is given', () => {
  const store = createStore((state: { draft: { text: string } } = { draft: { text: '' } }) => state);
  const injector = {} as Injector;
  expectTypeOf(selectSignal('count', { injector, equal: (a, b) => a - b < 1 })).toEqualTypeOf<Signal<number>>();
  expectTypeOf(selectSignal(['draft', 'text'], { store })).toEqualTypeOf<Signal<string>>();
  expectTypeOf(selectUntyped(['draft', 'text'], { store })).toEqualTypeOf<Signal<string>>();
  expectTypeOf(selectSignal(undefined, { store })().draft.text).toEqualTypeOf<string>();
  const inline = selectSignal(
    computed(() => ['draft', 'text']),
    { store },
  );
  expectTypeOf(inline).toEqualTypeOf<Signal<string>>();
  const length = selectSignal((state) => state.draft.text.length, { store, equal: (a, b) => a > b });
  expectTypeOf(length).toEqualTypeOf<Signal<number>>();
  expectTypeOf(selectSignal('n', { store: {} as BehaviorSubject<{ n: 1 }> })).toEqualTypeOf<Signal<1>>();
  expectTypeOf(selectSignal<Date>(['any', 'path'], { store })).toEqualTypeOf<Signal<Date>>();
  // @ts-expect-error a key of the app's store
  selectSignal('count', { store });
  // @ts-expect-error a misspelt option
  selectSignal('count', { equals: Object.is });
});

it('the providers take what NgRx, Toolkit and hand-written code have', () => {
  provideState('count', (state = 0, action: AppAction) => state + action.type.length);
  provideState(createFeature({ name: 'count', reducer: createReducer(0) }));
  provideState(slice);
  const typed: Effect<State, AppAction> = (action$) => action$;
  const forNgrx: Effect<State, Action> = (action$) =>
    action$.pipe(
      ofType(set),
      map(() => reset()),
    );
  provideEffects(typed, { forNgrx }, (action$, _, n = 1) =>
    action$.pipe(
      ofType(routeChanged),
      map(({ payload }) => (expectTypeOf(payload).toEqualTypeOf<RouterState>(), set({ n }))),
    ),
  );
  // @ts-expect-error a key is missing
  provideState(slice.reducer);
  // @ts-expect-error not actions
  provideEffects((action$) => action$.pipe(map(() => 1)));
});

it('the mock store checks an override against its selector', () => {
  const store = injectMockStore<State, AppAction>();
  store.overrideSelector(['user', 'name'], 'Ada');
  store.overrideSelector((state: State) => state.count, 1);
  injectMockStore().overrideSelector('anything', 1);
  expectTypeOf(store.actions).toEqualTypeOf<AppAction[]>();
  // @ts-expect-error not a number
  store.overrideSelector((state: State) => state.count, 'one');
  // @ts-expect-error not a string
  store.overrideSelector(['user', 'name'], 1);
});
