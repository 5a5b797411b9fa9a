import { applyMiddleware, combineReducers, compose, createStore, derive, fromRedux, select } from '@pathrx/store';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { configureStore, createAsyncThunk, createSlice } from '@reduxjs/toolkit';
import { Map } from 'immutable';
import * as redux from 'redux';
import createSagaMiddleware from 'redux-saga';
import { put, select as selectInSaga, takeEvery } from 'redux-saga/effects';
import { thunk } from 'redux-thunk';
import { createSelector } from 'reselect';
import { describe, expect, it } from 'vitest';
import { add, counter } from '../support/counter';
import { record } from '../support/recording';

const reducer = combineReducers({ count: counter }, () => Map());

describe.each([
  ['our applyMiddleware', createStore, applyMiddleware],
  ["Redux's applyMiddleware", createStore, redux.applyMiddleware],
  ["Redux's createStore", (...args) => fromRedux(redux.legacy_createStore(...args)), applyMiddleware],
])('with %s', (_, create, apply) => {
  it('redux-thunk dispatches, reads and returns', async () => {
    const store = create(reducer, apply(thunk));
    const [counts, actions] = [store.select('count'), store.action$].map(record);
    const result = await store.dispatch(async (dispatch, getState) => {
      dispatch(add(1));
      await null;
      dispatch((inner) => inner(add(2)));
      return getState().get('count');
    });
    expect([result, counts.values, actions.values]).toEqual([3, [0, 1, 3], [add(1), add(2)]]);
  });

  it('redux-saga takes, selects and puts', () => {
    const sagas = createSagaMiddleware();
    const store = create(reducer, Map({ count: 4 }), apply(sagas));
    sagas.run(function* () {
      yield takeEvery('double', function* () {
        yield put(add(yield selectInSaga((state) => state.get('count'))));
      });
    });
    const { values } = record(store.select('count'));
    store.dispatch({ type: 'double' });
    expect(values).toEqual([4, 8]);
  });
});

it('reselect selectors and derives feed each other', () => {
  const store = createStore(reducer);
  const parity = createSelector([derive(['count'], (count) => count % 2)], (rest) => ({ isOdd: rest === 1 }));
  const { values } = record(store.select(derive([parity], ({ isOdd }) => [isOdd])));
  for (const n of [2, 1, 2]) store.dispatch(add(n));
  expect(values).toEqual([[false], [true]]);
  expect(parity.recomputations()).toBe(2);
});

it("time travel reaches selections, and action$ has only the app's actions", () => {
  const store = createStore(reducer, compose(applyMiddleware(thunk), instrument()));
  const [counts, actions] = [store.select('count'), store.action$].map(record);
  store.dispatch(add(1));
  store.dispatch((dispatch) => dispatch(add(10)));
  for (const move of [
    ActionCreators.jumpToState(1),
    ActionCreators.jumpToState(2),
    ActionCreators.toggleAction(1),
    ActionCreators.reset(),
  ]) {
    store.liftedStore.dispatch(move);
  }
  expect(counts.values).toEqual([0, 1, 11, 1, 11, 10, 0]);
  expect(actions.values).toEqual([add(1), add(10)]);
});

describe('a Redux Toolkit store', () => {
  const load = createAsyncThunk('load', async () => 'loaded');
  const todos = createSlice({
    name: 'todos',
    initialState: [{ text: 'a' }, { text: 'b' }],
    reducers: { rename: (state, { payload }) => void (state[0].text = payload), fail: () => JSON.parse('{') },
    extraReducers: (builder) => builder.addCase(load.fulfilled, (state, { payload }) => void (state[0].text = payload)),
  });
  const make = () => configureStore({ reducer: { todos: todos.reducer } });

  it('is selected from as it is', () => {
    const store = make();
    const seen = [0, 1].map((i) => record(select(store, ['todos', i, 'text'])));
    store.dispatch(todos.actions.rename('c'));
    expect(seen.map(({ values }) => values)).toEqual([['a', 'c'], ['b']]);
  });

  it('gets every addition from fromRedux, and is left as it was', async () => {
    const original = make();
    const store = fromRedux(original);
    const [texts, actions] = [store.select(['todos', 0, 'text']), store.action$].map(record);
    expect(await store.dispatch(load()).unwrap()).toBe('loaded');
    expect(() => store.dispatch(todos.actions.fail())).toThrow(SyntaxError);
    store.batch(() => ['x', 'y'].forEach((text) => original.dispatch(todos.actions.rename(text))));
    store.destroy();
    expect(texts).toMatchObject({ values: ['a', 'loaded', 'y'], isComplete: true });
    expect(actions.values.map(({ type }) => type)).toEqual(['load/pending', 'load/fulfilled']);
    expect(original).not.toHaveProperty('select');
  });

  it('has in action$ an action whose listener threw', () => {
    const store = fromRedux(make());
    const { values } = record(store.action$);
    store.subscribe(() => JSON.parse('{'));
    expect(() => store.dispatch(todos.actions.rename('c'))).toThrow(SyntaxError);
    expect(values).toEqual([todos.actions.rename('c')]);
  });

  it('is extended once, until that is destroyed', () => {
    const original = make();
    const store = fromRedux(original);
    expect(fromRedux(original)).toBe(store);
    expect(fromRedux(store)).toBe(store);
    store.destroy();
    expect(record(fromRedux(original).state$).isComplete).toBe(false);
  });
});

it('fromRedux refuses what is no store', () => {
  expect(() => fromRedux(reducer)).toThrow(/expected a Redux store.*received a function/);
});
