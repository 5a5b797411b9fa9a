// What `action$` emits where `withPaths` is not simply the root reducer of one store with one wrapper.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { fromRedux, runEffect, subStore, withPaths } from '../index';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { legacy_createStore } from 'redux';
import { ignoreElements, tap, withLatestFrom } from 'rxjs';
import { expect, it } from 'vitest';
import { add, counter } from '../../../../test/support/counter';
import { record } from '../../../../test/support/recording';

const ping = { type: 'ping' };
const keep = (state = {}) => state;

it('an effect gets the whole state where another reducer wraps withPaths', () => {
  const inner = withPaths(counter);
  const original = legacy_createStore((state, action) => ({ present: inner(state?.present, action) }));
  const store = fromRedux(original);
  const seen = [];
  runEffect(store, (action$, state$) =>
    action$.pipe(
      withLatestFrom(state$),
      tap(([, state]) => seen.push(state)),
      ignoreElements(),
    ),
  );
  original.dispatch(add(1));
  store.batch(() => [store, original].forEach(({ dispatch }) => dispatch(add(1))));
  expect(seen).toEqual([{ present: 1 }, { present: 2 }, { present: 3 }]);
});

it('action$ goes on after the reducer is replaced by one without withPaths', () => {
  const original = legacy_createStore(withPaths(counter));
  const store = fromRedux(original);
  const { values } = record(store.action$);
  store.dispatch(add(1));
  original.replaceReducer(counter);
  store.dispatch(ping);
  store.dispatch(add(2));
  expect(values).toEqual([add(1), ping, add(2)]);
});

it('two wrappers of one store both emit its actions, and both take sub-stores', () => {
  const original = legacy_createStore(withPaths(keep));
  const wrappers = [original, { ...original }].map((store) => fromRedux(store));
  const heard = wrappers.map(({ action$ }) => record(action$));
  wrappers.forEach((store, i) => {
    subStore(store, `own${i}`, counter).dispatch(add(1));
    subStore(store, `all${i}`, counter, { actions: 'all' });
  });
  original.dispatch(add(10));
  expect(original.getState()).toEqual({ own0: 1, own1: 1, all0: 11, all1: 10 });
  expect(heard[1].values).toEqual(heard[0].values);
});

it('a sub-store still reduces after its root was destroyed and wrapped again', () => {
  const original = legacy_createStore(withPaths(keep));
  const local = subStore(original, 'n', counter);
  fromRedux(original).destroy();
  record(fromRedux(original).action$);
  local.dispatch(add(1));
  expect(local.getState()).toBe(1);
});

it('under DevTools, action$ has what an earlier listener dispatches, and nothing while they are locked', () => {
  const original = legacy_createStore(withPaths(counter), instrument());
  original.subscribe(() => original.getState() === 1 && original.dispatch(add(10)));
  const store = fromRedux(original);
  const { values } = record(store.action$);
  store.dispatch(add(1));
  original.liftedStore.dispatch(ActionCreators.lockChanges(true));
  store.dispatch(ping);
  expect(values).toEqual([add(1), add(10)]);
});

it.each([
  ['with', withPaths],
  ['without', (reducer) => reducer],
])('no old state stays in memory, %s withPaths', async (_, wrap) => {
  setFlagsFromString('--expose-gc');
  const original = legacy_createStore(wrap(() => ({})));
  const store = fromRedux(original);
  runEffect(store, (action$, state$) => action$.pipe(withLatestFrom(state$), ignoreElements()));
  const traces = [store, store, original].map(({ dispatch }) => {
    const trace = new WeakRef(original.getState());
    dispatch(ping);
    return trace;
  });
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
  expect(traces.filter((trace) => trace.deref())).toEqual([]);
});
