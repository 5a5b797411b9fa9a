// @vitest-environment jsdom
/** @jsxRuntime classic */
// A selector that reads more than the state: the drop-in shows what the original shows, at most about a second later.
import { lruMemoize } from 'reselect';
import { legacy_createStore } from 'redux';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { DROP_IN, loadKit, ORIGINAL } from './kit';

beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout', 'Date'] }));
afterEach(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
});

class Rate {
  value = 1;
}

function start(kit, createPage, initial = {}) {
  const { React, ReactRedux, act, mount } = kit;
  const state = { cart: { total: 10 }, rate: 1, model: { rate: new Rate() }, clock: 0, ...initial };
  const store = legacy_createStore((current = state, { change }) => ({ ...current, ...change }));
  const outside = { rate: 1 };
  const Page = createPage({ ...ReactRedux, React, store, outside });
  const page = mount(React.createElement(ReactRedux.Provider, { store }, React.createElement(Page)));
  const set = (change) => act(() => void store.dispatch({ type: 'change', change }));
  const idle = () => Array.from({ length: 6 }, (_, clock) => set({ clock }));
  const wait = (ms) => act(() => void vi.advanceTimersByTime(ms));
  idle();
  return { ...page, act, store, outside, set, idle, wait };
}

const setOutside = ({ outside, set }, rate) => ((outside.rate = rate), set({}));

/** Each has a selector, and the way to change the rate that it multiplies by. */
const impure = {
  'store.getState()': [
    ({ store }) =>
      (state) =>
        state.cart.total * store.getState().rate,
    ({ set }, rate) => set({ rate }),
  ],
  'a variable': [
    ({ outside }) =>
      (state) =>
        state.cart.total * outside.rate,
    setOutside,
  ],
  'a mutated instance': [
    () => (state) => state.cart.total * state.model.rate.value,
    ({ store, set }, rate) => ((store.getState().model.rate.value = rate), set({})),
  ],
};

const pages = Object.entries(impure).flatMap(([name, [selectorFor, change]]) => [
  [`a useSelector that reads ${name}`, (app) => () => app.useSelector(selectorFor(app)), change],
  [
    `a mapStateToProps that reads ${name}`,
    (app) => app.connect((state) => ({ n: selectorFor(app)(state) }))(({ n }) => n),
    change,
  ],
]);

pages.push(
  [
    'a useSelector below connect that reads a ref',
    ({ React, connect, useSelector, outside }) =>
      connect(() => ({}))(() => {
        const ref = React.useRef(outside);
        return useSelector(React.useCallback((state) => state.cart.total * ref.current.rate, []));
      }),
    setOutside,
  ],
  ...[
    ['a closure', (n) => () => n, (result) => result()],
    ['a deep object', (n) => [[[[[[n]]]]]], (result) => result.flat(9)[0]],
  ].map(([name, wrap, unwrap]) => [
    `a memoized selector that returns ${name}`,
    ({ useSelector, outside }) => {
      const memoized = lruMemoize(wrap);
      return () => unwrap(useSelector((state) => memoized(state.cart.total * outside.rate)));
    },
    setOutside,
  ]),
);

