import { createRequire } from 'node:module';
import { compose, createStore, cursor, fromRedux, ofType, pathrx, runEffect, subStore, withPaths } from '@pathrx/store';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { applyMiddleware, legacy_createStore } from 'redux';
import { thunk } from 'redux-thunk';
import { config, ignoreElements, map, tap, withLatestFrom } from 'rxjs';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { add, counter } from '../support/counter';
import { exportAndImport } from '../support/dev-tools-log';
import { record } from '../support/recording';
import { storeWithApi, toolkits } from '../support/toolkits';

const commonJs = createRequire(import.meta.url)('@pathrx/store');
const ping = { type: 'ping' };
const keep = (state = {}) => state;
const ownActions = (store) => record(store.action$.pipe(ofType('add', 'ping'))).values;

afterEach(() => vi.restoreAllMocks());

describe.each(toolkits)('on %s', (_, toolkit) => {
  describe.each([
    ['before', (defaults, enhancer) => [enhancer, ...defaults]],
    ['after', (defaults, enhancer) => [...defaults, enhancer]],
  ])('pathrx() %s the middleware', (_, place) => {
    function setUp({ last = [], enhancer = pathrx() } = {}) {
      const made = storeWithApi(toolkit, { arrange: (defaults) => [...place(defaults, enhancer), ...last] });
      return { ...made, store: fromRedux(made.original) };
    }

    it('lets the app wait for running queries and mutations', async () => {
      const { api, original, store } = setUp();
      original.dispatch(api.endpoints.double.initiate(1));
      original.dispatch(api.endpoints.save.initiate('it'));
      const running = [api.util.getRunningQueriesThunk(), api.util.getRunningMutationsThunk()].flatMap((find) =>
        store.dispatch(find),
      );
      expect((await Promise.all(running)).map(({ data }) => data)).toEqual([2, 'saved it']);
    });

    it('runs RTK Query where functions have no source text, and effects receive its actions', async () => {
      const { api, store } = setUp();
      const { values } = record(store.action$.pipe(ofType('api/executeQuery/pending', 'api/executeQuery/fulfilled')));
      vi.spyOn(Function.prototype, 'toString').mockReturnValue('function () { [bytecode] }');
      expect(await store.dispatch(api.endpoints.double.initiate(4)).unwrap()).toBe(8);
      expect(values.map(({ payload }) => payload)).toEqual([undefined, 8]);
    });

    it("gives a sub-store's thunk the sub-store, whatever its text", () => {
      const { api, store } = setUp();
      const local = subStore(store, ['widgets', 'a'], counter);
      const result = local.dispatch((dispatch, getState) => {
        // Looks like queryCacheKey, and has { inversePatches: [] }.
        dispatch(add(api.endpoints['double'] ? 1 : 0));
        return getState();
      });
      expect([result, store.getState().widgets]).toEqual([1, { a: 1 }]);
    });

    it.each([
      ['the ES build, and the rest from the CommonJS build', { pathrx }, commonJs],
      ['the CommonJS build, and the rest from the ES build', commonJs, { cursor, subStore }],
    ])('may come from %s', (_, one, other) => {
      const { original, store } = setUp({ enhancer: one.pathrx() });
      const actions = ownActions(store);
      other.cursor(original, ['widgets', 'a']).set(1);
      other.subStore(original, 'feature', counter, { actions: 'all' });
      other.subStore(store, ['widgets', 'a'], counter).dispatch(add(10));
      expect(store.getState()).toMatchObject({ widgets: { a: 11 }, feature: 10 });
      expect(actions).toMatchObject([add(10)]);
    });

    it('asks no other store for its state, and its own never in the reducer', () => {
      const [busy, ...idle] = [1, 2, 3].map(() => {
        let getState;
        const spy = (next) => (reducer, state) => {
          const inner = next(reducer, state);
          getState = vi.fn(inner.getState);
          return { ...inner, getState };
        };
        const { store } = setUp({ last: [spy] });
        return { store, getState, actions: ownActions(store) };
      });
      for (const { getState } of idle) getState.mockClear();
      busy.store.dispatch(ping);
      expect(busy.actions).toEqual([ping]);
      expect(busy.getState.mock.results.filter(({ type }) => type === 'throw')).toEqual([]);
      for (const { getState } of idle) expect(getState).not.toHaveBeenCalled();
    });

    it("replays a sub-store's actions after DevTools' Export and Import", () => {
      const [first, second] = [1, 2].map(() => setUp({ last: [instrument()] }).store);
      const [local] = [first, second].map((store) => subStore(store, ['widgets', 'a'], counter));
      const actions = ownActions(second);
      for (const n of [1, 10]) local.dispatch(add(n));
      exportAndImport(first, second);
      expect([second.getState().widgets, actions]).toEqual([{ a: 11 }, []]);
    });

    it("emits an action and a listener's answer while DevTools are paused, and no replay", () => {
      const { original, store } = setUp({ last: [instrument()] });
      const actions = ownActions(store);
      store.dispatch(add(1));
      original.liftedStore.dispatch(ActionCreators.pauseRecording(true));
      const stop = original.subscribe(() => (stop(), original.dispatch(ping)));
      store.dispatch(add(2));
      original.liftedStore.dispatch(ActionCreators.toggleAction(1));
      expect(actions).toEqual([add(1), add(2), ping]);
    });

    it("hands an effect each of a thunk's actions with its state, after the selections and before the thunk goes on", () => {
      const { original, store } = setUp();
      const order = [];
      subStore(store, 'n', counter, { actions: 'all' });
      runEffect(store, (action$, state$) =>
        action$.pipe(
          ofType('add'),
          withLatestFrom(state$),
          tap(([action, { n }]) => order.push(`effect ${action.n} at ${n}`)),
          ignoreElements(),
        ),
      );
      store.select('n').subscribe((n) => order.push(`state ${n}`));
      original.dispatch((dispatch) => {
        dispatch(add(1));
        order.push('thunk');
        dispatch(add(2));
      });
      expect(order).toEqual(['state 0', 'state 1', 'effect 1 at 1', 'thunk', 'state 3', 'effect 2 at 3']);
    });

    it("lets middleware see an action return before an effect's answer to it", () => {
      const passed = [];
      const log = () => (next) => (action) => (next(action), passed.push(action.type));
      const defaults = [toolkit.applyMiddleware(log)];
      const store = fromRedux(toolkit.legacy_createStore(counter, compose(...place(defaults, pathrx()))));
      runEffect(store, (action$) =>
        action$.pipe(
          ofType('ping'),
          map(() => add(1)),
        ),
      );
      store.dispatch(ping);
      expect(passed).toEqual(['ping', 'add']);
    });

    it('needs nothing more after replaceReducer', () => {
      const { original, store } = setUp();
      const actions = ownActions(store);
      original.replaceReducer((state) => state);
      cursor(store, 'a').set(1);
      original.dispatch(ping);
      expect([store.getState().a, actions]).toEqual([1, [ping]]);
    });
  });
});

