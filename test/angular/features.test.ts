// @vitest-environment jsdom
import { inEachSetup, uniqueHost } from './app.fixture';
import {
  Component,
  DestroyRef,
  inject,
  InjectionToken,
  NgModule,
  importProvidersFrom,
  runInInjectionContext,
} from '@angular/core';
import { createFeature, createReducer, on, createAction } from '@ngrx/store';
import { injectStore, provideEffects, provideState, provideStore, selectSignal } from '@pathrx/angular';
import { combineReducers, createStore, ofType, runEffect } from '@pathrx/store';
import { createSlice } from '@reduxjs/toolkit';
import { ignoreElements, map, of, take, tap } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { add, counter } from '../support/counter';
import { record } from '../support/recording';

const root = { count: counter };
const HTTP = new InjectionToken('http');
const ping = { type: 'ping' };
const answer = (action$) =>
  action$.pipe(
    ofType('ping'),
    map(() => add(1)),
  );

inEachSetup(({ start }) => {
  describe('provideState', () => {
    it('adds a feature when its injector is created', async () => {
      const { store, child } = await start(root, [provideState('eager', counter)]);
      store.dispatch(add(1));
      child(provideState('lazy', counter));
      store.dispatch(add(2));
      expect(store.getState()).toEqual({ count: 3, eager: 3, lazy: 2 });
    });

    it("takes NgRx's features and Toolkit's slices, also from an NgModule", async () => {
      const hit = createAction('hit');
      const feature = createFeature({
        name: 'ngrx',
        reducer: createReducer(
          0,
          on(hit, (n) => n + 1),
        ),
      });
      const slice = createSlice({
        name: 'rtk',
        reducerPath: 'moved',
        initialState: 0,
        reducers: { hit: (n) => n + 5 },
      });
      const Module = NgModule({ providers: [provideState(feature)] })(class {});
      const { store } = await start(root, [importProvidersFrom(Module), provideState(slice)]);
      store.dispatch(hit());
      store.dispatch(slice.actions.hit());
      expect(store.getState()).toEqual({ count: 0, ngrx: 1, moved: 5 });
    });

    it('is there for the constructor of the NgModule that lists it', async () => {
      const Module = NgModule({ providers: [provideState('a', counter)] })(
        class {
          dispatched = injectStore().dispatch(add(1));
        },
      );
      expect((await start(root, [importProvidersFrom(Module)])).store.getState()).toEqual({ count: 1, a: 1 });
    });

    it('takes over a slice that a meta-reducer has loaded, and leaves it saved', async () => {
      let saved = { count: 5, a: 3 };
      const inner = combineReducers(root);
      const saving = (state = saved, action) => (saved = inner(state, action));
      const { store } = await start(undefined, [provideStore(() => createStore(saving)), provideState('a', counter)]);
      expect([store.getState(), saved]).toEqual([
        { count: 5, a: 3 },
        { count: 5, a: 3 },
      ]);
    });

    it('reduces once for several routes, and goes on after they are destroyed', async () => {
      const { store, child } = await start(root, []);
      const routes = [child(provideState('a', counter)), child(provideState({ name: 'a', reducer: counter }))];
      store.dispatch(add(1));
      routes.forEach((route) => route.destroy());
      store.dispatch(add(2));
      child(provideState('a', counter));
      store.dispatch(add(4));
      expect(store.getState().a).toBe(7);
    });

    it('refuses a second reducer for a key, until no injector lists the first', async () => {
      const { store, child } = await start(root, []);
      const twice = (state = 0, action) => counter(counter(state, action), action);
      const first = child(provideState('a', counter));
      expect(() => child(provideState('a', twice))).toThrow(/two different reducers claim the key "a". Give one/);
      store.dispatch(add(1));
      first.destroy();
      child(provideState('a', twice));
      store.dispatch(add(1));
      expect(store.getState().a).toBe(3);
    });

    it('refuses a key of the root reducer', async () => {
      const { store, child } = await start(root, []);
      expect(() => child(provideState('count', counter))).toThrow(
        'already has a reducer for ["count"]. Remove that one',
      );
      store.dispatch(add(1));
      expect(store.getState()).toEqual({ count: 1 });
    });
  });

  describe('provideEffects', () => {
    it("starts after the injector's features, whatever the order", async () => {
      const { store, child } = await start(root, []);
      const copy = (_, state$) =>
        state$.pipe(
          take(1),
          map((state) => add(state.a)),
        );
      child(
        provideEffects(copy),
        provideState('a', (state = 5, action) => counter(state, action)),
      );
      expect(store.getState()).toEqual({ count: 5, a: 10 });
    });

    it('lets a later effect receive what an earlier one dispatches as it starts', async () => {
      const { store } = await start(root, [provideEffects(() => of(ping)), provideEffects({ answer })]);
      expect(store.getState().count).toBe(1);
    });

    const failsOnce = () => {
      const send = vi
        .fn(() => 1)
        .mockImplementationOnce(() => {
          throw new Error('offline');
        });
      const effect = (action$, _, http = inject(HTTP)) =>
        action$.pipe(
          ofType('ping'),
          map(() => add(http())),
        );
      return [effect, { provide: HTTP, useValue: send }];
    };

    it('reports to ErrorHandler, and restarts in an injection context', async () => {
      const [effect, http] = failsOnce();
      const { store, errors } = await start(root, [provideEffects(effect), http]);
      [ping, ping, ping].forEach((action) => store.dispatch(action));
      expect([store.getState().count, errors]).toEqual([2, [new Error('offline')]]);
    });

    it('so does an effect that runEffect started in one', async () => {
      const [effect, http] = failsOnce();
      const { store, run } = await start(root, [http]);
      const onError = vi.fn();
      run(() => runEffect(injectStore(), effect, { onError }));
      [ping, ping, ping].forEach((action) => store.dispatch(action));
      expect([store.getState().count, onError.mock.calls]).toEqual([2, [[new Error('offline')]]]);
    });

    it('an effect of runEffect that injects nothing still restarts once its injector is gone', async () => {
      const [effect, { useValue: send }] = failsOnce();
      const { store, child } = await start(root, []);
      const route = child();
      runInInjectionContext(route, () => runEffect(store, (action$) => effect(action$, null, send), { onError() {} }));
      route.destroy();
      [ping, ping].forEach((action) => store.dispatch(action));
      expect(store.getState().count).toBe(1);
    });

    it('runs an effect once for several injectors, until the last is destroyed', async () => {
      const { store, child } = await start(root, []);
      const counts = record(store.select('count')).values;
      for (const route of [child(provideEffects(answer, answer)), child(provideEffects(answer))]) {
        store.dispatch(ping);
        route.destroy();
      }
      store.dispatch(ping);
      expect(counts).toEqual([0, 1, 2]);
      child(provideEffects(answer));
      store.dispatch(ping);
      expect(counts).toEqual([0, 1, 2, 3]);
    });

    it('restarts in an injector that still exists, and ends what each start has set up', async () => {
      const log = [];
      function effect(action$) {
        const [name, count] = [inject(HTTP), selectSignal('count')];
        inject(DestroyRef).onDestroy(() => log.push(`${name} ends`));
        return action$.pipe(
          tap(({ type }) => {
            if (type === 'ping') throw new Error('offline');
            log.push(`${name} ${count()}`);
          }),
          ignoreElements(),
        );
      }
      const { store, child } = await start(root, []);
      const [a, b] = ['a', 'b'].map((useValue) => child(provideEffects(effect), { provide: HTTP, useValue }));
      a.destroy();
      [add(1), ping, add(1)].forEach((action) => store.dispatch(action));
      b.destroy();
      expect(log).toEqual(['a 1', 'a ends', 'b 2', 'b ends']);
    });
  });

  it.each([
    ['provideState', () => provideState('a', counter)],
    ['provideEffects', () => provideEffects(answer)],
  ])('%s names the remedy without a store, and in a component', async (name, provide) => {
    await expect(start(undefined, [provide()])).rejects.toThrow(`${name}() found no store. Add provideStore(`);
    const Child = Component({ selector: 'app-child', template: '', host: uniqueHost(), providers: [provide()] })(
      class {},
    );
    await expect(start(root, [], { template: '<app-child />', imports: [Child] })).rejects.toThrow(
      `${name}() cannot be in the providers of a component or a directive. Move it`,
    );
  });
});

it.each([
  [() => provideState(counter), "a key and a reducer, as in provideState('books', reducer)"],
  [() => provideState(), 'a key and a reducer'],
  [() => provideState('a'), 'the reducer for "a" to be a function'],
  [() => provideState('a', { counter }), 'wrap an object of reducers in combineReducers'],
  [() => provideEffects({ answer, delay: 300 }), 'each effect to be a function'],
  [() => provideEffects(class BookEffects {}), 'the class BookEffects. Write each effect as a function'],
])('refuses bad arguments at once: %s', (provide, message) => {
  expect(provide).toThrow(message);
});
