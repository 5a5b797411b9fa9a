import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { Map as IMap } from 'immutable';
import { describe, expect, it, vi } from 'vitest';
import { record, reduxLike } from '../../../test/support/recording';
import { derive, select } from './index';

describe('derive', () => {
  it('is a memoised function of the state, over keys, paths, functions and other derives', () => {
    const combine = vi.fn((...values) => values);
    const all = derive(['a', ['b', 'c'], (state) => state.get('a') * 10, derive(['a'], (a) => -a)], combine);
    const state = IMap({ a: 1, b: { c: 2 } });
    expect(all(state)).toEqual([1, 2, 10, -1]);
    expect(all(state.set('other', 1))).toBe(all(state));
    expect(combine).toHaveBeenCalledTimes(1);
  });

  it('runs once for a state, for all its subscribers and direct calls, never on mixed inputs', () => {
    const store = reduxLike({ n: 1 });
    const combine = vi.fn((n, double, [boxed]) => [n, double, boxed]);
    const diamond = derive(['n', derive(['n'], (n) => n * 2), (state) => [state.n]], combine);
    const [first, second] = [select(store, diamond), select(store, diamond)].map(record);
    store.set({ n: 2 });
    expect(first.values).toEqual([
      [1, 2, 1],
      [2, 4, 2],
    ]);
    expect(second.values[1]).toBe(first.values[1]);
    expect(diamond(store.getState())).toBe(first.values[1]);
    expect(combine).toHaveBeenCalledTimes(2);
  });

  it('does not run when its inputs come out the same', () => {
    const store = reduxLike({ n: 1 });
    const combine = vi.fn((isOdd) => ({ isOdd }));
    const { values } = record(select(store, derive([derive(['n'], (n) => n % 2 === 1)], combine)));
    store.set({ n: 3 });
    store.set({ n: 3, other: 1 });
    expect(values).toEqual([{ isOdd: true }]);
    expect(combine).toHaveBeenCalledTimes(1);
  });

  it('keeps a result for each store that it is used with', () => {
    const boxed = derive(['n', (state) => state.n], (n) => ({ n }));
    const stores = [reduxLike({ n: 1 }), reduxLike({ n: 2 })];
    const seen = stores.map((store) => record(select(store, boxed)));
    for (const store of stores) store.set({ ...store.getState(), other: 1 });
    expect(seen.map(({ values }) => values)).toEqual([[{ n: 1 }], [{ n: 2 }]]);
  });

  it('runs each layer of a deep diamond once', () => {
    const add = vi.fn((a, b) => a + b);
    const top = Array.from({ length: 40 }).reduce((below) => derive([below, below], add), 'n');
    const store = reduxLike({ n: 1 });
    const { values } = record(select(store, top));
    store.set({ n: 2 });
    expect([...values, top({ n: 3 })]).toEqual([2 ** 40, 2 ** 41, 3 * 2 ** 40]);
    expect(add).toHaveBeenCalledTimes(120);
  });

  it('sends its error to those who depend on it, and works again afterwards', () => {
    const store = reduxLike({ text: 'a' });
    const upper = derive(['text'], (text) => text.toUpperCase());
    const seen = [
      select(store, upper),
      select(
        store,
        derive([upper], (text) => text),
      ),
      select(store, 'text'),
    ].map(record);
    store.set({ text: null });
    expect(seen.map(({ errors }) => errors.length)).toEqual([1, 1, 0]);
    expect(() => upper(store.getState())).toThrow(TypeError);
    store.set({ text: 'b' });
    expect(record(select(store, upper)).values).toEqual(['B']);
  });

  it('stops reading its inputs after the last subscriber', () => {
    const store = reduxLike({ n: 1 });
    const input = vi.fn((state) => state.n);
    record(select(store));
    record(
      select(
        store,
        derive([derive([input], (n) => n)], (n) => n),
      ),
    ).stop();
    store.set({ n: 2 });
    expect(input).toHaveBeenCalledTimes(1);
  });

  it('is itself when called without arguments, to name a state type', () => {
    expect(derive()(['n'], (n) => n + 1)({ n: 1 })).toBe(2);
  });

  it('refuses bad arguments at once', () => {
    expect(() => derive('a', () => 1)).toThrow(/array of one or more selectors/);
    expect(() => derive([], () => 1)).toThrow(/array of one or more selectors/);
    expect(() => derive([undefined], () => 1)).toThrow(/selector to be a key/);
    expect(() => derive(['a'])).toThrow(/combiner to be a function/);
  });
});

it('keeps no state in memory, only its inputs and its result', async () => {
  setFlagsFromString('--expose-gc');
  const selectors = [derive(['n'], (n) => n), derive([(state) => state.n], (n) => n)];
  const trace = (() => {
    const state = { n: 1 };
    expect(selectors.map((selector) => selector(state))).toEqual([1, 1]);
    return new WeakRef(state);
  })();
  await new Promise((resolve) => setTimeout(resolve));
  runInNewContext('gc')();
  expect([trace.deref(), selectors.length]).toEqual([undefined, 2]);
});
