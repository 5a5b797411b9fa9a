import { compose, createStore, fromRedux, ofType, pathrx, runEffect, subStore, withPaths } from '@pathrx/store';
import { instrument } from '@redux-devtools/instrument';
import { autoBatchEnhancer, configureStore, SHOULD_AUTOBATCH } from '@reduxjs/toolkit';
import fc from 'fast-check';
import { legacy_createStore } from 'redux';
import { debounceTime, EMPTY, filter, ignoreElements, map, mergeMap, take, tap, withLatestFrom } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { ActionQueue } from '../../packages/store/src/runtime/action-queue';
import { add, counter } from '../support/counter';
import { record } from '../support/recording';

const keep = (state = {}) => state;
const into = (seen) => (source$) =>
  source$.pipe(
    tap((value) => seen.push(value)),
    ignoreElements(),
  );

const step = fc.letrec((tie) => ({
  step: fc.oneof(
    { maxDepth: 3 },
    fc.record({
      type: fc.constantFrom('add', 'add', 'ping', 'fail'),
      n: fc.integer({ min: 1, max: 9 }),
      meta: fc.record({ [SHOULD_AUTOBATCH]: fc.boolean() }),
    }),
    fc.array(tie('step'), { maxLength: 4 }),
  ),
})).step;

describe.each([
  ['createStore', (reducer) => createStore(reducer, autoBatchEnhancer({ type: 'tick' }))],
  ['createStore under DevTools', (reducer) => createStore(reducer, instrument())],
  ['fromRedux', (reducer) => fromRedux(legacy_createStore(reducer))],
  ['withPaths', (reducer) => fromRedux(configureStore({ reducer: withPaths(reducer), middleware: () => [] }))],
  ['withPaths under DevTools', (reducer) => fromRedux(legacy_createStore(withPaths(reducer), instrument()))],
  [
    'pathrx() last',
    (reducer) =>
      fromRedux(
        configureStore({ reducer, middleware: () => [], enhancers: (defaults) => defaults().concat(pathrx()) }),
      ),
  ],
  [
    'pathrx() first',
    (reducer) =>
      fromRedux(
        configureStore({ reducer, middleware: () => [], enhancers: (defaults) => defaults().prepend(pathrx()) }),
      ),
  ],
  ['pathrx() under DevTools', (reducer) => fromRedux(legacy_createStore(reducer, compose(pathrx(), instrument())))],
  ['a sub-store', (reducer) => subStore(createStore(keep), 'a', reducer)],
  ['a feature', (reducer) => subStore(legacy_createStore(withPaths(keep)), 'a', reducer, { actions: 'all' })],
])("an effect's state$ on %s", (_, create) => {
  it("pairs each action with its state as the reducer's own log does, through batches, answers and failures", () => {
    const check = (steps) => {
      const log = [];
      const store = create((state, action) => {
        const next = counter(state, action);
        if (!action.type.startsWith('@@')) log.push([action.n, next]);
        return next;
      });
      const answered = new Set();
      store.subscribe(() => {
        const state = store.getState();
        if (state % 7 !== 0 || answered.has(state)) return;
        answered.add(state);
        store.dispatch(add(1));
      });
      const seen = [[], []];
      const watch = (pairs) =>
        runEffect(store, (action$, state$) =>
          action$.pipe(
            withLatestFrom(state$, ({ n }, state) => [n, state]),
            into(pairs),
          ),
        );
      watch(seen[0]);
      runEffect(store, (action$) =>
        action$.pipe(
          filter(({ n }) => n > 5),
          map(({ n }) => add(n - 2)),
        ),
      );
      watch(seen[1]);
      const run = (next) => {
        if (Array.isArray(next)) store.batch(() => next.forEach(run));
        else if (next.type === 'fail') expect(() => store.dispatch({ ...next })).toThrow('reducer failed');
        else store.dispatch({ ...next });
      };
      steps.forEach(run);
      expect(seen).toEqual([log, log]);
      store.destroy();
    };
    fc.assert(fc.property(fc.array(step), check), { seed: 12, numRuns: 60 });
  });

  it('does not go back for the actions that were waiting when the effect started', () => {
    const store = create(counter);
    record(store.action$);
    const seen = [];
    store.batch(() => {
      [1, 1].forEach((n) => store.dispatch(add(n)));
      runEffect(store, (_, state$) => state$.pipe(into(seen)));
      [1, 1].forEach((n) => store.dispatch(add(n)));
    });
    expect(seen).toEqual([2, 3, 4]);
  });

  it('shows a new read what the effect has dispatched by itself', () => {
    const store = create(counter);
    const seen = [];
    runEffect(store, (action$, state$) =>
      action$.pipe(
        ofType('ping'),
        tap(() => store.dispatch(add(1))),
        mergeMap(() => state$.pipe(take(1))),
        into(seen),
      ),
    );
    store.dispatch({ type: 'ping' });
    expect(seen).toEqual([1]);
  });

  it('goes on for a subscriber that outlives the effect', () => {
    const store = create(counter);
    let seen;
    runEffect(store, (_, state$) => {
      seen = record(state$);
      return EMPTY;
    });
    store.dispatch(add(1));
    expect(seen.values).toEqual([0, 1]);
  });
});

it('completes when the store is destroyed, so that a debounced save is made', () => {
  const store = createStore(counter);
  const saved = [];
  runEffect(store, (_, state$) => state$.pipe(debounceTime(60_000), into(saved)));
  store.dispatch(add(1));
  store.destroy();
  expect(saved).toEqual([1]);
});

it('gives a stopped effect nothing more', () => {
  const store = createStore(counter);
  const seen = [];
  const effect = runEffect(store, (_, state$) => state$.pipe(into(seen)));
  store.batch(() => {
    store.dispatch(add(1));
    effect.unsubscribe();
  });
  expect(seen).toEqual([0]);
});

it('does work in proportion to the length of a chain of answers', () => {
  const store = createStore(counter);
  runEffect(store, (action$) =>
    action$.pipe(
      take(200),
      map(() => add(1)),
    ),
  );
  const queued = vi.spyOn(ActionQueue.prototype, 'afterWaiting');
  store.dispatch(add(1));
  const { length } = queued.mock.calls;
  queued.mockRestore();
  expect(store.getState()).toBe(201);
  expect(length).toBeGreaterThan(0);
  expect(length).toBeLessThan(500);
});
