// Each contender gives its providers, its store, and a signal of one row's value. All share one reducer and one state.
import { computed, inject } from '@angular/core';
import * as ngrx from '@ngrx/store';
import * as pathrx from '@pathrx/angular';
import { combineReducers, createStore } from '@pathrx/store';

const onPathrx = (row) => (reducer, read) => ({
  providers: [pathrx.provideStore(() => createStore(combineReducers({ rows: reducer })))],
  injectStore: pathrx.injectStore,
  row: (id) => pathrx.selectSignal(row(id, read)),
});

const onNgrx = (row) => (reducer, read) => ({
  providers: [ngrx.provideStore({ rows: reducer })],
  injectStore: () => inject(ngrx.Store),
  row: (id) => inject(ngrx.Store).selectSignal(row(id, read)),
});

const selectRows = ngrx.createFeatureSelector('rows');
const plainFunction = (id, read) => (state) => read(state.rows, id).value;

export const contenders = {
  'pathrx, path': onPathrx((id) => ['rows', id, 'value']),
  'pathrx, signal of a path': onPathrx((id) => computed(() => ['rows', id, 'value'])),
  'pathrx, function': onPathrx(plainFunction),
  'NgRx, createSelector': onNgrx((id, read) => ngrx.createSelector(selectRows, (rows) => read(rows, id).value)),
  'NgRx, function': onNgrx(plainFunction),
};
