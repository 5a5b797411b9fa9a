// @vitest-environment jsdom
import '@angular/compiler';
import { ApplicationRef, effect, provideZonelessChangeDetection, runInInjectionContext, signal } from '@angular/core';
import { createApplication } from '@angular/platform-browser';
import { dispatch } from '@pathrx/select/decorators';
import {
  applyMiddleware,
  combineReducers,
  createStore,
  cursor,
  pathrx,
  runEffect,
  subStore,
  withPaths,
} from '@pathrx/store';
import * as redux from 'redux';
import { ignoreElements, tap } from 'rxjs';
import { describe, expect, it, onTestFinished } from 'vitest';
import { add, counter } from '../../../test/support/counter';
import { connect, injectStore, provideStore } from './index';

class Adder {
  add = add;
  constructor() {
    connect(this);
  }
}
dispatch()(Adder.prototype, 'add');

/** An app in which everything that a dispatch runs reads the signal `noise`. */
async function setUp(create) {
  const noise = signal(0);
  const reducer = combineReducers({ count: (state, action) => (noise(), counter(state, action)) });
  const given = create(reducer, () => (next) => (action) => (noise(), next(action)));
  const app = await createApplication({ providers: [provideZonelessChangeDetection(), provideStore(() => given)] });
  onTestFinished(() => app.destroy());
  const inside = (work) => runInInjectionContext(app.injector, work);
  given.subscribe(noise);

  return {
    given,
    inside,
    /** Injects the store, and gives it a selection and an effect. */
    inject() {
      const store = inside(injectStore);
      store.state$.subscribe(() => noise());
      runEffect(store, (action$) => action$.pipe(tap(noise), ignoreElements()));
      return store;
    },
    /** How often an Angular effect that does `work` runs, if the signal `changing` changes once. */
    runsOf(work, changing = noise) {
      let runs = 0;
      inside(() => effect(() => void (runs++, work())));
      app.injector.get(ApplicationRef).tick();
      changing.update((n) => n + 1);
      app.injector.get(ApplicationRef).tick();
      return runs;
    },
  };
}

const pathrxStore = (reducer, middleware) => createStore(reducer, applyMiddleware(middleware));
const reduxStore = (reducer, middleware) =>
  redux.legacy_createStore(withPaths(reducer), redux.applyMiddleware(middleware));

describe.each([
  ['a pathrx store', pathrxStore],
  ['a Redux store', reduxStore],
  [
    'a Redux store with pathrx()',
    (reducer, middleware) =>
      redux.legacy_createStore(reducer, redux.compose(redux.applyMiddleware(middleware), pathrx())),
  ],
])('an effect that dispatches to %s', (_, create) => {
  it.each([
    ['the injected store', ({ store }) => store.dispatch(add(1))],
    ['the store that was provided', ({ given }) => given.dispatch(add(1))],
    ['a batch', ({ store }) => store.batch(() => store.dispatch(add(1)))],
    ['a sub-store', ({ sub }) => sub.dispatch(add(1))],
    ["a sub-store's batch", ({ sub }) => sub.batch(() => sub.dispatch(add(1)))],
    ['a cursor', ({ count }) => count.update((n) => n + 1)],
    ['a decorated member', ({ adder }) => adder.add(1)],
  ])('through %s depends on nothing that the dispatch reads', async (_, send) => {
    const { given, inject, inside, runsOf } = await setUp(create);
    const store = inject();
    const [sub, count] = [subStore(store, 'sub', counter), cursor(store, 'count')];
    const adder = inside(() => new Adder());
    expect(runsOf(() => send({ given, store, sub, count, adder }))).toBe(1);
    expect(count.getState()).toBe(1);
  });

  it('still depends on what it reads itself, inside a batch too', async () => {
    const { inject, runsOf } = await setUp(create);
    const [store, amount] = [inject(), signal(1)];
    expect(runsOf(() => store.batch(() => store.dispatch(add(amount()))), amount)).toBe(2);
    expect(store.getState().count).toBe(3);
  });
});

it('a dispatch to a pathrx store is untracked before anything has injected it', async () => {
  const { given, runsOf } = await setUp(pathrxStore);
  const { dispatch } = given;
  expect(runsOf(() => dispatch(add(1)))).toBe(1);
});

it('a Redux store keeps one dispatch, however many injectors provide it, and may be frozen', async () => {
  const shared = reduxStore(counter, () => (next) => next);
  (await setUp(() => shared)).inject();
  const { dispatch } = shared;
  (await setUp(() => shared)).inject();
  expect(shared.dispatch).toBe(dispatch);

  const { inject, runsOf } = await setUp((...args) => Object.freeze(reduxStore(...args)));
  const store = inject();
  expect(runsOf(() => store.dispatch(add(1)))).toBe(1);
});
