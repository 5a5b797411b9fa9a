import { Map } from 'immutable';
import { expect, it, vi } from 'vitest';
import { derive, select } from '..';
import { record, reduxLike } from '../../../../test/support/recording';
import { indexable, partsOf } from '.';

it('wakes only the parts that changed, and lets go with the last', () => {
  const source = reduxLike({ rows: Map({ a: 1, b: 2 }) });
  const close = vi.fn();
  const read = vi.fn((state) => state.rows);
  const partAt = partsOf(indexable(read, ['rows'], () => ({ combine: ([rows]) => rows, close })));
  const [a, b] = ['a', 'b'].map((key) => record(select(source, partAt(key))));
  source.set({ rows: Map({ a: 1, b: 3 }) });
  expect([a.values, b.values]).toEqual([[1], [2, 3]]);
  expect(read).not.toHaveBeenCalled();
  expect(partAt('b')(source.getState())).toBe(3);
  a.stop();
  expect(close).not.toHaveBeenCalled();
  b.stop();
  expect([close.mock.calls.length, source.listeners.size]).toEqual([1, 0]);
});

it('never combines a part with a state that it does not belong to', () => {
  const source = reduxLike({ n: 1 });
  const doubled = partsOf(derive(['n'], (n) => ({ value: 2 * n })))('value');
  const combine = vi.fn((n, twice) => ({ value: n + twice }));
  const { values } = record(select(source, partsOf(derive(['n', doubled], combine))('value')));
  source.set({ n: 2 });
  expect(values).toEqual([3, 6]);
  expect(combine.mock.calls.join(' ')).toBe('1,2 2,4');
});
