import { assertFunction } from '@pathrx/select/extend';
import type { AnyAction, Reducer } from 'redux';

/**
 * One reducer that runs several on the same state, from left to right.
 * @example composeReducers(defaultFormReducer(), combineReducers({ profile, router }));
 */
export function composeReducers<State>(...reducers: Reducer<State, AnyAction>[]): Reducer<State, AnyAction> {
  reducers.forEach((reducer, i) => assertFunction(reducer, `reducer ${i + 1} of composeReducers`));
  return (state, action) => reducers.reduce((next, reducer) => reducer(next, action), state as State);
}