describe('pathrx() beside other wrappers of ours', () => {
  it.each([
    ['withPaths', () => legacy_createStore(withPaths(keep), pathrx())],
    ['itself', () => legacy_createStore(keep, compose(pathrx(), applyMiddleware(thunk), pathrx()))],
    ['createStore', () => createStore(keep, pathrx())],
    ['all of them', () => createStore(withPaths(keep), compose(pathrx(), pathrx()))],
  ])('reduces and emits each action once, with %s', (_, create) => {
    const store = fromRedux(create());
    const actions = ownActions(store);
    subStore(store, 'all', counter, { actions: 'all' });
    subStore(store, 'own', counter).dispatch(add(1));
    cursor(store, 'list').set([1]);
    cursor(store, 'list').mergeDeep([2], { lists: 'concat' });
    expect(store.getState()).toEqual({ all: 1, own: 1, list: [1, 2] });
    expect(actions).toHaveLength(1);
  });

  it('hands the reducer the very action of a write, and takes a frozen one', () => {
    const reducer = vi.fn(keep);
    const store = createStore(withPaths(reducer), { list: [] }, pathrx());
    const write = () => ({ type: '@@pathrx/mergeDeep', path: ['list'], value: [1], options: { lists: 'concat' } });
    const action = store.dispatch(write());
    expect(reducer.mock.lastCall[1]).toBe(action);
    expect(Object.getOwnPropertySymbols(action)).toEqual([]);
    store.dispatch(Object.freeze(write()));
    expect(store.getState().list).toEqual([1, 1]);
  });

  it('applies a write again that the reducer has kept', () => {
    const store = createStore(
      withPaths((state = {}, action) => ({ ...state, last: Object.freeze(action) })),
      pathrx(),
    );
    cursor(store, 'a').set(1);
    const { last } = store.getState();
    cursor(store, 'a').set(2);
    store.dispatch(last);
    expect(store.getState().a).toBe(1);
  });
});

