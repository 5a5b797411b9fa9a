import { createStore, cursor, freezeState, fromRedux, ofType, runEffect, withPaths } from '../index';
import { List } from 'immutable';
import { legacy_createStore } from 'redux';
import { map, of } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { launch, memory, settle, slow, storedIn, useFakeTimeouts } from './apps.test.support';
import { add, counter } from '../../../../test/support/counter';

useFakeTimeouts();

const defaults = () => ({ n: 0, rows: List(), tags: new Set() });
const total = (state = defaults(), action) => ({ ...state, n: counter(state.n, action) });

async function filled() {
  const storage = memory();
  const store = createStore(total);
  launch(storage, undefined, {}, store);
  await settle();
  cursor(store, []).set({ n: 10, rows: List([{ id: 1 }]), tags: new Set(['a']) });
  await settle();
  return storage;
}

describe.each([
  ['a synchronous storage', (storage) => storage],
  ['a slow storage', (storage) => slow(storage)],
])('with %s', (_, wrap) => {
  it.each([
    ['createStore', () => createStore(total)],
    ['fromRedux', () => fromRedux(legacy_createStore(withPaths(total)))],
  ])('a start-up action reaches an effect that starts after persist, once, on %s', async (_, create) => {
    const storage = await filled();
    const store = create();
    runEffect(store, () => of({ type: 'ping' }));
    launch(wrap(storage), undefined, {}, store);
    runEffect(store, (action$) =>
      action$.pipe(
        ofType('ping'),
        map(() => add(1)),
      ),
    );
    await settle();
    expect(store.getState().n).toBe(11);
  });

  it('freezeState freezes what is restored, and changes are still saved', async () => {
    const storage = await filled();
    const store = createStore(total, freezeState());
    launch(wrap(storage), undefined, {}, store);
    await settle();
    cursor(store, 'tags').merge(['b']);
    await settle();
    const { rows, tags } = store.getState();
    expect([rows.first(), tags].map(Object.isFrozen)).toEqual([true, true]);
    expect(storedIn(storage).tags).toEqual(new Set(['a', 'b']));
  });
});
