import { expect, it, vi } from 'vitest';
import { record, reduxLike } from '../../../../test/support/recording';
import { within } from '.';
import { derive, select } from '../index';

it('roots keys, functions and derives at a path, and runs them only when that branch changes', () => {
  const store = reduxLike({ a: { n: 1 }, b: { n: 5 } });
  const read = vi.fn((branch) => branch.n);
  const double = derive(['n'], (n) => n * 2);
  const selectors = [
    within(['a'], 'n'),
    within(['a'], read),
    within(['a'], double),
    within(['b'], double),
    within(['b', 'n']),
  ];
  const seen = selectors.map((selector) => record(select(store, selector)));
  store.set({ ...store.getState(), b: { n: 6 } });
  expect(seen.map(({ values }) => values)).toEqual([[1], [1], [2], [10, 12], [5, 6]]);
  expect(read).toHaveBeenCalledTimes(1);
  expect(selectors.map((selector) => selector(store.getState()))).toEqual([1, 1, 2, 12, 6]);
});
