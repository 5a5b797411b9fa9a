import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import {
  compose,
  createStore,
  cursor,
  fromRedux,
  ofType,
  pathrx,
  runEffect,
  select,
  subStore,
  withPaths,
} from '@pathrx/store';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import {
  autoBatchEnhancer,
  configureStore,
  createAction,
  createListenerMiddleware,
  createSlice,
  SHOULD_AUTOBATCH,
} from '@reduxjs/toolkit';
import { applyMiddleware, legacy_createStore } from 'redux';
import createSagaMiddleware from 'redux-saga';
import { put, takeEvery } from 'redux-saga/effects';
import { concat, ignoreElements, map, mergeMap, of, take, tap, withLatestFrom } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { add, counter } from '../support/counter';
import { record } from '../support/recording';

const ping = { type: 'ping' };
const autoBatched = (action) => ({ ...action, meta: { [SHOULD_AUTOBATCH]: true } });

/** The states that an effect finds beside each `add`. */
function statesSeenBy(store) {
  const seen = [];
  runEffect(store, (action$, state$) =>
    action$.pipe(
      ofType('add'),
      withLatestFrom(state$),
      tap(([, state]) => seen.push(state)),
      ignoreElements(),
    ),
  );
  return seen;
}

// A route is what wraps the reducer, and the enhancers that go around the store's others.
describe.each([
  ['withPaths', withPaths, [], []],
  ['pathrx() first', (reducer) => reducer, [pathrx()], []],
  ['pathrx() last', (reducer) => reducer, [], [pathrx()]],
])('action$ of a store with %s', (_, wrap, first, last) => {
  const enhancers = (defaults) => defaults().prepend(first).concat(last);

  it('has what is dispatched on the original, at once and after the selections', () => {
    const original = configureStore({ enhancers, reducer: wrap(counter) });
    const store = fromRedux(original);
    const order = [];
    statesSeenBy(store);
    store.action$.subscribe(({ n }) => order.push(`action ${n}`));
    store.select().subscribe((n) => order.push(`state ${n}`));
    original.dispatch(add(1));
    store.dispatch(add(2));
    expect(order).toEqual(['state 0', 'state 1', 'action 1', 'state 3', 'action 2']);
  });

  it("has a saga's puts and a listener's actions, each once", () => {
    const sagas = createSagaMiddleware();
    const listeners = createListenerMiddleware();
    listeners.startListening({ type: 'ping', effect: (_, { dispatch }) => void dispatch(add(10)) });
    const store = fromRedux(
      configureStore({ enhancers, reducer: wrap(counter), middleware: () => [listeners.middleware, sagas] }),
    );
    sagas.run(function* () {
      yield takeEvery('ping', function* () {
        yield put(add(1));
      });
    });
    const { values } = record(store.action$);
    store.dispatch(ping);
    expect(values).toEqual([ping, add(1), add(10)]);
  });

  it('has an auto-batched action without waiting for a frame', async () => {
    const original = configureStore({ enhancers, reducer: wrap(counter) });
    const seen = statesSeenBy(original);
    original.dispatch(autoBatched(add(1)));
    await null;
    expect(seen).toEqual([1]);
  });

  it('lacks an action that middleware swallows, or whose reducer throws', () => {
    const swallow = () => (next) => (action) => action.type === 'ping' || next(action);
    const store = fromRedux(
      legacy_createStore(wrap(wrap(counter)), compose(...first, applyMiddleware(swallow), ...last)),
    );
    const { values } = record(store.action$);
    store.dispatch(add(1));
    store.dispatch(ping);
    expect(() => store.dispatch({ type: 'fail' })).toThrow('reducer failed');
    expect(values).toEqual([add(1)]);
  });

  it('lacks the actions of other stores that share the reducer and the state', () => {
    const reducer = wrap(counter);
    const originals = [1, 2, 3].map(() => configureStore({ reducer, enhancers }));
    const heard = originals.slice(1).map((original) => record(fromRedux(original).action$));
    originals.forEach((original, i) => original.dispatch(add(i)));
    expect(heard.map(({ values }) => values)).toEqual([[add(1)], [add(2)]]);
  });

  it('lacks the replays of time travel', async () => {
    const original = legacy_createStore(wrap(counter), compose(...first, ...last, instrument()));
    const { values } = record(fromRedux(original).action$);
    const again = add(1);
    original.dispatch(again);
    original.dispatch(again);
    const { toggleAction, jumpToState, reset, pauseRecording } = ActionCreators;
    for (const move of [
      toggleAction(2),
      toggleAction(2),
      toggleAction(1),
      jumpToState(0),
      reset(),
      pauseRecording(true),
    ])
      original.liftedStore.dispatch(move);
    original.dispatch(add(5));
    await null;
    expect(values).toEqual([again, again, add(5)]);
  });

  it('does not keep a store in memory', async () => {
    setFlagsFromString('--expose-gc');
    const reducer = wrap(counter);
    const trace = (() => {
      const original = configureStore({ reducer, enhancers });
      statesSeenBy(original);
      original.dispatch(add(1));
      return new WeakRef(original);
    })();
    await new Promise((resolve) => setTimeout(resolve));
    runInNewContext('gc')();
    expect(trace.deref()).toBeUndefined();
  });
});

