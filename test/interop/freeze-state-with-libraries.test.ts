import { SortedMap } from '@pathrx/sorted';
import { compose, createStore, freezeState, subStore } from '@pathrx/store';
import { autoBatchEnhancer, configureStore, createNextState, SHOULD_AUTOBATCH } from '@reduxjs/toolkit';
import { expect, it } from 'vitest';

const applying = (state, { change }) => (change ? change(state) : state);
const frozenStore = (state) => createStore(applying, state, freezeState());
const change = (store, change, meta) => store.dispatch({ type: 'change', change, meta });

it('leaves a SortedMap and Immer working, and freezes what they add', () => {
  const store = frozenStore({ sorted: SortedMap([[2, {}]]), plain: { rows: [{}] } });
  change(store, ({ sorted, plain }) => ({
    sorted: sorted.set(1, {}),
    plain: createNextState(plain, (draft) => void draft.rows.push({})),
  }));
  const { sorted, plain } = store.getState();
  expect([...sorted.values(), ...plain.rows].map(Object.isFrozen)).toEqual([true, true, true, true]);
  expect([Object.isFrozen(sorted), typeof sorted.hashCode()]).toEqual([false, 'number']);
});

it("freezes a sub-store's state, an auto-batched one, and a Redux Toolkit store's", () => {
  const store = createStore(applying, {}, compose(freezeState(), autoBatchEnhancer()));
  expect(Object.isFrozen(subStore(store, 'a', (state = {}) => state, { actions: 'all' }).getState())).toBe(true);
  change(store, () => ({ late: {} }), { [SHOULD_AUTOBATCH]: true });
  const foreign = configureStore({
    reducer: (state = { a: {} }) => state,
    enhancers: (all) => all().concat(freezeState()),
  });
  expect([store.getState().late, foreign.getState().a].map(Object.isFrozen)).toEqual([true, true]);
});
