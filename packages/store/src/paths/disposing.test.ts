import { expect, it } from 'vitest';
import { add, counter } from '../../../../test/support/counter';
import { record } from '../../../../test/support/recording';
import { createStore, cursor, subStore } from '../index';

const keep = (state = {}) => state;

it('a sub-store that is disposed in a batch gives its last state and its actions, and then completes', () => {
  const store = createStore(keep);
  const outer = subStore(store, 'outer', keep);
  const local = subStore(outer, 'n', counter);
  const seen = [local.state$, local.select((n) => n > 5), local.select(undefined, () => true), local.action$].map(
    record,
  );
  store.batch(() => {
    local.dispatch(add(1));
    local.dispatch(add(1));
    outer.dispose();
    cursor(store, 'outer').remove();
  });
  expect(seen.map(({ values }) => values)).toEqual([[0, 2], [false], [0], [add(1), add(1)]]);
  expect(seen.every(({ isComplete }) => isComplete)).toBe(true);
  expect(record(local.state$)).toMatchObject({ values: [], isComplete: true });
});

it('repeats nothing if the batch did not change it', () => {
  const store = createStore(keep);
  const local = subStore(store, 'n', counter);
  const seen = record(local.select((n) => ({ n })));
  store.batch(() => {
    cursor(store, 'other').set(1);
    local.dispose();
  });
  expect(seen).toMatchObject({ values: [{ n: 0 }], isComplete: true });
});

it('is not shown its own removal by the subscriber that disposes it', () => {
  const store = createStore(keep);
  const local = subStore(store, 'row', (state = { name: 'a' }) => state);
  store.select('row').subscribe((row) => row || local.dispose());
  const seen = record(local.select((row) => row.name));
  cursor(store, 'row').remove();
  expect(seen).toMatchObject({ values: ['a'], errors: [], isComplete: true });
});
