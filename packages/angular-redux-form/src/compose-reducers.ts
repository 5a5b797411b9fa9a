import { assertFunction } from '@pathrx/select/extend';
import type { AnyAction, Reducer } from 'redux';
import type { Untyped } from './untyped';

/**
 * One reducer that runs several on the same state, from left to right.
 * @example composeReducers(defaultFormReducer(), combineReducers({ profile, router }));
 */
export function composeReducers<State>(
  // Not `Reducer<State>`, which what Redux 5's `combineReducers` returns does not fit.
  ...reducers: ((state: Untyped, action: AnyAction) => State)[]
): Reducer<State, AnyAction> {
  reducers.forEach((reducer, i) => assertFunction(reducer, `reducer ${i + 1} of composeReducers`));
  return (state, action) => reducers.reduce((next, reducer) => reducer(next, action), state as State);
}
