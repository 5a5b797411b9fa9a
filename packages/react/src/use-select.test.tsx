// @vitest-environment jsdom
import { derive, getIn, select, shallowEqual } from '@pathrx/select';
import { selectStrategy, within } from '@pathrx/select/extend';
import { createStore, subStore } from '@pathrx/store';
import fc from 'fast-check';
import { List, Map } from 'immutable';
import * as React from 'react';
import { act, memo, startTransition, StrictMode, Suspense, useEffect, useLayoutEffect, useState, version } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { legacy_createStore } from 'redux';
import { defer, finalize } from 'rxjs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Boundary, expectingError, failOnWarnings, mount, storeOf } from '../test/mount';
import { StoreProvider, useSelect } from './index';

const inside = (store, children) => <StoreProvider store={store}>{children}</StoreProvider>;

const createSubStore = (reducer) =>
  subStore(
    createStore((state = {}) => state),
    ['deep', 'down'],
    reducer,
  );

/** Shows a selection, and notes the value of each render. */
function Show({ selector, comparator, seen }) {
  const value = useSelect(selector, comparator);
  seen?.push(value);
  return JSON.stringify(value) ?? 'none';
}

/** A view of a store that counts its selections and listeners. */
function counted(store) {
  const view = {
    made: 0,
    open: 0,
    listeners: 0,
    getState: store.getState,
    subscribe(listener) {
      const stop = store.subscribe(listener);
      view.listeners++;
      return () => (view.listeners--, stop());
    },
    [selectStrategy]: (selector) =>
      defer(() => (view.made++, view.open++, select(store, selector))).pipe(finalize(() => view.open--)),
  };
  return view;
}

