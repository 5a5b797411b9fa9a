import { List, Map as IMap, OrderedMap, OrderedSet, Range } from 'immutable';
import { legacy_createStore } from 'redux';
import { NEVER } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { add, counter } from '../../../test/support/counter';
import { record } from '../../../test/support/recording';
import {
  applyMiddleware,
  bindActionCreators,
  combineReducers,
  createStore,
  cursor,
  fromRedux,
  merge,
  mergeDeep,
  runEffect,
  select,
  subStore,
  withPaths,
} from './index';

const keep = (state = {}) => state;

describe('the store', () => {
  it("gives a new reducer Redux's private action", () => {
    const store = createStore(counter);
    store.replaceReducer((_, action) => action.type);
    expect(store.getState()).toMatch(/^@@redux\/REPLACE/);
  });

  it('gives action$ nothing from before its first subscriber', () => {
    const store = createStore(counter);
    expect(store.batch(() => (store.dispatch(add(1)), record(store.action$))).values).toEqual([]);
  });

  it('delivers selections of state$ in the order of all the others', () => {
    const store = createStore(counter);
    const order = [];
    [store.state$.pipe(select()), store.select(), store.state$.pipe(select())].forEach((n$, i) =>
      n$.subscribe((n) => n && order.push(i)),
    );
    store.dispatch(add(1));
    expect(order).toEqual([0, 1, 2]);
  });

  it('from Redux emits no action for what is not one, and survives the destruction of an older extension', () => {
    const original = legacy_createStore(
      counter,
      applyMiddleware(() => (next) => (action) => (Array.isArray(action) ? 'list' : next(action))),
    );
    const old = fromRedux(original);
    old.destroy();
    const store = fromRedux(original);
    old.destroy();
    const { values } = record(store.action$);
    expect([store.dispatch([]), values, fromRedux(original) === store]).toEqual(['list', [], true]);
  });
});

describe('writing by path', () => {
  it("leaves an app's own actions alone, whatever their fields, and runs the reducer once for each action", () => {
    const reducer = vi.fn(keep);
    const store = createStore(reducer, { a: 1 });
    reducer.mockClear();
    store.dispatch({ type: '@@pathrx/unknown', path: ['a'] });
    cursor(store, 'list').merge({ tags: ['a'] });
    cursor(store, 'list').merge({ tags: ['b'] });
    expect([store.getState(), reducer.mock.calls.length]).toEqual([{ a: 1, list: { tags: ['b'] } }, 3]);
  });

  it("keeps a nested sub-store's actions from its parent, and returns what middleware does", () => {
    const store = createStore(
      keep,
      applyMiddleware(() => (next) => (action) => (next(action), 'result')),
    );
    const outer = subStore(store, 'outer', keep);
    const { values } = record(outer.action$);
    const inner = subStore(outer, 'inner', counter);
    const innerActions = record(inner.action$);
    expect([inner.dispatch(add(1)), outer.dispatch(add(2))]).toEqual(['result', 'result']);
    expect([values, innerActions.values]).toEqual([[add(2)], [add(1)]]);
  });

  it('does not let a disposed sub-store replace the reducer of one that shares its path', () => {
    const store = createStore(keep);
    const [gone, alive] = [1, 2].map(() => subStore(store, 'a', counter));
    gone.dispose();
    expect(() => gone.replaceReducer(() => -1)).toThrow(/was disposed/);
    alive.dispatch(add(1));
    expect(alive.getState()).toBe(1);
  });
});

describe('merging', () => {
  it('takes a keyed collection by its entries, and an instance by its fields', () => {
    class Fields {
      b = 2;
    }
    expect(merge({ a: 1 }, new Fields())).toStrictEqual({ a: 1, b: 2 });
  });

  it.each([IMap({ a: 1 }), new Map([['a', 1]])])('does not take a Map for a list of its entries', (patch) => {
    expect(() => merge([0], patch)).toThrow(/a list or a set to merge into a list or a set/);
  });

  it('unites sets whatever the rule for lists', () => {
    expect(mergeDeep({ a: new Set([1]) }, { a: new Set([2]) }, { lists: 'replace' })).toEqual({ a: new Set([1, 2]) });
  });

  it('converts only what is not Immutable yet', () => {
    const patch = { map: OrderedMap({ a: 1 }), set: OrderedSet([1]), list: List([1, {}]) };
    const merged = mergeDeep(IMap(), patch, { convert: true });
    expect([merged.get('map') === patch.map, merged.get('set') === patch.set]).toEqual([true, true]);
    expect(merged.get('list').equals(List([1, IMap()]))).toBe(true);
  });

  it('does not look into an instance or an endless Seq, nor twice into a shared branch', () => {
    const node = new (class Node {})();
    node.self = node;
    const shared = Array.from({ length: 40 }).reduce((below) => [below, below], []);
    const patch = { node, endless: Range(0, Infinity), shared };
    expect(Object.keys(mergeDeep({}, patch))).toEqual(['node', 'endless', 'shared']);
  });
});

it.each([
  ['fromRedux()', () => fromRedux(), /expected a Redux store/],
  ['a store without dispatch', () => fromRedux({ getState() {}, subscribe() {} }), /expected a Redux store/],
  ['text for action creators', () => bindActionCreators('add', () => {}), /an action creator or an object/],
  ['withPaths()', () => withPaths(), /the root reducer to be a function/],
  [
    'a slice that returns nothing',
    () => combineReducers({ a: () => {} })({}),
    /returned undefined.*Return the previous state/,
  ],
  [
    'a local reducer that returns nothing',
    () => subStore(createStore(keep), 'a', () => {}),
    /Return the previous state/,
  ],
  [
    "a sub-store's bad listener",
    () => subStore(createStore(keep), 'a', counter).subscribe(),
    /the listener to be a function/,
  ],
  [
    "a sub-store's bad reducer",
    () => subStore(createStore(keep), 'a', counter).replaceReducer(),
    /sub-store's reducer to be a function/,
  ],
  ["an effect's bad options", () => runEffect(createStore(keep), () => NEVER, null), /options of runEffect/],
])('%s gets an error that names the cause', (_, call, message) => {
  expect(call).toThrow(message);
});

it("an enhancer, and withPaths, keep the name and the properties of the app's reducer", () => {
  const reducer = Object.assign((state = 0) => state, { inject: () => {} });
  const enhancer = vi.fn((next) => vi.fn(next));
  createStore(Object.defineProperty(reducer, 'name', { value: 'root' }), enhancer);
  const [given] = enhancer.mock.results[0].value.mock.calls[0];
  expect([given.name, given.inject, withPaths(reducer).inject]).toEqual(['root', reducer.inject, reducer.inject]);
});
