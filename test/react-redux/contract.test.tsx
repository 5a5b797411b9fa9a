// @vitest-environment jsdom
/** @jsxRuntime classic */
// What holds for react-redux holds for the drop-in, so the tests run on both.
import { configureStore } from '@reduxjs/toolkit';
import { combineReducers, legacy_createStore } from 'redux';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { tableOf } from '../support/tracking';
import { DROP_IN, loadKit, ORIGINAL } from './kit';

describe.each([
  [ORIGINAL, 19],
  [DROP_IN, 19],
  [DROP_IN, 18],
])('%s on React %i', (binding, major) => {
  const { React, ReactRedux, act, mount, ...kit } = loadKit(binding, major);
  const { connect, Provider, shallowEqual, useSelector } = ReactRedux;

  function storeOf(initial) {
    const store = legacy_createStore((state = initial, { change }) => (change ? { ...state, ...change } : state));
    const dispatch = (change) => void store.dispatch({ type: 'change', change });
    const set = (change) => act(() => dispatch(change));
    /** Enough states that concern nobody for every selector to be tracked. */
    const idle = () => Array.from({ length: 6 }, (_, clock) => set({ clock }));
    return Object.assign(store, { change: dispatch, set, idle });
  }
  const mountIn = (store, children) => mount(<Provider store={store}>{children}</Provider>);
  const Show = (props) => JSON.stringify(props, (key, value) => (key === 'store' ? undefined : value));

  let errors, warnings;
  beforeEach(() => {
    errors = vi.spyOn(console, 'error').mockImplementation(() => {});
    warnings = vi.spyOn(console, 'warn').mockImplementation(() => {});
  });
  afterEach(() => {
    const { calls } = errors.mock;
    vi.restoreAllMocks();
    expect(calls).toEqual([]);
  });

  describe('props are never older than the state', () => {
    const rows = tableOf({ a: { label: 'A' }, b: { label: 'B' } });
    function listOf(Row) {
      const List = connect((state) => ({ ids: state.ids }))(({ ids }) => ids.map((id) => <Row key={id} id={id} />));
      // A connected component that the change does not concern, between the two.
      return connect((state) => ({ theme: state.theme }))(List);
    }

    it.each([
      ['mapStateToProps', (read) => connect((state, { id }) => ({ label: read(state, id) }))(({ label }) => label)],
      ['selector', (read) => React.memo(({ id }) => useSelector((state) => read(state, id)))],
    ])("so a deleted row's %s is not called", (_, rowOf) => {
      const read = vi.fn((state, id) => state.rows[id].label);
      const Row = rowOf(read);
      const Between = connect((state) => ({ theme: state.theme }))(({ id }) => <Row id={id} />);
      const List = listOf(Between);
      const store = storeOf({ ids: ['a', 'b'], rows });
      const { text } = mountIn(store, <List />);
      for (let n = 0; n < 6; n++) store.set({ rows: { ...rows, n } });
      store.set({ ids: ['b'], rows: { ...rows, a: undefined, b: { label: 'C' } } });
      expect(text()).toBe('C');
      expect(read.mock.results.filter(({ type }) => type === 'throw')).toEqual([]);
    });

    it('though several dispatches come before the render', () => {
      const pairs = [];
      const Child = connect((state, { n }) => (pairs.push([state.n, n]), {}))(() => null);
      const Parent = connect((state) => ({ n: state.n }))(Child);
      const store = storeOf({ n: 0 });
      mountIn(store, <Parent />);
      store.idle();
      for (const steps of [[1, 2], [3, 2], [4]]) act(() => steps.forEach((n) => store.change({ n })));
      expect(pairs.filter(([state, prop]) => state !== prop)).toEqual([]);
      expect(pairs.at(-1)).toEqual([4, 4]);
    });
  });

  it('goes on notifying the children of a component whose props changed and changed back', () => {
    const Child = () => useSelector((state) => state.m);
    const child = <Child />;
    const Parent = connect((state) => ({ n: state.n }))(() => child);
    const store = storeOf({ n: 0, m: 0 });
    const { text } = mountIn(store, <Parent />);
    act(() => [{ n: 1 }, { n: 0, m: 1 }].forEach(store.change));
    expect(text()).toBe('1');
    store.set({ m: 2 });
    expect(text()).toBe('2');
  });

  it.each([
    ['its mapStateToProps threw', (state) => ({ n: state.ui.n }), undefined, null],
    ['its merged props were the same object again', (state) => state.ui, (stateProps) => stateProps, { n: 5 }],
  ])('goes on after %s, with no render in between', (_, mapState, merge, between) => {
    const ui = { n: 0 };
    const Child = React.memo(() => useSelector((state) => state.m));
    const Parent = connect(mapState, null, merge)(({ n }) => [n, <Child key="child" />]);
    const store = storeOf({ ui, m: 0 });
    const { text } = mountIn(store, <Parent />);
    act(() => [{ ui: between }, { ui }].forEach(store.change));
    errors.mockClear();
    store.set({ m: 1 });
    // The original holds the children back until the next render.
    if (binding === DROP_IN) expect(text()).toBe('01');
    store.set({ ui: { n: 2 } });
    expect(text()).toBe('21');
  });

  it('follows own props to another part of the state', () => {
    const Row = connect((state, { id }) => ({ value: state[id] }))(({ value }) => value);
    const store = storeOf({ a: 1, b: 1 });
    const { render, text } = mountIn(store, <Row id="a" />);
    store.idle();
    render(
      <Provider store={store}>
        <Row id="b" />
      </Provider>,
    );
    store.set({ b: 2 });
    expect(text()).toBe('2');
  });

  describe("connect's arguments", () => {
    it('may be factories, which are called once for each component', () => {
      const makeMapState = vi.fn(() => (state, { id }) => ({ value: state[id] }));
      const makeMapDispatch = vi.fn(() => (dispatch, { id }) => ({ name: `set ${id}` }));
      const Row = connect(makeMapState, makeMapDispatch)(Show);
      const store = storeOf({ a: 1, b: 2 });
      const { text } = mountIn(store, [<Row key="a" id="a" />, <Row key="b" id="b" />]);
      store.idle();
      store.set({ b: 3 });
      expect(text()).toBe('{"id":"a","value":1,"name":"set a"}{"id":"b","value":3,"name":"set b"}');
      expect([makeMapState.mock.calls.length, makeMapDispatch.mock.calls.length]).toEqual([2, 2]);
    });

    it('bind an object of action creators, and merge as mergeProps says', () => {
      const creators = { set: (n) => ({ type: 'change', change: { n } }), other: 'no function' };
      const merge = ({ n }, { set, ...rest }, { step }) => ({ n, rest, add: () => set(n + step) });
      const Button = ({ n, rest, add }) => <button onClick={add}>{n + Object.keys(rest).join()}</button>;
      const Counter = connect((state) => ({ n: state.n }), creators, merge)(Button);
      const { container, text } = mountIn(storeOf({ n: 1 }), <Counter step={2} />);
      for (let i = 0; i < 2; i++) act(() => container.firstChild.click());
      expect(text()).toBe('5');
    });

    it('hand on what areStatePropsEqual held back, once the own props change', () => {
      const options = { areStatePropsEqual: (next, previous) => next.id === previous.id };
      const Row = connect(({ id, n }) => ({ id, n }), {}, null, options)(Show);
      const store = storeOf({ id: 'a', n: 1 });
      const { render, text } = mountIn(store, <Row own={1} />);
      store.idle();
      store.set({ n: 2 });
      expect(text()).toBe('{"own":1,"id":"a","n":1}');
      render(
        <Provider store={store}>
          <Row own={2} />
        </Provider>,
      );
      expect(text()).toBe('{"own":2,"id":"a","n":2}');
    });

    it('ask areStatesEqual about each state and the one before', () => {
      const options = { areStatesEqual: (next, previous) => next.version === previous.version };
      const Row = connect(({ n }) => ({ n }), {}, null, options)(Show);
      const store = storeOf({ version: 1, n: 1 });
      const { text } = mountIn(store, <Row />);
      store.idle();
      store.set({ n: 2 });
      expect(text()).toBe('{"n":1}');
      store.set({ version: 2 });
      expect(text()).toBe('{"n":2}');
    });

    it.each([
      [false, (state, props) => ({ sees: props?.id })],
      [true, (state, props = undefined) => ({ sees: props?.id })],
    ])('take dependsOnOwnProps = %s over the number of parameters', (dependsOnOwnProps, mapState) => {
      const counted = Object.defineProperty(vi.fn(mapState), 'length', { value: mapState.length });
      const Row = connect(Object.assign(counted, { dependsOnOwnProps }))(({ sees }) => String(sees));
      const store = storeOf({});
      const { render, text } = mountIn(store, <Row id="a" />);
      render(<Provider store={store} children={<Row id="b" />} />);
      expect([text(), counted.mock.calls.length]).toEqual(dependsOnOwnProps ? ['b', 2] : ['undefined', 1]);
    });

    it.runIf(major === 19)('add no ref prop without forwardRef, and pass on that of a parent', () => {
      const [own, parents] = [React.createRef(), React.createRef()];
      const Field = connect(() => ({}), {})((props) => <input ref={own} {...props} />);
      mountIn(storeOf({}), [<Field key={1} name="own" />, <Field key={2} name="parents" ref={parents} />]);
      expect([own.current?.name, parents.current?.name]).toEqual(['own', 'parents']);
    });

    it('render without props, and log an error, if mergeProps returns no object', () => {
      const Row = connect(
        () => ({}),
        null,
        () => 1,
      )(Show);
      expect(mountIn(storeOf({}), <Row />).text()).toBe('{}');
      expect(errors.mock.calls.splice(0)).toEqual([
        [expect.stringMatching(/mergeProps\(\).*must return a plain object/)],
      ]);
    });

    it('forward a ref, and keep the statics', () => {
      class Field extends React.Component {
        static title = 'field';
        render = () => null;
      }
      const Connected = connect(() => ({}), null, null, { forwardRef: true })(Field);
      const ref = React.createRef();
      mountIn(storeOf({}), <Connected ref={ref} />);
      expect(ref.current).toBeInstanceOf(Field);
      expect([Connected.title, Connected.WrappedComponent, Connected.displayName]).toEqual([
        'field',
        Field,
        'Connect(Field)',
      ]);
    });
  });

  it('keeps the stores of a context, of a prop and of a changed copy of the context apart', () => {
    const [main, widget, own, copied] = ['main', 'widget', 'own', 'copied'].map((name) => storeOf({ name }));
    const { createSelectorHook, ReactReduxContext } = ReactRedux;
    const context = React.createContext(null);
    const useWidget = createSelectorHook(context);
    const nameOf = ({ name }) => ({ name });
    const Frame = ({ name, children }) => [`${name} `, <React.Fragment key="inner">{children}</React.Fragment>];
    const [Main, Widget] = [connect(nameOf)(Frame), connect(nameOf, null, null, { context })(Frame)];
    const Hooks = () => `${useSelector(nameOf, shallowEqual).name} ${useWidget(nameOf, shallowEqual).name} `;
    function Copy({ children }) {
      const outer = React.useContext(ReactReduxContext);
      const value = React.useMemo(() => ({ ...outer, store: copied }), [outer]);
      return <ReactReduxContext.Provider value={value}>{children}</ReactReduxContext.Provider>;
    }
    const { text } = mountIn(
      main,
      <Provider store={widget} context={context}>
        <Main>
          <Widget>
            <Main store={own}>
              <Hooks />
              <Copy>
                <Main />
              </Copy>
            </Main>
          </Widget>
        </Main>
      </Provider>,
    );
    for (const store of [copied, widget, own, main]) store.set({ name: store.getState().name.toUpperCase() });
    expect(text()).toBe('MAIN WIDGET OWN MAIN WIDGET COPIED ');
  });

  it('shows a slice that its reducer changed in place, when another slice changes too', () => {
    const store = storeOf({ polls: { a: 1 } });
    const Hook = () => useSelector((state) => state.polls.a);
    const Connected = connect((state) => ({ a: state.polls.a }))(({ a }) => [a, <Hook key="hook" />]);
    const { text } = mountIn(store, [<Hook key="hook" />, <Connected key="connected" />]);
    for (const votes of [2, 3]) {
      store.idle();
      store.getState().polls.a = votes;
      store.set({});
      expect(text()).toBe(`${votes}`.repeat(3));
    }
  });

  it.each([0, 1, 2, 3])('shows such a change that comes %i states after mounting', (states) => {
    const store = storeOf({ polls: { a: 1 } });
    const Hook = () => useSelector((state) => state.polls.a);
    const Connected = connect((state) => ({ a: state.polls.a }))(({ a }) => [a, <Hook key="hook" />]);
    const { text } = mountIn(store, [<Hook key="hook" />, <Connected key="connected" />]);
    for (let i = 0; i < states; i++) store.set({});
    store.getState().polls.a = 2;
    store.set({});
    expect(text()).toBe('222');
  });

  it('renders nothing else for such a change', () => {
    const store = storeOf({ polls: {}, user: { n: 1 } });
    const Other = vi.fn(() => useSelector((state) => ({ n: state?.user.n }), shallowEqual).n);
    mountIn(store, <Other />);
    store.idle();
    store.getState().polls.a = 1;
    store.set({});
    expect(Other).toHaveBeenCalledTimes(1);
  });

  it('makes no new props for the same state under StrictMode', () => {
    const seen = new Set();
    const Connected = connect(({ n }) => ({ list: [n] }))(({ list }) => React.useEffect(() => void seen.add(list)));
    mount(
      <React.StrictMode>
        <Provider store={storeOf({ n: 1 })}>
          <Connected />
        </Provider>
      </React.StrictMode>,
    );
    expect(seen.size).toBe(1);
  });

  it('works under StrictMode, and leaves no listener behind', () => {
    const store = storeOf({ n: 1 });
    let listeners = 0;
    const { subscribe } = store;
    store.subscribe = (listener) => {
      const stop = subscribe(listener);
      listeners++;
      return () => (listeners--, stop());
    };
    const Hook = () => useSelector((state) => state.n);
    const Connected = connect(({ n }) => ({ n }))(({ n }) => [n, <Hook key="hook" />]);
    const { render, text } = mount(
      <React.StrictMode>
        <Provider store={store}>
          <Connected />
        </Provider>
      </React.StrictMode>,
    );
    store.idle();
    store.set({ n: 2 });
    expect([text(), listeners]).toEqual(['22', 1]);
    render(null);
    expect(listeners).toBe(0);
  });

  // The original shows the old values until the next dispatch.
  it.runIf(binding === DROP_IN)('catches up when Suspense shows a component again', async () => {
    let arrive, setIsLoading;
    const Late = React.lazy(() => new Promise((resolve) => (arrive = () => resolve({ default: () => '!' }))));
    const Hook = React.memo(() => useSelector((state) => state.m));
    const Connected = connect(({ n }) => ({ n }))(({ n }) => [n, <Hook key="hook" />]);
    function App() {
      let isLoading;
      [isLoading, setIsLoading] = React.useState(false);
      return (
        <React.Suspense fallback="wait">
          <Connected />
          {isLoading && <Late />}
        </React.Suspense>
      );
    }
    const store = storeOf({ n: 1, m: 1 });
    const { text } = mountIn(store, <App />);
    store.idle();
    await act(async () => setIsLoading(true));
    await act(async () => store.change({ n: 2, m: 3 }));
    await act(async () => arrive());
    expect(text()).toBe('23!');
  });

  it('never commits two states at once, when a dispatch lands between slices of a transition', async () => {
    globalThis.IS_REACT_ACT_ENVIRONMENT = false;
    const store = storeOf({ n: 0 });
    const container = document.createElement('div');
    const [rendered, commits] = [[], []];
    function Slow({ n }) {
      if (rendered.push(n) === 1) queueMicrotask(() => store.change({ n: 1 }));
      // Longer than a slice, so that React yields.
      for (const end = performance.now() + 8; performance.now() < end;);
      React.useLayoutEffect(() => void commits.push(container.textContent));
      return n;
    }
    const Connected = connect(({ n }) => ({ n }))(Slow);
    const Hook = () => <Slow n={useSelector((state) => state.n)} />;
    const root = kit.createRoot(container);
    const children = [Connected, Hook, Connected].map((Kind, key) => <Kind key={key} />);
    React.startTransition(() => root.render(<Provider store={store}>{children}</Provider>));
    await vi.waitUntil(() => commits.length, { timeout: 30_000 });
    root.unmount();
    expect(rendered.slice(0, 2)).toEqual([0, 1]);
    expect(new Set(commits)).toEqual(new Set(['111']));
  });

  it('hydrates what the server rendered, though the store has moved on', () => {
    const Hook = () => <i>{useSelector((state) => state.n)}</i>;
    const Connected = connect(({ n }) => ({ n }))(({ n }) => [<b key="own">{n}</b>, <Hook key="hook" />]);
    const app = (store, serverState) => (
      <Provider store={store} serverState={serverState}>
        <Connected />
      </Provider>
    );
    const container = document.createElement('div');
    container.innerHTML = kit.renderToString(app(storeOf({ n: 1 })));
    expect(container.innerHTML).toBe('<b>1</b><i>1</i>');
    // React 18 warns of the provider's layout effect, as this server has a `window`.
    errors.mockClear();
    const onRecoverableError = vi.fn();
    let root;
    act(() => void (root = kit.hydrateRoot(container, app(storeOf({ n: 2 }), { n: 1 }), { onRecoverableError })));
    expect([container.innerHTML, onRecoverableError.mock.calls]).toEqual(['<b>2</b><i>2</i>', []]);
    act(() => root.unmount());
  });

  describe('takes the mock stores of tests:', () => {
    const Both = connect((state) => ({ a: state.a }))(({ a }) => a + useSelector((state) => state.b));

    // React 18 warns of the original's layout effect, as this test has a window.
    it.runIf(major === 19)('one that has only getState, on a server', () => {
      const store = { getState: () => ({ a: 'A', b: 'B' }) };
      expect(kit.renderToString(<Provider store={store} children={<Both />} />)).toBe('AB');
    });

    it('one whose subscribe is a spy, and whose getState makes a new state at each call', () => {
      const store = { getState: () => ({ a: 'A', b: 'B' }), subscribe: vi.fn(), dispatch: vi.fn() };
      const Direct = connect((state) => ({ a: state.a }))(({ a }) => a);
      expect(mountIn(store, [<Both key={1} />, <Direct key={2} store={store} />]).text()).toBe('ABA');
    });
  });

  it('checks a selector in development, as often as it is told to', () => {
    const fresh = (state) => [state.n];
    const Checked = () => void [useSelector(fresh), useSelector.withTypes()((state) => state)];
    const Excused = () => void useSelector(fresh, { devModeChecks: { stabilityCheck: 'never' } });
    const store = storeOf({ n: 1 });
    mountIn(store, [<Checked key="a" />, <Excused key="b" />]);
    store.set({ n: 2 });
    expect(warnings.mock.calls.map(([message]) => message)).toEqual([
      expect.stringMatching(/^Selector fresh\d* returned a different result when called with the same parameters/),
      expect.stringMatching(/^Selector unknown returned the root state when called/),
    ]);
  });

  describe('serves a library that imports it:', () => {
    it("RTK Query's hooks", async () => {
      const titles = { 1: 'Emma', 2: 'Kim' };
      const api = kit.createApi({
        baseQuery: ({ id, title = titles[id] }) => ({ data: (titles[id] = title) }),
        tagTypes: ['book'],
        endpoints: (build) => ({
          book: build.query({ query: (id) => ({ id }), providesTags: (_data, _error, id) => [{ type: 'book', id }] }),
          rename: build.mutation({
            query: (book) => book,
            invalidatesTags: (_data, _error, { id }) => [{ type: 'book', id }],
          }),
        }),
      });
      const store = configureStore({
        reducer: { api: api.reducer },
        middleware: (all) => all().concat(api.middleware),
      });
      function Book({ id }) {
        const [rename] = api.useRenameMutation();
        return <p onClick={() => rename({ id, title: 'Ivanhoe' })}>{api.useBookQuery(id).data ?? '…'}</p>;
      }
      const { container, text } = mountIn(store, [<Book key="1" id={1} />, <Book key="2" id={2} />]);
      expect(text()).toBe('……');
      globalThis.IS_REACT_ACT_ENVIRONMENT = false;
      await vi.waitUntil(() => text() === 'EmmaKim', 10_000);
      container.lastChild.click();
      await vi.waitUntil(() => text() === 'EmmaIvanhoe', 10_000);
    });

    it('redux-form', () => {
      const { Field, reducer, reduxForm } = kit.reduxForm;
      const Input = ({ input, meta }) => (
        <p onClick={() => input.onChange(`${input.value}x`)}>{`${input.value}:${meta.error ?? 'ok'} `}</p>
      );
      const validate = ({ a = '', b = '' }) => (a.length < b.length ? { a: 'short' } : {});
      const Form = reduxForm({ form: 'pair', validate })(({ dirty }) => [
        ...['a', 'b'].map((name) => <Field key={name} name={name} component={Input} />),
        `${dirty}`,
      ]);
      const { container, text } = mountIn(legacy_createStore(combineReducers({ form: reducer })), <Form />);
      const type = (field) => (act(() => container.children[field].click()), text());
      expect([0, 0, 1, 1, 1, 0].map(type).slice(-3)).toEqual([
        'xx:ok xx:ok true',
        'xx:short xxx:ok true',
        'xxx:ok xxx:ok true',
      ]);
      // It uses lifecycle methods that React warns of.
      errors.mockClear();
    });

    it('react-redux-loading-bar', () => {
      const { default: exported, loadingBarReducer, showLoading } = kit.loadingBar;
      const LoadingBar = exported.default ?? exported;
      const store = legacy_createStore(combineReducers({ loadingBar: loadingBarReducer, clock: (n = 0) => n + 1 }));
      const { container } = mountIn(store, <LoadingBar className="bar" />);
      for (let n = 0; n < 6; n++) act(() => void store.dispatch({ type: 'tick' }));
      expect(container.querySelector('.bar')).toBeNull();
      act(() => void store.dispatch(showLoading()));
      expect(container.querySelector('.bar')).not.toBeNull();
    });
  });
});