const keep = (state = {}) => state;

describe.each([
  ['createStore', () => createStore(counter, autoBatchEnhancer())],
  ['fromRedux', () => fromRedux(configureStore({ reducer: counter }))],
  ['fromRedux with withPaths', () => fromRedux(configureStore({ reducer: withPaths(counter) }))],
  [
    'fromRedux with pathrx()',
    () => fromRedux(configureStore({ reducer: counter, enhancers: (defaults) => defaults().concat(pathrx()) })),
  ],
  ['a sub-store', () => subStore(createStore(keep, autoBatchEnhancer()), 'a', counter)],
  ['a feature', () => subStore(configureStore({ reducer: withPaths(keep) }), 'a', counter, { actions: 'all' })],
])("an effect's state$ on %s", (_, create) => {
  it('has the state that each action of a batch made', () => {
    const store = create();
    const seen = statesSeenBy(store);
    store.batch(() => [1, 1].forEach((n) => store.dispatch(add(n))));
    expect(seen).toEqual([1, 2]);
  });

  it('has the state of an auto-batched action', () => {
    const store = create();
    const seen = statesSeenBy(store);
    store.dispatch(autoBatched(add(1)));
    expect(seen).toEqual([1]);
  });

  it('is not moved on by what a subscriber or an earlier effect dispatches', () => {
    const store = create();
    store.select().subscribe((n) => n === 1 && store.dispatch(add(10)));
    runEffect(store, (action$) =>
      action$.pipe(
        take(1),
        map(() => add(100)),
      ),
    );
    const seen = statesSeenBy(store);
    store.dispatch(add(1));
    expect(seen).toEqual([1, 11, 111]);
  });

  it("gives a read that is made for an action that action's state", () => {
    const store = create();
    const seen = [];
    runEffect(store, (action$, state$) =>
      action$.pipe(
        mergeMap(() => state$.pipe(select(), take(1))),
        tap((n) => seen.push(n)),
        ignoreElements(),
      ),
    );
    store.batch(() => [1, 1].forEach((n) => store.dispatch(add(n))));
    expect(seen).toEqual([1, 2]);
  });

  it('shows an effect what it has just written, and never goes back', () => {
    const store = create();
    const seen = [];
    runEffect(store, (_, state$) =>
      concat(
        of(add(1), add(1)),
        state$.pipe(
          tap((n) => seen.push(n)),
          ignoreElements(),
        ),
      ),
    );
    store.dispatch(add(1));
    expect(seen).toEqual([2, 3]);
  });
});

it("an effect's state$ follows time travel, and a store that it cannot hear", () => {
  const travelling = createStore(counter, instrument());
  const unheard = legacy_createStore(counter);
  const seen = [travelling, unheard].map((store) => {
    let states;
    runEffect(store, (action$, state$) => ((states = record(state$)), action$.pipe(ignoreElements())));
    store.dispatch(add(1));
    return states;
  });
  travelling.liftedStore.dispatch(ActionCreators.jumpToState(0));
  expect(seen.map(({ values }) => values)).toEqual([
    [0, 1, 0],
    [0, 1],
  ]);
});

describe('a start-up action', () => {
  const total = (state = { n: 0 }, action) => ({ ...state, n: counter(state.n, action) });
  const answer = (action$) =>
    action$.pipe(
      ofType('ping'),
      map(() => add(1)),
    );

  it.each([
    ["a sub-store's default", (store) => subStore(store, 'a', counter)],
    ['a new reducer', (store) => store.replaceReducer(withPaths(total))],
    ['the first cursor', (store) => cursor(store, 'a')],
    [
      "an effect's answer to one of these",
      (store) => {
        runEffect(store, (action$) =>
          action$.pipe(
            ofType('@@pathrx/setDefault'),
            map(() => ({ type: 'noted' })),
          ),
        );
        subStore(store, 'a', counter);
      },
    ],
  ])('reaches an effect that starts after %s', (_, between) => {
    for (const store of [createStore(total), fromRedux(configureStore({ reducer: withPaths(total) }))]) {
      runEffect(store, () => of(ping));
      between(store);
      runEffect(store, answer);
      expect(store.getState().n).toBe(1);
    }
  });

  it("of a sub-store's effect reaches the root's later effects, and no other sub-store's", () => {
    const store = createStore(total);
    runEffect(subStore(store, 'a', counter), () => of(ping));
    runEffect(subStore(store, 'b', counter), answer);
    runEffect(store, answer);
    expect(store.getState()).toEqual({ n: 1, a: 0, b: 0 });
  });
});

it("ofType takes Redux Toolkit's action creators, beside types", () => {
  const reset = createAction('reset');
  const { actions, reducer } = createSlice({
    name: 'n',
    initialState: 0,
    reducers: { set: (_, { payload }) => payload },
  });
  const store = createStore(reducer);
  const { values } = record(store.action$.pipe(ofType(actions.set, reset, 'ping')));
  for (const action of [actions.set(4), add(1), reset(), ping]) store.dispatch(action);
  expect([values, store.getState()]).toEqual([[actions.set(4), reset(), ping], 4]);
});