describe.each([18, 19])('in production on React %i', (major) => {
  const [original, dropIn] = [ORIGINAL, DROP_IN].map((binding) => loadKit(binding, major, 'production'));

  it.each(pages)('%s is right within 1.5 s, and at once from then on', (_, createPage, change) => {
    const shown = [original, dropIn].map((kit) => {
      const app = start(kit, createPage);
      change(app, 2);
      const atOnce = app.text();
      app.wait(1500);
      const later = app.text();
      app.idle();
      change(app, 3);
      return [atOnce, later, app.text()];
    });
    expect(shown).toEqual([
      ['20', '20', '30'],
      ['10', '20', '30'],
    ]);
  });

  it.each([
    ['tracked', (selector) => selector],
    ['untracked', (selector, { untracked = (it) => it }) => untracked(selector)],
  ])('an equality function that reads a ref lets the result of a %s selector through', (_, wrap) => {
    const shown = [original, dropIn].map((kit) => {
      const app = start(kit, (lib) => {
        const selector = wrap((state) => state.cart.total, lib);
        const isEqual = (a, b) => lib.outside.isFrozen || a === b;
        return () => lib.useSelector(selector, isEqual);
      });
      app.outside.isFrozen = true;
      app.set({ cart: { total: 20 } });
      Array.from({ length: 50 }, app.idle);
      app.wait(1500);
      const frozen = app.text();
      app.outside.isFrozen = false;
      app.set({});
      app.wait(1500);
      return [frozen, app.text()];
    });
    expect(shown).toEqual([
      ['10', '20'],
      ['10', '20'],
    ]);
  });

  it('is right within 1.5 s while actions never pause', () => {
    const app = start(dropIn, pages[0][1]);
    for (let ms = 0; ms < 4000; ms += 10) {
      if (ms === 2010) app.set({ rate: 2 });
      if (ms === 3500) expect(app.text()).toBe('20');
      app.set({ clock: ms });
      app.wait(10);
    }
  });

  it.each(['connect', 'useSelector'])('a list and its rows of %s catch up together', (kind) => {
    const shown = [original, dropIn].map((kit) => {
      const rows = { a: { text: 'A' }, b: { text: 'B' } };
      const app = start(kit, ({ React, connect, useSelector }) => {
        const textOf = (state, id) => state.cart && rows[id].text;
        const Row =
          kind === 'connect'
            ? connect((state, { id }) => ({ text: textOf(state, id) }))(({ text }) => text)
            : React.memo(({ id }) => useSelector((state) => textOf(state, id)));
        const List = connect((state) => ({ ids: state.cart && Object.keys(rows).join('') }));
        return List(({ ids }) => [...ids].map((id) => <Row key={id} id={id} />));
      });
      delete rows.a;
      app.set({});
      app.wait(1500);
      return app.text();
    });
    expect(shown).toEqual(['B', 'B']);
  });

  /** What the original and the drop-in show after `play`, and 1.5 s more. */
  const shownAfter = (createPage, play, initial) =>
    [original, dropIn].map((kit) => {
      const app = start(kit, createPage, initial);
      play(app);
      app.wait(1500);
      return app.text();
    });

  describe.each(['connect', 'useSelector'])('with %s', (kind) => {
    /** A component that renders `view(value, props)` with the value that `select(state, props)` returns. */
    const bound = ({ React, connect, useSelector }, select, view) =>
      kind === 'connect'
        ? connect((state, props) => ({ value: select(state, props) }))(({ value, ...props }) => view(value, props))
        : React.memo((props) => {
            const selector = React.useCallback((state) => select(state, props), [props.id]);
            return view(
              useSelector(selector, (a, b) => a === b),
              props,
            );
          });
    const total = (app) => bound(app, (state) => state.cart.total * app.outside.rate, String);

    it.each([
      ['its selector', (item) => item.text, (text) => text],
      ['its render', (item) => item, (item) => item.text],
    ])('a skipped list removes a deleted row before %s can throw', (_, pick, view) => {
      function createPage(app) {
        const { React } = app;
        const Row = bound(app, (state, { id }) => pick(state.items[id]), view);
        const selectIds = (state) => state.cart && Object.keys(app.store.getState().items).join('');
        return bound(app, selectIds, (ids) => [...ids].map((id) => React.createElement(Row, { key: id, id })));
      }
      const items = { a: { text: 'A' }, b: { text: 'B' } };
      expect(shownAfter(createPage, ({ set }) => set({ items: { b: items.b } }), { items })).toEqual(['B', 'B']);
    });

    it('a copy of a list whose item was mutated is delivered', () => {
      let model;
      function createPage(app) {
        model = Object.assign(app.store.getState().model.rate, { items: [{ n: 1 }] });
        return bound(
          app,
          (state) => state.model.rate.items,
          ([{ n }]) => n,
        );
      }
      function play({ set }) {
        model.items[0].n = 2;
        model.items = [...model.items];
        set({});
      }
      expect(shownAfter(createPage, play)).toEqual(['2', '2']);
    });

    it('a render before the check does not cancel it', () => {
      function createPage(app) {
        const Total = total(app);
        return () => app.React.createElement(Total, { clock: app.useSelector((state) => state.clock) });
      }
      const play = ({ outside, set }) => ((outside.rate = 2), set({ clock: 99 }));
      expect(shownAfter(createPage, play)).toEqual(['20', '20']);
    });

    it.runIf(major === 19)('nor does hiding the component for a while', () => {
      let setMode;
      function createPage(app) {
        const { React } = app;
        const Total = total(app);
        return function Page() {
          const [mode, set] = React.useState('visible');
          setMode = set;
          return React.createElement(React.Activity, { mode }, React.createElement(Total));
        };
      }
      function play(app) {
        setOutside(app, 2);
        for (const mode of ['hidden', 'visible']) app.act(() => setMode(mode));
      }
      expect(shownAfter(createPage, play)).toEqual(['20', '20']);
    });

    it('a selector that has begun to throw does not blank the page when another catches up', () => {
      function createPage(app) {
        app.outside.editor = { zoom: 3 };
        const parts = [bound(app, (state) => state.cart && app.outside.editor.zoom, String), total(app)];
        return () => parts.map((Part, key) => app.React.createElement(Part, { key }));
      }
      const play = (app) => (setOutside(app, 2), (app.outside.editor = null));
      expect(shownAfter(createPage, play)).toEqual(['320', '320']);
    });

    it('a part of the page that has another store is checked too', () => {
      function createPage(app) {
        const { React, ReactReduxContext, connect, store } = app;
        const [Total, other] = [total(app), { ...store }];
        return connect(() => ({}))(() => {
          const context = React.useContext(ReactReduxContext);
          const value = React.useMemo(() => ({ ...context, store: other }), [context]);
          return React.createElement(ReactReduxContext.Provider, { value }, React.createElement(Total));
        });
      }
      expect(shownAfter(createPage, (app) => setOutside(app, 2))).toEqual(['20', '20']);
    });
  });

  it('an areStatePropsEqual that reads a variable lets the props through', () => {
    const createPage = ({ connect, outside }) =>
      connect(({ cart }) => cart, null, null, { areStatePropsEqual: () => !!outside.isFrozen })(({ total }) => total);
    function play({ outside, set, idle }) {
      outside.isFrozen = true;
      set({ cart: { total: 20 } });
      Array.from({ length: 50 }, idle);
      outside.isFrozen = false;
      set({});
    }
    expect(shownAfter(createPage, play)).toEqual(['20', '20']);
  });

  it('does not blank the page for a variable that is cleared after the last dispatch', () => {
    const shown = [original, dropIn].map((kit) => {
      let editor = { zoom: 2 };
      const app = start(
        kit,
        ({ useSelector }) =>
          () =>
            useSelector((state) => state.cart.total * editor.zoom),
      );
      editor = null;
      app.wait(1500);
      const before = app.text();
      editor = { zoom: 3 };
      app.set({});
      return [before, app.text()];
    });
    expect(shown).toEqual([
      ['20', '30'],
      ['20', '30'],
    ]);
  });

  describe('with pure selectors', () => {
    function startRows(count, onRun = () => {}) {
      const runs = [];
      const createPage = ({ React, useSelector }) => {
        const select = (state, id) => (runs.push(id), onRun(), state.cart.total);
        const Row = React.memo(({ id }) => useSelector((state) => select(state, id)));
        return () => Array.from({ length: useSelector((state) => state.count) }, (_, id) => <Row key={id} id={id} />);
      };
      const app = start(dropIn, createPage, { count });
      runs.length = 0;
      return { ...app, runs };
    }

    it('runs each about once a second while states come, and not at all without one', () => {
      const app = startRows(1);
      for (let ms = 0; ms < 5000; ms += 10) {
        app.set({ clock: ms });
        app.wait(10);
      }
      expect(app.runs).toHaveLength(5);
      app.wait(1500);
      app.runs.length = 0;
      app.wait(60_000);
      expect([app.runs, vi.getTimerCount()]).toEqual([[], 0]);
    });

    it('works in short slices, and does not run a row that is removed between two', () => {
      // Each run takes a millisecond.
      const app = startRows(100, () => vi.setSystemTime(Date.now() + 1));
      dropIn.act(() => void vi.advanceTimersToNextTimer());
      const first = app.runs.splice(0);
      expect(first.length).toBeGreaterThan(0);
      expect(first.length).toBeLessThan(10);
      app.set({ count: 50 });
      app.wait(900);
      expect([...new Set([...first, ...app.runs])].filter((id) => id < 50)).toHaveLength(50);
      expect(app.runs.filter((id) => id >= 50)).toEqual([]);
    });

    it('leaves no timer after the page is removed', () => {
      const app = startRows(1);
      expect(vi.getTimerCount()).toBe(1);
      app.render(null);
      expect(vi.getTimerCount()).toBe(0);
    });

    it('does not keep the process alive', () => {
      vi.useRealTimers();
      const setTimer = vi.spyOn(globalThis, 'setTimeout');
      startRows(1);
      expect(setTimer.mock.results.map(({ value }) => value.hasRef())).toEqual([false]);
    });
  });
});

