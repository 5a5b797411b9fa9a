import { List, Map } from 'immutable';
import { config } from 'rxjs';
import { describe, expect, it, vi } from 'vitest';
import { counter } from '../../../../test/support/counter';
import { record } from '../../../../test/support/recording';
import { applyMiddleware, combineReducers, createStore, cursor, withPaths } from '../index';

const keep = (state = { user: { name: 'Ada', tags: ['a'] } }) => state;

function writeAll(store) {
  const user = cursor(store, ['user']);
  user.at('name').set('Alan');
  user.at(['visits']).update((n = 0) => n + 1);
  user.merge({ city: 'London' });
  user.mergeDeep({ tags: ['b'] });
  cursor(store, []).mergeDeep({ user: { tags: ['c'] } }, { lists: 'index' });
  user.at('city').remove();
}
const written = { user: { name: 'Alan', tags: ['c', 'b'], visits: 1 } };

describe('a cursor', () => {
  it.each(['merge', 'mergeDeep'])('names its path in an error of %s', (method) => {
    const user = cursor(createStore(keep), ['user']);
    expect(() => user.at('name')[method]({})).toThrow(
      'pathrx: at ["user", "name"], expected to merge into a collection',
    );
    expect(() => user[method](5)).toThrow('pathrx: at ["user"], expected an object or a collection to merge in');
  });

  it('makes each write one plain action, which middleware sees and a log replays', () => {
    const log = [];
    const store = createStore(
      keep,
      applyMiddleware(() => (next) => (action) => (log.push(action), next(action))),
    );
    writeAll(store);
    expect([store.getState(), log.length]).toEqual([written, 6]);

    const saved = JSON.parse(JSON.stringify(log));
    expect(saved).toStrictEqual(log);
    const replay = createStore(keep);
    saved.forEach((action) => replay.dispatch(action));
    expect(replay.getState()).toEqual(written);
    expect(saved.reduce(withPaths(keep), undefined)).toEqual(written);
  });

  it('writes once on a store that has withPaths too, and after replaceReducer', () => {
    const store = createStore(withPaths(keep));
    writeAll(store);
    store.replaceReducer(keep);
    cursor(store, 'extra').set(1);
    expect(store.getState()).toEqual({ ...written, extra: 1 });
  });

  it.each([
    ['reports a write that is passed over', (reducer) => reducer, 1, undefined],
    ['works with withPaths', withPaths, 0, 1],
  ])('after an enhancer has replaced the reducer, %s', (_, wrap, reports, value) => {
    vi.useFakeTimers();
    const reported = (config.onUnhandledError = vi.fn());
    const injecting = (create) => (reducer) => {
      const inner = create(reducer);
      return { ...inner, inject: () => inner.replaceReducer(wrap(keep)) };
    };
    const store = createStore(keep, injecting);
    store.batch(() => writeAll(store));
    store.inject();
    cursor(store, 'late').set(1);
    vi.runAllTimers();
    vi.useRealTimers();
    config.onUnhandledError = null;
    expect(reported.mock.calls.map(([error]) => error.message)).toEqual(
      Array(reports).fill(expect.stringContaining('withPaths(reducer)')),
    );
    expect(store.getState().late).toBe(value);
  });

  it('reads and selects below its path', () => {
    const store = createStore(keep);
    const user = cursor(store, 'user');
    const selector = vi.fn(({ name }) => name);
    const seen = [user.select('name'), user.select(selector), user.at('name').select()].map(record);
    cursor(store, 'other').set(1);
    user.merge({ name: 'Alan' });
    expect(seen.map(({ values }) => values)).toEqual(Array(3).fill(['Ada', 'Alan']));
    expect([selector.mock.calls.length, user.at(['tags', 0]).getState()]).toEqual([2, 'a']);
  });

  it("merges into a missing value as into an empty one of its parent's sort", () => {
    vi.spyOn(console, 'warn').mockImplementationOnce(() => {});
    const store = createStore(() => undefined);
    store.replaceReducer((state = { map: Map({ list: List([null]) }) }) => state);
    cursor(store, ['map', 'list', 0]).merge({ a: 1 });
    cursor(store, ['plain', 'deep']).mergeDeep({ a: 1 });
    expect(store.getState().map.equals(Map({ list: List([Map({ a: 1 })]) }))).toBe(true);
    expect(store.getState().plain).toStrictEqual({ deep: { a: 1 } });
  });

  it('keeps the same state for a write that changes nothing', () => {
    const store = createStore(keep);
    const before = store.getState();
    cursor(store, ['user', 'name']).set('Ada');
    cursor(store, ['missing', 'deep']).update((value) => value);
    cursor(store, ['missing', 'deep']).remove();
    expect(store.getState()).toBe(before);
  });

  it('lets the root reducer restore the default of what it removed', () => {
    const store = createStore(combineReducers({ count: counter }), { count: 5 });
    cursor(store, 'count').remove();
    expect(store.getState()).toEqual({ count: 0 });
  });

  it('throws for a write that cannot be made, and leaves the state', () => {
    const store = createStore(keep);
    const before = store.getState();
    expect(() => cursor(store, ['user', 'name', 'first']).set(1)).toThrow(/cannot write \["user", "name", "first"\]/);
    expect(() => cursor(store, 'user').update({})).toThrow(/update's argument to be a function/);
    expect(() => cursor(store)).toThrow(/a key or an array of keys/);
    expect(() => cursor({}, [])).toThrow(/expected a Redux store/);
    expect(store.getState()).toBe(before);
  });
});
