// @vitest-environment jsdom
// What `useSelect` runs, keeps in memory and warns of.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { derive, shallowEqual } from '@pathrx/select';
import { createStore, subStore } from '@pathrx/store';
import { act, memo, useLayoutEffect, useState, version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { legacy_createStore } from 'redux';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { failOnWarnings, mount, storeOf } from '../test/mount';
import { StoreProvider, useSelect } from './index';

const inside = (store, children) => <StoreProvider store={store}>{children}</StoreProvider>;
const createSubStore = (reducer) =>
  subStore(
    createStore((state = {}) => state),
    'below',
    reducer,
  );

async function collectGarbage() {
  setFlagsFromString('--expose-gc');
  // A WeakRef holds its target until the current task ends.
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
}

describe(`the cost of useSelect on React ${version}`, () => {
  failOnWarnings();

  it.each([
    ['a path', (id) => ['rows', id]],
    ['a function', (id) => (state) => state.rows[id]],
  ])('rows that select by %s keep none of the states that they were mounted at', async (_, selectorOf) => {
    const rows = Array.from({ length: 30 }, (_, id) => id);
    const store = createStore((state = { rows }) => ({ ...state }));
    const Row = memo(({ id }) => useSelect(selectorOf(id)));
    const { render, text } = mount(null);
    const states = rows.map((last) => {
      const shown = rows.slice(0, last + 1).map((id) => <Row key={id} id={id} />);
      render(inside(store, shown));
      const state = new WeakRef(store.getState());
      act(() => void store.dispatch({ type: 'copy' }));
      return state;
    });
    await collectGarbage();
    expect(states.filter((state) => state.deref())).toHaveLength(0);
    expect(text()).toBe(rows.join(''));
  });

  it.each([
    ['a pathrx store', undefined],
    ['a sub-store', createSubStore],
    ['a Redux store', legacy_createStore],
  ])('each function runs once for a dispatch to %s, whether its value changed or not', (_, create) => {
    const store = storeOf({ a: 0, b: 0 }, create);
    const selectors = [vi.fn((state) => state.a), vi.fn((state) => state.b)];
    const Both = () => `${useSelect(selectors[0])} ${useSelect(selectors[1])}`;
    const { text } = mount(inside(store, <Both />));
    for (const state of [
      { a: 1, b: 1 },
      { a: 2, b: 1 },
      { a: 2, b: 2 },
    ]) {
      selectors.forEach((selector) => selector.mockClear());
      act(() => store.set(state));
      expect(text()).toBe(`${state.a} ${state.b}`);
      expect(selectors.map(({ mock }) => mock.calls.filter(([given]) => given === state).length)).toEqual([1, 1]);
    }
  });

  it('a function does not run again for a render at a state that the index has seen', () => {
    const store = storeOf({ n: 1 });
    const selector = vi.fn((state) => state.n);
    const Both = () => `${useSelect(selector)} ${useSelect('other')}`;
    const { text } = mount(inside(store, <Both />));
    selector.mockClear();
    const state = { n: 1, other: true };
    act(() => store.set(state));
    expect([text(), selector.mock.calls.filter(([given]) => given === state).length]).toEqual(['1 true', 1]);
  });

  describe('a function agrees with a path in a render that comes before it has heard of the state', () => {
    function setUp(store) {
      const selector = (state) => state.n;
      const app = { commits: [] };
      function Both() {
        const [, setTick] = useState();
        app.renderNow = () => flushSync(() => setTick({}));
        const pair = [useSelect(selector), useSelect('n')];
        useLayoutEffect(() => void app.commits.push(pair.join()));
        return null;
      }
      mount(inside(store, <Both />));
      return app;
    }

    it('from an earlier subscriber', () => {
      const store = storeOf({ n: 0 });
      store.select('n').subscribe((n) => n && app.renderNow());
      const app = setUp(store);
      act(() => store.set({ n: 1 }));
      expect(app.commits).toEqual(['0,0', '1,1']);
    });

    it('in a batch, in which another function subscribes and the value changes back', () => {
      const store = storeOf({ n: 0 });
      const app = setUp(store);
      const Late = () => useSelect((state) => state.n);
      const root = createRoot(document.createElement('div'));
      onTestFinished(() => act(() => root.unmount()));
      act(() =>
        store.batch(() => {
          store.set({ n: 1 });
          flushSync(() => root.render(inside(store, <Late />)));
          app.renderNow();
          store.set({ n: 0 });
        }),
      );
      expect(app.commits).toEqual(['0,0', '1,1', '0,0']);
    });
  });

  describe('the warning of a fresh object', () => {
    /** Mounts two components with the selector. Its name is new, as each warning is given once in a process. */
    function warningsOf(selector, comparator) {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
      onTestFinished(() => warn.mockRestore());
      Object.defineProperty(selector, 'name', { value: `select${Math.random()}` });
      const store = storeOf({ n: 1, list: [] });
      const Child = () => void useSelect(selector, comparator);
      mount(inside(store, [<Child key="a" />, <Child key="b" />]));
      act(() => store.set({ n: 2, list: [] }));
      return warn.mock.calls.flat();
    }

    it.each([
      ['no comparator', undefined],
      ['a comparator that does not help', shallowEqual],
    ])('is given once with %s, and names the function and the remedy', (_, comparator) => {
      const selector = (state) => ({ inner: [state.n] });
      const warnings = warningsOf(selector, comparator);
      expect(warnings).toEqual([expect.stringMatching(/^pathrx: the useSelect function .* same state.*shallowEqual/)]);
      expect(warnings[0]).toContain(selector.name);
    });

    it.each([
      ['a part of the state', (state) => state.list],
      ['a comparator', (state) => [state.n], shallowEqual],
      ['a derive', derive(['n'], (n) => [n])],
    ])('is not given for %s', (_, selector, comparator) => {
      expect(warningsOf(selector, comparator)).toEqual([]);
    });

    it('is not given in production', () => {
      vi.stubEnv('NODE_ENV', 'production');
      onTestFinished(() => vi.unstubAllEnvs());
      expect(warningsOf((state) => [state.n])).toEqual([]);
    });
  });
});
