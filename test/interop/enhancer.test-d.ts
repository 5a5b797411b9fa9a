import { applyMiddleware, compose, createStore, cursor, fromRedux, pathrx } from '@pathrx/store';
import { configureStore } from '@reduxjs/toolkit';
import * as redux from 'redux';
import { thunk } from 'redux-thunk';
import { configureStore as configureOldStore } from 'rtk1';
import type { Observable } from 'rxjs';
import { expectTypeOf, it } from 'vitest';

const count = (state: number = 0) => state;

it("pathrx() leaves a Toolkit store's state and thunks typed, at either end", () => {
  const first = configureStore({ reducer: { count }, enhancers: (defaults) => defaults().prepend(pathrx()) });
  const last = fromRedux(configureStore({ reducer: { count }, enhancers: (defaults) => defaults().concat(pathrx()) }));
  expectTypeOf(first.getState()).toEqualTypeOf<{ count: number }>();
  expectTypeOf(last.select('count')).toEqualTypeOf<Observable<number>>();
  expectTypeOf(last.dispatch((_, getState) => getState().count)).toEqualTypeOf<number>();
  expectTypeOf(cursor(last, 'count').getState()).toEqualTypeOf<number>();
});

it('pathrx() fits Toolkit 1.9, Redux and createStore', () => {
  expectTypeOf(
    configureOldStore({ reducer: { count }, enhancers: [pathrx()] }).getState().count,
  ).toEqualTypeOf<number>();
  expectTypeOf(redux.legacy_createStore(count, pathrx()).getState()).toEqualTypeOf<number>();
  expectTypeOf(createStore(count, compose(pathrx())).getState()).toEqualTypeOf<number>();
  const withThunks = redux.legacy_createStore(count, redux.compose(pathrx(), redux.applyMiddleware(thunk)));
  expectTypeOf(withThunks.getState()).toEqualTypeOf<number>();
  expectTypeOf(createStore(count, pathrx()).getState()).toEqualTypeOf<number>();
  const mixed = createStore(count, compose(applyMiddleware(thunk), pathrx()));
  expectTypeOf(mixed.dispatch(() => 'result')).toEqualTypeOf<string>();
  // @ts-expect-error it has to be called
  redux.legacy_createStore(count, pathrx);
});