describe(`useSelect on React ${version}`, () => {
  failOnWarnings();

  describe.each([
    ['a pathrx store', undefined],
    ['a sub-store', createSubStore],
    ['a Redux store', legacy_createStore],
  ])('with %s', (_, create) => {
    it.each([
      ['a key', 'a', [[1], [2]]],
      ['the key 0', 0, ['x', 'y']],
      ['a path', ['a', 0], [1, 2]],
      ['a function', (state) => state.a[0] * 10, [10, 20]],
      ['a derive', derive([['a', 0], 0], (a, b) => a + b), ['1x', '2y']],
    ])('renders %s when it changes, and only then', (_, selector, values) => {
      const store = storeOf({ a: [1], 0: 'x' }, create);
      const seen = [];
      mount(inside(store, <Show selector={selector} seen={seen} />));
      act(() => store.set({ ...store.getState(), other: true }));
      act(() => store.set({ a: [2], 0: 'y' }));
      expect(seen).toEqual(values);
    });
  });

  it('selects the whole state without a selector', () => {
    const store = storeOf(1);
    const { text } = mount(inside(store, <Show />));
    act(() => store.set(2));
    expect(text()).toBe('2');
  });

  it('reads and renders one row of a thousand', () => {
    let reads = 0;
    class Row {
      constructor(public own) {}
      get label() {
        reads++;
        return this.own;
      }
    }
    const rows = List(Array.from({ length: 1000 }, (_, i) => new Row(i)));
    const store = storeOf({ rows });
    const seen = [];
    const list = rows.toArray().map((_, i) => <Show key={i} selector={['rows', i, 'label']} seen={seen} />);
    mount(inside(store, list));
    seen.length = reads = 0;
    act(() => store.set({ rows: rows.set(500, new Row('new')) }));
    expect(seen).toEqual(['new']);
    expect(reads).toBe(1);
  });

  it('runs a derive once for all its components, and not for other changes', () => {
    const combine = vi.fn((n) => ({ n }));
    const boxed = derive(['n'], combine);
    const store = storeOf({ n: 1 });
    const { text } = mount(inside(store, [<Show key="a" selector={boxed} />, <Show key="b" selector={boxed} />]));
    act(() => store.set({ n: 1, other: true }));
    act(() => store.set({ n: 2 }));
    expect(text()).toBe('{"n":2}{"n":2}');
    expect(combine.mock.calls).toEqual([[1], [2]]);
  });

  describe('an inline path', () => {
    it('keeps one subscription across renders, values and inline comparators', () => {
      const store = storeOf({ a: { b: 0 } });
      const view = counted(store);
      const app = () => inside(view, <Show selector={['a', 'b']} comparator={(a, b) => a === b} />);
      const { render, text } = mount(app());
      for (const b of [1, 2, 3]) {
        act(() => store.set({ a: { b } }));
        render(app());
      }
      expect([text(), view.made, view.open, view.listeners]).toEqual(['3', 1, 1, 0]);
    });

    it('may be a List, which keeps its subscription while its keys are the same', () => {
      const store = storeOf({ a: { b: 0, c: 5 } });
      const view = counted(store);
      const app = (key) => inside(view, <Show selector={List(['a', key])} />);
      const { render, text } = mount(app('b'));
      act(() => store.set({ a: { b: 1, c: 5 } }));
      render(app('b'));
      expect([text(), view.made]).toEqual(['1', 1]);
      render(app('c'));
      expect([text(), view.made, view.open]).toEqual(['5', 2, 1]);
    });

    it('gives the new value in the render that changes it, and then follows only that', () => {
      const store = storeOf({ a: 1, b: 2 });
      const seen = [];
      const { render } = mount(inside(store, <Show selector={['a']} seen={seen} />));
      render(inside(store, <Show selector={['b']} seen={seen} />));
      act(() => store.set({ a: 10, b: 2 }));
      act(() => store.set({ a: 10, b: 20 }));
      expect(seen).toEqual([1, 2, 20]);
    });

    it('gives the new value even if the comparator calls it the same', () => {
      const store = storeOf({ a: 1, b: 2 });
      const { render, text } = mount(inside(store, <Show selector={['a']} comparator={() => true} />));
      render(inside(store, <Show selector={['b']} comparator={() => true} />));
      expect(text()).toBe('2');
    });

    it("tells 5 from '5', and notices an array that was changed in place", () => {
      const store = storeOf(Map().set(5, 'number').set('5', 'string'));
      const path = [5];
      const { render, text } = mount(inside(store, <Show selector={path} />));
      path[0] = '5';
      render(inside(store, <Show selector={path} />));
      expect(text()).toBe('"string"');
    });
  });

  describe('an inline function', () => {
    function Boxed({ add = 0, comparator, seen }) {
      seen.push(useSelect((state) => ({ n: state.n + add }), comparator));
      return null;
    }

    it('that returns a fresh object renders once for each cause', () => {
      const store = storeOf({ n: 1 });
      const seen = [];
      const { render } = mount(inside(store, <Boxed seen={seen} />));
      act(() => store.set({ n: 2 }));
      render(inside(store, <Boxed seen={seen} add={10} />));
      act(() => store.set({ n: 3 }));
      expect(seen).toEqual([{ n: 1 }, { n: 2 }, { n: 12 }, { n: 13 }]);
    });

    it('keeps one subscription across renders', () => {
      const view = counted(storeOf({ n: 1 }));
      const { render } = mount(inside(view, <Boxed seen={[]} comparator={shallowEqual} />));
      render(inside(view, <Boxed seen={[]} add={1} comparator={shallowEqual} />));
      expect([view.made, view.open]).toEqual([1, 1]);
    });

    it('with a comparator skips other changes, and keeps its object across renders', () => {
      const store = storeOf({ n: 1 });
      const seen = [];
      const app = () => inside(store, <Boxed seen={seen} comparator={shallowEqual} />);
      const { render } = mount(app());
      act(() => store.set({ n: 1, other: true }));
      render(app());
      expect(seen).toHaveLength(2);
      expect(seen[1]).toBe(seen[0]);
    });
  });

  it('keeps the object of an inline derive across renders, by its comparator', () => {
    const store = storeOf({ n: 1 });
    const seen = [];
    const app = () =>
      inside(store, <Show selector={derive(['n'], (n) => [n])} comparator={shallowEqual} seen={seen} />);
    const { render } = mount(app());
    render(app());
    expect([seen.length, new Set(seen).size]).toEqual([2, 1]);
  });

  it('makes no new object for the same state, with an inline comparator or under StrictMode', () => {
    const selector = (state) => ({ list: [state.n] });
    const seen = new Set();
    function Boxed() {
      const value = useSelect(selector, (a, b) => shallowEqual(a, b));
      useEffect(() => void seen.add(value));
      return null;
    }
    const store = storeOf({ n: 1 });
    const app = () => <StrictMode>{inside(store, <Boxed />)}</StrictMode>;
    const { render } = mount(app());
    render(app());
    expect(seen.size).toBe(1);
  });

  it('asks the newest comparator, about the value it gave last', () => {
    const store = storeOf(0);
    const app = (tolerance) => inside(store, <Show comparator={(last, next) => next - last < tolerance} />);
    const { render, text } = mount(app(5));
    const after = (n) => (act(() => store.set(n)), text());
    expect([3, 6, 9].map(after)).toEqual(['0', '6', '6']);
    render(app(1));
    expect([text(), after(10)]).toEqual(['9', '10']);
  });

  it('follows a new store, and leaves the old', () => {
    const [first, second] = [storeOf('first'), storeOf('second')];
    const view = counted(first);
    const child = <Show comparator={(_, next) => next === 'second'} />;
    const { render, text } = mount(inside(view, child));
    render(inside(second, child));
    expect([text(), view.open]).toEqual(['"second"', 0]);
    act(() => second.set('later'));
    expect(text()).toBe('"later"');
  });

  it.each([useLayoutEffect, useEffect])('sees a dispatch made before it has subscribed (%#)', (useSomeEffect) => {
    const store = storeOf(1);
    const Starter = () => useSomeEffect(() => store.set(2), []) ?? null;
    expect(mount(inside(store, [<Starter key="a" />, <Show key="b" />])).text()).toBe('2');
  });

  it.each([
    ['a path', ['n'], '2'],
    ['a function', (state) => [state.n], '[2]'],
  ])('under StrictMode follows %s, and leaves nothing behind', (_, selector, shown) => {
    const store = storeOf({ n: 1 });
    const view = counted(store);
    const { render, text } = mount(<StrictMode>{inside(view, <Show selector={selector} />)}</StrictMode>);
    act(() => store.set({ n: 2 }));
    expect(text()).toBe(shown);
    render(null);
    expect([view.open, view.listeners]).toEqual([0, 0]);
  });

  describe('a selector that throws', () => {
    const unsafe = (id) => (state) => state.get(id).label;
    const rows = Map({ a: { label: 'A' }, b: { label: 'B' } });

    it.each([
      ['a function', (id) => useSelect(unsafe(id))],
      ['a path', (id) => useSelect([id]).label],
    ])('does not crash a row that is being deleted, selected by %s', (_, useLabel) => {
      const Row = memo(({ id }) => useLabel(id));
      const Rows = () => useSelect((state) => [...state.keys()], shallowEqual).map((id) => <Row key={id} id={id} />);
      const store = storeOf(rows);
      const view = counted(store);
      const { text, render } = mount(inside(view, <Rows />));
      act(() => store.set(rows.remove('a')));
      expect(text()).toBe('B');
      render(null);
      expect([view.open, view.listeners]).toEqual([0, 0]);
    });

    it('goes on, through the index, if the state is repaired before the render', () => {
      const store = storeOf(rows);
      const view = counted(store);
      const { text } = mount(inside(view, <Show selector={unsafe('a')} />));
      act(() => [rows.remove('a'), Map(), rows].forEach(store.set));
      act(() => store.set(rows.set('a', { label: 'again' })));
      expect([text(), view.open, view.listeners]).toEqual(['"again"', 1, 0]);
    });

    it('reaches the error boundary of a component that stays, and no other', () => {
      const store = storeOf(rows);
      const strict = (state) => state.get('a') ?? expect.fail('no a');
      const broken = (
        <Boundary key="a">
          <Show selector={strict} />
        </Boundary>
      );
      const { text } = mount(inside(store, [broken, <Show key="b" selector={unsafe('b')} />]));
      expectingError(() => act(() => store.set(Map({ b: { label: 'fine' } }))));
      expect(text()).toBe('no a"fine"');
    });
  });

  it.each([
    ['a store', undefined],
    ['a sub-store', createSubStore],
  ])('recovers from rendering a value that changed back before the listeners of %s heard', (_, create) => {
    const store = storeOf({ busy: false }, create);
    let renderAgain;
    function Busy() {
      [, renderAgain] = useState();
      return `${useSelect('busy')}`;
    }
    const { text } = mount(inside(store, <Busy />));
    act(() =>
      store.batch(() => {
        store.set({ busy: true });
        flushSync(() => renderAgain({}));
        expect(text()).toBe('true');
        store.set({ busy: false });
      }),
    );
    expect(text()).toBe('false');
  });

  it('follows a view that runs selectors in a way of its own', () => {
    const store = storeOf({ n: 1 });
    const view = { ...store, [selectStrategy]: (selector) => select(store, (state) => within([], selector)(state)) };
    const { text } = mount(
      inside(view, [<Show key="a" selector="n" />, <Show key="b" selector={(state) => -state.n} />]),
    );
    act(() => store.set({ n: 2 }));
    expect(text()).toBe('2-2');
  });

  it('mounts on a store that was destroyed before', () => {
    const store = storeOf({ n: 1 });
    store.destroy();
    const { text } = mount(inside(store, <Show selector={(state) => state.n} />));
    act(() => store.set({ n: 2 }));
    expect(text()).toBe('2');
  });

  it('stays true to a destroyed store, which still reduces', () => {
    const store = storeOf(1);
    const { text } = mount(inside(store, <Show />));
    act(() => store.destroy());
    act(() => store.set(2));
    expect(text()).toBe('2');
  });

  it.runIf(version >= '19')('catches up when a hidden Activity is shown', () => {
    const store = storeOf(1);
    const child = <Show />;
    const app = (mode) => inside(store, <React.Activity mode={mode}>{child}</React.Activity>);
    const { render, text } = mount(app('visible'));
    render(app('hidden'));
    act(() => store.set(2));
    render(app('visible'));
    expect(text()).toBe('2');
  });

  describe('in a transition', () => {
    it('keeps following the path on screen while another one is suspended', async () => {
      const store = storeOf({ a: 1, b: 2 });
      let arrive, setKey;
      const Late = React.lazy(() => new Promise((resolve) => (arrive = () => resolve({ default: () => '!' }))));
      function App() {
        let key;
        [key, setKey] = useState('a');
        return (
          <Suspense fallback="wait">
            <Show selector={[key]} comparator={key === 'b' ? (last, next) => next > 10 : undefined} />
            {key === 'b' && <Late />}
          </Suspense>
        );
      }
      const { text } = mount(inside(store, <App />));
      await act(async () => startTransition(() => setKey('b')));
      await act(async () => store.set({ a: 11, b: 3 }));
      expect(text()).toBe('11');
      await act(async () => arrive());
      expect(text()).toBe('3!');
    });

    it('never commits two states at once, when a dispatch lands between slices of the render', async () => {
      globalThis.IS_REACT_ACT_ENVIRONMENT = false;
      const store = storeOf({ n: 0 });
      const container = document.createElement('div');
      const [rendered, commits] = [[], []];
      function Slow() {
        const n = useSelect(['n']);
        if (rendered.push(n) === 1) queueMicrotask(() => store.set({ n: 1 }));
        // Longer than a slice, so that React yields.
        for (const end = performance.now() + 8; performance.now() < end;);
        useLayoutEffect(() => void commits.push(container.textContent));
        return n;
      }
      const root = createRoot(container);
      onTestFinished(() => root.unmount());
      startTransition(() =>
        root.render(
          inside(
            store,
            [0, 1, 2].map((key) => <Slow key={key} />),
          ),
        ),
      );
      await vi.waitUntil(() => commits.length, { timeout: 30_000 });
      expect(rendered.slice(0, 2)).toEqual([0, 1]);
      expect(new Set(commits)).toEqual(new Set(['111']));
    });
  });

  it('shows what a naive read shows, after any mix of dispatches and changes of selector', () => {
    const key = fc.constantFrom('a', 'b', 'c');
    const state = fc.dictionary(key, fc.dictionary(key, fc.nat(2), { noNullPrototype: true }));
    const reader = fc.record({ path: fc.array(key, { maxLength: 2 }), style: fc.nat(2) });
    const step = fc.record({ states: fc.array(state, { maxLength: 3 }), readers: fc.option(fc.array(reader)) });
    const Reader = memo(({ path, style }) => {
      const read = (state) => getIn(state, path);
      return <Show selector={[[...path], read, derive([path], (value) => value)][style]} />;
    });
    const { render, text } = mount(null);
    fc.assert(
      fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
        const store = storeOf({});
        const view = counted(store);
        let shown = [];
        for (const { states, readers } of steps) {
          act(() => states.forEach(store.set));
          if (readers)
            render(
              inside(
                view,
                (shown = readers).map((props, i) => <Reader key={i} {...props} />),
              ),
            );
          expect(text()).toBe(
            shown.map(({ path }) => JSON.stringify(getIn(store.getState(), path)) ?? 'none').join(''),
          );
        }
        render(null);
        expect([view.open, view.listeners]).toEqual([0, 0]);
      }),
      { seed: 6, numRuns: 60 },
    );
  });

  it.each([
    [{ selector: null }, 'expected the selector to be a key, an array of keys or a function, but received null'],
    [{ selector: 'a', comparator: 'deep' }, 'expected the comparator to be a function, but received "deep"'],
  ])('rejects %j', (props, message) => {
    const app = <Boundary>{inside(storeOf({}), <Show {...props} />)}</Boundary>;
    expect(expectingError(() => mount(app)).text()).toContain(message);
  });
});