describe('pathrx() among other enhancers', () => {
  const injecting = (next) => (reducer, state) => {
    const store = next(reducer, state);
    return { ...store, inject: store.replaceReducer };
  };

  /** Keeps the last state beside the present one, and takes `undo` without running the app's reducer. */
  const undoing = (next) => (reducer) => {
    const store = next((history, action) =>
      action.type === 'undo'
        ? { present: history.past }
        : { past: history?.present, present: reducer(history?.present, action) },
    );
    return { ...store, getState: () => store.getState().present };
  };

  it.each([createStore, legacy_createStore])('serves a reducer that an earlier enhancer injects, in %o', (create) => {
    const store = create(keep, compose(injecting, pathrx()));
    subStore(store, 'all', counter, { actions: 'all' });
    store.inject((state) => ({ ...state, isInjected: true }));
    cursor(store, 'a').set(1);
    store.dispatch(add(2));
    expect(store.getState()).toEqual({ all: 2, a: 1, isInjected: true });
  });

  it('reports a write that is lost as a later enhancer has replaced the reducer', async () => {
    const reported = new Promise((resolve) => (config.onUnhandledError = resolve));
    const store = legacy_createStore(keep, compose(pathrx(), injecting));
    const a = cursor(store, 'a');
    store.inject(keep);
    a.set(1);
    expect((await reported).message).toContain('Put pathrx() after that enhancer');
    config.onUnhandledError = null;
  });

  it('emits an action that a later enhancer takes alone, before the answer of a listener', () => {
    const store = fromRedux(legacy_createStore(counter, compose(pathrx(), undoing)));
    const seen = [];
    runEffect(store, (action$, state$) =>
      action$.pipe(
        withLatestFrom(state$),
        tap(([{ type }, n]) => seen.push(`${type} ${n}`)),
        ignoreElements(),
      ),
    );
    store.dispatch(add(1));
    store.subscribe(() => store.getState() === 0 && store.dispatch(add(5)));
    store.dispatch({ type: 'undo' });
    expect(seen).toEqual(['add 1', 'undo 0', 'add 5']);
  });

  it.each([
    ['undo', () => fromRedux(legacy_createStore(keep, compose(undoing, pathrx())))],
    ['DevTools', () => cursor(legacy_createStore(keep, compose(instrument(), pathrx())), 'a')],
    ['undo in createStore', () => createStore(keep, compose(undoing, pathrx()))],
  ])('says where it belongs if it comes after %s', (_, create) => {
    expect(create).toThrow(/changes the shape of the state.*Put pathrx\(\) before it/);
  });

  it('emits nothing while DevTools are locked', () => {
    const stores = [createStore(counter, instrument()), legacy_createStore(counter, compose(pathrx(), instrument()))];
    for (const store of stores.map((it) => fromRedux(it))) {
      const actions = ownActions(store);
      store.liftedStore.dispatch(ActionCreators.lockChanges(true));
      store.dispatch(add(1));
      expect(actions).toEqual([]);
    }
  });
});

it('a store with pathrx() can be extended afresh after destroy, which ends the old streams and effects', () => {
  const original = legacy_createStore(counter, pathrx());
  const answer = (action$) =>
    action$.pipe(
      ofType('ping'),
      map(() => add(1)),
    );
  const old = fromRedux(original);
  const [ended, effect] = [record(old.action$), runEffect(old, answer)];
  expect(fromRedux(original)).toBe(old);
  old.destroy();
  runEffect(original, answer);
  original.dispatch(ping);
  expect([ended.values, ended.isComplete, effect.closed, original.getState()]).toEqual([[], true, true, 1]);
});

it('stores with pathrx() that share a reducer, or the enhancer itself, share nothing else', () => {
  const enhancer = pathrx();
  const stores = [1, 2].map(() => fromRedux(legacy_createStore(keep, enhancer)));
  const actions = stores.map(ownActions);
  subStore(stores[1], 'a', counter, { actions: 'all' });
  stores.forEach((store, i) => store.dispatch(add(i + 1)));
  expect(stores.map((store) => store.getState())).toEqual([{}, { a: 2 }]);
  expect(actions).toEqual([[add(1)], [add(2)]]);
});

it('pathrx that is passed without being called says so', () => {
  expect(() => legacy_createStore(keep, pathrx)).toThrow(/the enhancer is pathrx\(\) and not pathrx/);
});
