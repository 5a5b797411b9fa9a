import { assertFunction } from '@pathrx/select/extend';
import type { AnyAction, Reducer } from 'redux';
import type { Untyped } from './untyped';

/**
 * Returns a reducer that runs the given reducers from left to right. Each receives the state that the one before returned.
 * @example composeReducers(defaultFormReducer(), combineReducers({ profile, router }));
 */
export function composeReducers<State>(
  // Not `Reducer<State>`, because the result of Redux 5's `combineReducers` is not assignable to that.
  ...reducers: ((state: Untyped, action: AnyAction) => State)[]
): Reducer<State, AnyAction> {
  reducers.forEach((reducer, i) => assertFunction(reducer, `reducer ${i + 1} of composeReducers`));
  return (state, action) => reducers.reduce((next, reducer) => reducer(next, action), state as State);
}