describe('in development', () => {
  const kit = loadKit(DROP_IN, 19);
  const spyOn = (name) => vi.spyOn(console, name).mockImplementation(() => {}).mock.calls;

  it.each([
    [
      'useSelector',
      ({ useSelector, outside }) =>
        function Total() {
          return useSelector((state) => state.cart.total * outside.rate);
        },
    ],
    [
      'connect',
      ({ connect, outside }) =>
        connect((state) => ({ n: state.cart.total * outside.rate }))(function Total({ n }) {
          return n;
        }),
    ],
  ])('a warning names the component of %s, and the remedy', (_, createPage) => {
    const warnings = spyOn('warn');
    const app = start(kit, createPage);
    setOutside(app, 2);
    app.wait(1500);
    expect([app.text(), warnings]).toEqual(['20', [[expect.stringMatching(/Total[^]*wrap it in untracked/)]]]);
  });

  it('a result whose getter throws does not stop the check', () => {
    spyOn('warn');
    const create = lruMemoize((n) => Object.defineProperty({ n }, 'bad', { enumerable: true, get: () => null.n }));
    const app = start(
      kit,
      ({ useSelector, outside }) =>
        () =>
          useSelector((state) => state.cart && create(outside.rate)).n,
    );
    setOutside(app, 2);
    app.wait(1500);
    expect(app.text()).toBe('2');
  });

  it('pure selectors cause no warning of act, even when their caches have been emptied', () => {
    const [warnings, errors] = [spyOn('warn'), spyOn('error')];
    const memos = [(n) => [{ n }], (n) => () => n, () => new Rate()].map((create) => lruMemoize(create));
    const app = start(kit, ({ connect, useSelector }) => {
      const Hooks = () => memos.map((memo) => typeof useSelector((state) => memo(state.cart.total))).join();
      return connect((state) => ({ ...memos.map((memo) => memo(state.cart.total)) }))(Hooks);
    });
    memos.forEach((memo) => memo(0));
    vi.advanceTimersByTime(1500);
    expect([app.text(), warnings, errors]).toEqual(['object,function,object', [], []]);
  });
});
