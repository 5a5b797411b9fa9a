import { expect, it } from 'vitest';
import { add, counter } from '../../../../test/support/counter';
import { record } from '../../../../test/support/recording';
import { applyMiddleware, createStore } from '../index';

it('runs middleware from left to right, and from the start for what middleware dispatches', () => {
  const log = [];
  const logger = (api) => (next) => (action, note) => (log.push([action.type, api.getState(), note]), next(action));
  const expand = (api) => (next) => (action) =>
    action.type === 'twice' ? [1, 2].map((n) => api.dispatch(add(n), 'note')) : next(action);
  const store = createStore(counter, 10, applyMiddleware(logger, expand));
  const actions = record(store.action$);
  expect(store.dispatch({ type: 'twice' })).toEqual([add(1), add(2)]);
  expect(log).toEqual([
    ['twice', 10, undefined],
    ['add', 10, 'note'],
    ['add', 11, 'note'],
  ]);
  expect(actions.values).toEqual([add(1), add(2)]);
});

it('refuses a dispatch during set-up, and middleware that is no function', () => {
  expect(() =>
    createStore(
      counter,
      applyMiddleware((api) => api.dispatch(add(1))),
    ),
  ).toThrow(/while it is being set up/);
  expect(() => applyMiddleware(() => {}, undefined)).toThrow(/middleware 2 to be a function/);
});
