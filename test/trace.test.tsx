// @vitest-environment jsdom
/** @jsxRuntime classic */
// `trace` with a real store, queries and each binding.
import '@angular/compiler';
import { createEnvironmentInjector, runInInjectionContext } from '@angular/core';
import { provideStore, selectSignal } from '@pathrx/angular';
import { count, query } from '@pathrx/query';
import { StoreProvider, useSelect } from '@pathrx/react';
import { trace } from '@pathrx/select/trace';
import { trackSelectors } from '@pathrx/select/tracked';
import { createStore, cursor, fromRedux, subStore } from '@pathrx/store';
import { act, cleanup, render } from '@testing-library/react';
import { Map } from 'immutable';
import React from 'react';
import { legacy_createStore } from 'redux';
import { createSelector } from 'reselect';
import { afterEach, describe, expect, it, onTestFinished, vi } from 'vitest';
import { DROP_IN, loadKit } from './react-redux/kit';

afterEach(() => (cleanup(), vi.restoreAllMocks()));

const initial = { todos: Map({ a: { isDone: false } }), tags: ['x'], n: 0 };
const reducer = (state = initial, { type }) => (type === 'add' ? { ...state, n: state.n + 1 } : state);
const names = (events) => events.map(({ name }) => name);

function roundsOf(store, start = trace) {
  const rounds = [];
  onTestFinished(start(store, (round) => rounds.push(round)));
  return rounds;
}

it('names a query, a part of it, a sub-store and a reselect selector, and makes one round of a batch', () => {
  const store = createStore(reducer);
  const done = query()(['todos']).where((todo) => todo.isDone);
  const selectN = createSelector([(state) => state.n], function plusOne(n) {
    return n + 1;
  });
  store.select(done.aggregate({ done: count() }).at('done')).subscribe();
  store.select(selectN).subscribe();
  const part = subStore(store, ['todos', 'a'], (todo) => todo);
  part.select('isDone').subscribe();
  const rounds = roundsOf(store);
  store.batch(() => [cursor(store, ['todos', 'a', 'isDone']).set(true), store.dispatch({ type: 'add' })]);
  expect(rounds.map(({ ran, emitted }) => [names(ran), names(emitted)])).toEqual([
    [
      ['plusOne', 'query(["todos"]).where.aggregate'],
      ['query(["todos"]).where.aggregate.at(["done"])', 'plusOne', '["todos", "a", "isDone"]'],
    ],
  ]);
  expect(() => trace(part, () => {})).toThrow('Pass the root store');
});

it.each([
  ['development', 'query(["todos"]).orderBy.where'],
  ['production', 'query(["todos"], ["n"])'],
])('lists a query with an input once, in %s', (mode, name) => {
  vi.stubEnv('NODE_ENV', mode);
  onTestFinished(() => void vi.unstubAllEnvs());
  const store = createStore(reducer);
  const sorted = query()(['todos']).orderBy((todo) => todo.isDone);
  store.select(sorted.where(['n'], (n) => () => n > 0)).subscribe();
  const rounds = roundsOf(store);
  store.dispatch({ type: 'add' });
  expect(names(rounds[0].ran)).toEqual([name]);
});

it('takes a Redux store and its fromRedux for the same store', () => {
  const original = legacy_createStore(reducer);
  fromRedux(original).select('n').subscribe();
  const both = [roundsOf(original), roundsOf(fromRedux(original))];
  original.dispatch({ type: 'add' });
  expect(both.map((rounds) => rounds.flatMap(({ emitted }) => names(emitted)))).toEqual([['["n"]'], ['["n"]']]);
});

it("names the app's function behind a tracked selectSignal", () => {
  const store = trackSelectors(createStore(reducer));
  const selectN = (state) => state.n;
  const injector = createEnvironmentInjector([provideStore(() => store)], null);
  runInInjectionContext(injector, () => selectSignal(selectN))();
  const rounds = roundsOf(store);
  store.dispatch({ type: 'add' });
  expect(names(rounds[0].ran)).toEqual(['selectN']);
});

it('finds the React component that renders for a copy, and counts each hook', () => {
  const store = createStore(reducer);
  const rounds = roundsOf(store);
  const Count = () => useSelect('n');
  const Tags = () => useSelect((state) => state.tags.slice()).join();
  const Quiet = () => useSelect(['tags', 0]);
  vi.spyOn(console, 'warn').mockImplementation(() => {});
  const app = (...children) => React.createElement(StoreProvider, { store }, ...children);
  const { rerender } = render(app(<Count />, <Tags />, <Quiet />));
  act(() => void store.dispatch({ type: 'add' }));
  const { emitted, ran, subscriptions } = rounds.at(-1);
  expect(Object.fromEntries(emitted.map(({ component, sameContent }) => [component, sameContent]))).toEqual({
    Count: false,
    Tags: true,
  });
  expect(ran).toMatchObject([{ component: 'Tags', name: expect.stringContaining('tags.slice') }]);
  rerender(app(<Count />, <Tags />));
  act(() => void store.dispatch({ type: 'add' }));
  expect([subscriptions, rounds.at(-1).subscriptions]).toEqual([3, 2]);
});

describe.each([18, 19])('the react-redux drop-in on React %i', (major) => {
  const kit = loadKit(DROP_IN, major);
  const { connect, Provider, useSelector } = kit.ReactRedux;
  const h = kit.React.createElement;

  it('reports its hooks and connected components, those below a connected parent too', () => {
    vi.spyOn(console, 'warn').mockImplementation(() => {});
    const store = legacy_createStore(reducer);
    const rounds = roundsOf(store, kit.ReactRedux.trace);
    const selectTags = (state) => state.tags.slice();
    const Tags = () => useSelector(selectTags).join();
    const Quiet = () => useSelector((state) => state.tags[0]);
    const Count = ({ n, children }) => [n, children];
    const Connected = connect((state) => ({ n: state.n }))(Count);
    kit.mount(h(Provider, { store }, h(Quiet), h(Connected, null, h(Tags, { key: 'tags' }))));
    expect(rounds).toEqual([]);
    kit.act(() => void store.dispatch({ type: 'add' }));
    expect(rounds.flatMap(({ emitted }) => emitted)).toMatchObject([
      { name: 'mapStateToProps() in Connect(Count)', value: { n: 1 }, sameContent: false },
      { name: 'selectTags', component: 'Tags', sameContent: true },
    ]);
    expect(rounds[0].emitted[0]).not.toHaveProperty('component');
    expect(rounds[0].ran).toContainEqual(expect.objectContaining({ component: 'Quiet', changed: false }));
    expect(rounds[0].subscriptions).toBe(3);
  });
});
