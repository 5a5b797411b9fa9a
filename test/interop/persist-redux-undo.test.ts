import { combineReducers, createStore } from '@pathrx/store';
import undoable, { ActionCreators } from 'redux-undo';
import { describe, expect, it } from 'vitest';
import {
  launch,
  memory,
  settle,
  slow,
  stubChannels,
  useFakeTimeouts,
} from '../../packages/store/src/persist/apps.test.support';
import { add, counter } from '../support/counter';

useFakeTimeouts();

const drawing = (state = { lines: [] }, { type, line }) =>
  type === 'drew' ? { lines: [...state.lines, line] } : state;
const makeStore = () => createStore(combineReducers({ drawing: undoable(drawing), n: counter }));
const historyOf = (app) => {
  const { past, present, future } = app.state().drawing;
  return [past, [present], future].map((states) => states.map(({ lines }) => lines.join('')));
};

function draw(app) {
  for (const line of 'abc') app.store.dispatch({ type: 'drew', line });
  app.store.dispatch(ActionCreators.undo());
}
const DRAWN = [['', 'a'], ['ab'], ['abc']];

describe("redux-undo's history", () => {
  it.each([
    ['before persist', (storage, store) => (store.dispatch(add(1)), launch(storage, null, {}, store))],
    ['during a slow read', (storage, store) => [launch(slow(storage), null, {}, store), store.dispatch(add(1))][0]],
  ])('is restored as it was saved, after an action %s', async (_, start) => {
    const storage = memory();
    draw(launch(storage, null, {}, makeStore()));
    await settle();
    const app = start(storage, makeStore());
    await settle();
    app.store.dispatch(add(1));
    expect([historyOf(app), app.errors]).toEqual([DRAWN, []]);
  });

  it('reaches a synced tab as it is', async () => {
    stubChannels();
    const storage = memory();
    const [a, b] = [0, 1].map(() => launch(storage, null, { sync: true }, makeStore()));
    b.store.dispatch(add(1));
    draw(a);
    await settle();
    expect([a, b].map(historyOf)).toEqual([DRAWN, DRAWN]);
  });
});
