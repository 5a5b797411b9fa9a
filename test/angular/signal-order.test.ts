// @vitest-environment jsdom
// Every signal is current before any subscriber, listener or effect runs.
import { inEachSetup } from './app.fixture';
import { computed } from '@angular/core';
import { provideStore, selectSignal } from '@pathrx/angular';
import { derive, select } from '@pathrx/select';
import { trace } from '@pathrx/select/trace';
import { trackSelectors } from '@pathrx/select/tracked';
import { fromRedux, runEffect, subStore } from '@pathrx/store';
import { SHOULD_AUTOBATCH } from '@reduxjs/toolkit';
import fc from 'fast-check';
import { ignoreElements, of, skip, tap } from 'rxjs';
import { expect, it } from 'vitest';
import { add, counter } from '../support/counter';
import { record } from '../support/recording';

const selectors = {
  key: () => 'n',
  derive: () => derive(['n'], (n) => n),
  function: () => (state) => state.n,
  computed: () => computed(() => ['n']),
};

const readers = {
  select: ({ store }, read) => store.select('n').pipe(skip(1)).subscribe(read),
  state$: ({ store }, read) => store.state$.pipe(skip(1)).subscribe(read),
  listener: ({ store }, read) => store.subscribe(read),
  "the original's listener": ({ original }, read) => original.subscribe(read),
  "the original's selection": ({ original }, read) => select(original, 'n').pipe(skip(1)).subscribe(read),
  action$: ({ store }, read) => store.action$.subscribe(read),
  effect: ({ store }, read) => runEffect(store, (action$) => action$.pipe(tap(read), ignoreElements())),
};

inEachSetup(({ start, makeStore }) => {
  async function setUp(prepare = (store) => store) {
    const original = prepare(makeStore({ n: counter }));
    const app = await start(undefined, [provideStore(() => original)]);
    return {
      original,
      run: app.run,
      get store() {
        return app.store;
      },
    };
  }

  it.each(Object.keys(readers))('%s sees signals that were created after it', async (name) => {
    for (const prepare of [undefined, trackSelectors]) {
      const app = await setUp(prepare);
      const part = subStore(app.store, 'n', (state) => state);
      const seen = [];
      readers[name](app, () => seen.push(signals.map((signal) => signal()).join()));
      const signals = app.run(() => Object.values(selectors).map((selector) => selectSignal(selector())));
      signals.push(app.run(() => selectSignal([], { store: part })));
      signals.forEach((signal) => signal());
      seen.length = 0;
      app.store.dispatch(add(1));
      app.original.dispatch(add(1));
      app.store.batch(() => app.store.dispatch(add(1)));
      expect(seen.slice(0, 2)).toEqual(['1,1,1,1,1', '2,2,2,2,2']);
      // The original's own listeners know of no batch, and run inside it.
      if (!name.includes('original')) expect(seen[2]).toBe('3,3,3,3,3');
    }
  });

  it("an effect sees them although Toolkit delays the store's listeners", async () => {
    const app = await setUp();
    const seen = [];
    readers.effect(app, () => seen.push(n()));
    const n = app.run(() => selectSignal('n'));
    app.store.dispatch({ ...add(1), meta: { [SHOULD_AUTOBATCH]: true } });
    expect(seen).toEqual([1]);
  });

  it('a subscriber that dispatches sees the result, and the others still get every state', async () => {
    const { store, run } = await setUp();
    const seen = [];
    store.select('n').subscribe((value) => {
      if (value !== 1) return;
      store.dispatch(add(1));
      seen.push(n());
    });
    const later = record(store.select(derive(['n'], (value) => value * 10)));
    const n = run(() => selectSignal('n'));
    store.dispatch(add(1));
    expect([seen, later.values]).toEqual([[2], [0, 10, 20]]);
  });

  it('an effect sees the result of each action that it emits as it starts', async () => {
    const { store, run } = await setUp();
    const n = run(() => selectSignal('n'));
    const seen = [];
    runEffect(store, () => of(add(1), add(1), add(1)).pipe(tap(() => seen.push(n()))));
    expect(seen).toEqual([0, 1, 2]);
  });

  it('trace reports a dispatch as one round', async () => {
    const { store, run } = await setUp();
    run(() =>
      selectSignal(
        derive(['n'], function twice(n) {
          return n * 2;
        }),
      ),
    );
    record(store.select('n'));
    const rounds = [];
    const stop = trace(store, ({ ran, emitted }) =>
      rounds.push([ran, emitted].map((all) => all.map(({ name }) => name))),
    );
    store.dispatch(add(1));
    stop();
    expect(rounds).toEqual([[['derive(["n"], twice)'], ['derive(["n"], twice)', '["n"]']]]);
  });

  it('signals never differ from getState(), and do not change what subscribers get', async () => {
    const { run } = await setUp();
    const key = fc.constantFrom('a', 'b', 'c');
    const reaction = fc.record({
      kind: fc.constantFrom('select', 'derive', 'listener', 'action$'),
      watched: key,
      written: fc.array(key, { maxLength: 2 }),
      isBatch: fc.boolean(),
    });
    const slice =
      (name) =>
      (state = 0, { type }) =>
        type === name ? state + 1 : state;

    function play(reactions, dispatches, hasSignals) {
      const original = makeStore({ a: slice('a'), b: slice('b'), c: slice('c') });
      const store = fromRedux(original);
      const log = [];
      let signals = [];
      let budget = 12;
      const check = () => signals.forEach(([name, signal]) => expect(signal()).toBe(store.getState()[name]));
      const failures = [];
      reactions.forEach(({ kind, watched, written, isBatch }, i) => {
        function react(value) {
          log.push([i, value]);
          try {
            check();
            const write = () => written.forEach((type) => budget-- > 0 && store.dispatch({ type }));
            if (isBatch) store.batch(write);
            else write();
            check();
          } catch (error) {
            failures.push(error);
          }
        }
        if (kind === 'listener') store.subscribe(react);
        else if (kind === 'action$') store.action$.subscribe(react);
        else
          store
            .select(kind === 'select' ? watched : derive([watched], (n) => -n))
            .pipe(skip(1))
            .subscribe(react);
      });
      // Both plays have an index, whose listener is in the same place.
      record(store.state$);
      if (hasSignals) signals = ['a', 'b', 'c'].map((name) => [name, run(() => selectSignal(name, { store }))]);
      dispatches.forEach((type) => store.dispatch({ type }));
      expect(failures).toEqual([]);
      return log;
    }

    fc.assert(
      fc.property(fc.array(reaction, { maxLength: 5 }), fc.array(key, { maxLength: 4 }), (reactions, dispatches) => {
        expect(play(reactions, dispatches, true)).toEqual(play(reactions, dispatches, false));
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});
