import {
  applyMiddleware,
  compose,
  createStore,
  cursor,
  fromRedux,
  ofType,
  pathrx,
  runEffect,
  subStore,
  withPaths,
} from '@pathrx/store';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { configureStore } from '@reduxjs/toolkit';
import { legacy_createStore } from 'redux';
import { withExtraArgument } from 'redux-thunk';
import { map } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { add, counter } from '../support/counter';
import { record } from '../support/recording';

const keep = (state = {}) => state;

describe.each([
  ['pathrx', () => createStore(keep, applyMiddleware(withExtraArgument('extra')))],
  [
    'Redux with pathrx()',
    () => legacy_createStore(keep, compose(applyMiddleware(withExtraArgument('extra')), pathrx())),
  ],
  ['Redux with withPaths', () => legacy_createStore(withPaths(keep), applyMiddleware(withExtraArgument('extra')))],
  [
    'Redux Toolkit with withPaths',
    () =>
      configureStore({
        reducer: withPaths(keep),
        middleware: (defaults) => defaults({ thunk: { extraArgument: 'extra' } }),
      }),
  ],
])('on a store from %s', (_, create) => {
  it('cursors, sub-stores and effects work, without a warning', () => {
    const warned = vi.spyOn(console, 'error');
    const store = create();
    const local = subStore(store, ['a', 'b'], counter);
    const { values } = record(local.state$);
    runEffect(local, (action$) =>
      action$.pipe(
        ofType('ping'),
        map(() => add(1)),
      ),
    );
    local.dispatch({ type: 'ping' });
    cursor(store, 'a').merge({ b: 5, c: 1 });
    expect([values, store.getState()]).toEqual([[0, 1, 5], { a: { b: 5, c: 1 } }]);
    expect(warned).not.toHaveBeenCalled();
    warned.mockRestore();
  });

  it("a thunk on a nested sub-store gets that store's dispatch and getState", async () => {
    const store = create();
    const local = subStore(subStore(store, 'a', keep), 'b', counter);
    const result = await local.dispatch(async (dispatch, getState, extra) => {
      await null;
      dispatch((inner) => inner(add(2)));
      return [getState(), extra];
    });
    expect([result, store.getState()]).toEqual([[2, 'extra'], { a: { b: 2 } }]);
  });
});

it('a foreign store without withPaths says what it needs', () => {
  const store = legacy_createStore(keep);
  expect(() => cursor(store, [])).toThrow(/withPaths\(rootReducer\)/);
  expect(() => subStore(fromRedux(store), 'a', counter)).toThrow(/withPaths\(rootReducer\)/);
});

it('two foreign stores with one withPaths reducer keep their own local reducers', () => {
  const reducer = withPaths(keep);
  const locals = [counter, (state = 0, { n = 0 }) => state - n].map((local) =>
    subStore(legacy_createStore(reducer), 'a', local),
  );
  for (const local of locals) local.dispatch(add(1));
  expect(locals.map((local) => local.getState())).toEqual([1, -1]);
});

it('middleware may copy and delay the action of a sub-store', async () => {
  const later = () => (next) => (action) => Promise.resolve({ ...action, stamp: 1 }).then(next);
  const local = subStore(createStore(keep, applyMiddleware(later)), 'a', counter);
  await local.dispatch(add(1));
  expect(local.getState()).toBe(1);
});

it('time travel replays writes, and the actions of a sub-store that has gone', () => {
  const store = createStore(keep, compose(applyMiddleware(), instrument()));
  const local = subStore(store, 'a', counter);
  local.dispatch(add(1));
  local.dispatch(add(10));
  local.dispose();
  cursor(store, 'b').set(true);
  store.liftedStore.dispatch(ActionCreators.toggleAction(2));
  expect(store.getState()).toEqual({ a: 10, b: true });
});

it('a write that locked DevTools pass over is no error', () => {
  const store = createStore(keep, { a: 1 }, instrument());
  const a = cursor(store, 'a');
  store.liftedStore.dispatch(ActionCreators.lockChanges(true));
  a.set(2);
  expect(a.getState()).toBe(1);
});
