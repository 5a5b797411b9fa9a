// The Dispatcher and the Lock, on each route to a store. The extension's own `compose` is the yardstick.
import { ActionCreators } from '@redux-devtools/instrument';
import { applyMiddleware, compose, createStore, cursor, fromRedux, pathrx } from '@pathrx/store';
import { devTools } from '@pathrx/store/devtools';
import * as redux from 'redux';
import { thunk } from 'redux-thunk';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { add, counter } from '../support/counter';
import { record } from '../support/recording';

/**
 * The extension is no package, so its page script is modelled here, on its real `instrument`. The facts are from
 * extension/src/pageScript in reduxjs/redux-devtools: the Dispatcher prefers `initialDispatch`, which `compose` sets
 * to the dispatch above the middleware, and there `compose` also answers `false` while a global says it is locked.
 */
const { page, monitor } = await vi.hoisted(async () => {
  const { instrument } = await import('@redux-devtools/instrument');
  const monitor = { store: undefined, config: undefined };
  const page = {
    __REDUX_DEVTOOLS_EXTENSION__: (config) => (next) => (reducer, state) => {
      const store = instrument(undefined, config)(next)(reducer, state);
      Object.assign(monitor, { store, config });
      return store;
    },
    __REDUX_DEVTOOLS_EXTENSION_COMPOSE__:
      (config) =>
      (...enhancers) =>
      (next) =>
      (reducer, state) => {
        const create = enhancers.reduceRight(
          (inner, wrap) => wrap(inner),
          page.__REDUX_DEVTOOLS_EXTENSION__(config)(next),
        );
        const store = create(reducer, state);
        monitor.store.initialDispatch = store.dispatch;
        return {
          ...store,
          dispatch: (action) => (page.__REDUX_DEVTOOLS_EXTENSION_LOCKED__ ? false : store.dispatch(action)),
        };
      },
  };
  // Redux Toolkit looks for the extension as it is imported.
  globalThis.window = page;
  return { page, monitor };
});
const { configureStore } = await import('@reduxjs/toolkit');

const sendFromDispatcher = (action) => (monitor.store.initialDispatch ?? monitor.store.dispatch)(action);

function setLock(isLocked) {
  page.__REDUX_DEVTOOLS_EXTENSION_LOCKED__ = isLocked;
  monitor.store.liftedStore.dispatch(ActionCreators.lockChanges(isLocked));
}

afterEach(() => {
  page.__REDUX_DEVTOOLS_EXTENSION_LOCKED__ = false;
  vi.restoreAllMocks();
});

const withToolkit = (log, options, enhancer = devTools()) =>
  fromRedux(
    configureStore({
      reducer: counter,
      preloadedState: 5,
      middleware: (defaults) => defaults().concat(log),
      enhancers: (defaults) => defaults().concat(enhancer),
      ...options,
    }),
  );

const composeWithDevTools = page.__REDUX_DEVTOOLS_EXTENSION_COMPOSE__({});

const ROUTES = {
  "the extension's compose": (log) => createStore(counter, 5, composeWithDevTools(applyMiddleware(thunk, log))),
  createStore: (log) => createStore(counter, 5, compose(applyMiddleware(thunk, log), devTools())),
  "the extension's compose, with devTools in it": (log) =>
    createStore(counter, 5, composeWithDevTools(applyMiddleware(thunk, log), devTools())),
  "Redux's createStore": (log) =>
    fromRedux(redux.legacy_createStore(counter, 5, redux.compose(redux.applyMiddleware(thunk, log), devTools()))),
  'configureStore with pathrx()': (log) => withToolkit(log, {}, pathrx()),
  'pathrx() before devTools()': (log) => withToolkit(log, { devTools: false }, [pathrx(), devTools()]),
  configureStore: (log) => withToolkit(log),
  'configureStore, with its own connection off': (log) => withToolkit(log, { devTools: false }),
};

function open(route) {
  const passed = [];
  const store = ROUTES[route](() => (next) => (action) => (passed.push(action), next(action)));
  return { store, passed, heard: record(store.action$).values };
}

describe.each(Object.keys(ROUTES))('with %s', (route) => {
  it("the Dispatcher's actions and thunks pass through middleware, and effects hear them", () => {
    const { store, passed, heard } = open(route);
    sendFromDispatcher(add(1));
    expect([store.getState(), passed, heard]).toEqual([6, [add(1)], [add(1)]]);
    sendFromDispatcher((dispatch) => dispatch(add(2)));
    expect([store.getState(), passed]).toEqual([8, [add(1), add(2)]]);
  });

  it('the Lock stops actions before middleware and effects, until it is lifted', () => {
    const { store, passed, heard } = open(route);
    const work = vi.fn();
    setLock(true);
    expect([store.dispatch(add(1)), store.dispatch(work)]).toEqual([false, false]);
    setLock(false);
    store.dispatch(add(2));
    expect([store.getState(), passed, heard, work.mock.calls]).toEqual([7, [add(2)], [add(2)], []]);
  });

  it('time travel goes back to the preloaded state', () => {
    const { store } = open(route);
    const states = record(store.state$);
    store.dispatch(add(1));
    monitor.store.liftedStore.dispatch(ActionCreators.jumpToState(0));
    expect(states.values).toEqual([5, 6, 5]);
  });
});

it('effects do not hear what a thunk that was already running dispatches during the Lock', () => {
  const { store, heard } = open('createStore');
  store.dispatch((dispatch) => {
    setLock(true);
    dispatch(add(1));
  });
  expect([store.getState(), heard]).toEqual([5, []]);
});

it('pathrx() after devTools() says where it belongs', () => {
  expect(() => createStore(counter, compose(devTools(), pathrx()))).toThrow('Put pathrx() before it');
});

it('the reducer starts once, and an error that DevTools catch is not taken for a lost write', () => {
  vi.useFakeTimers();
  vi.spyOn(console, 'error').mockImplementation(() => {});
  let starts = 0;
  const reducer = (state = { id: ++starts }, action) => ({ ...state, n: counter(state.n, action) });
  const store = createStore(reducer, devTools({ shouldCatchErrors: true }));
  const n = cursor(store, 'n');
  store.dispatch({ type: 'fail' });
  n.set(1);
  expect([store.getState().id, vi.getTimerCount()]).toEqual([1, 0]);
  vi.useRealTimers();
});

it('a store may start locked', () => {
  const store = createStore(counter, devTools({ shouldStartLocked: true }));
  expect([store.dispatch(add(1)), store.getState()]).toEqual([false, 0]);
});

it("options that Redux Toolkit's own connection leaves unused are warned of, with the remedy", () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  const pass = () => (next) => next;
  withToolkit(pass);
  withToolkit(pass, { devTools: false }, devTools({ name: 'app' }));
  expect([warn.mock.calls, monitor.config.name]).toEqual([[], 'app']);
  withToolkit(pass, {}, devTools({ name: 'app' }));
  expect(warn.mock.calls).toEqual([[expect.stringContaining('{ devTools: false }')]]);
});

it("the extension's other errors are not hidden", () => {
  expect(() => createStore(counter, devTools({ maxAge: 1 }))).toThrow(/maxAge/);
  const broken = () => {
    throw new Error('broken');
  };
  expect(() => createStore(broken, devTools())).toThrow('broken');
});
