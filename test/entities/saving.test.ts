import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createEntityAdapter } from '@pathrx/query/entities';
import { createStore } from '@pathrx/store';
import { persist } from '@pathrx/store/persist';
import { transformSync } from 'esbuild';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { memory } from '../../packages/store/src/persist/apps.test.support';
import { fences, fileNameOf } from '../docs/pages';
import { SORTINGS } from './todos.fixture';

const rowsOf = (dueById) => Object.entries(dueById).map(([id, due]) => ({ id, due }));

afterEach(() => vi.unstubAllGlobals());

describe.each(SORTINGS)('a saved table that is %s', (_, sortComparer) => {
  function launch(storage, rows) {
    const adapter = createEntityAdapter({ sortComparer });
    const store = createStore((state = adapter.getInitialState({}, rows), action) =>
      action.type in adapter ? adapter[action.type](state, action) : state,
    );
    const errors = [];
    const saved = persist(store, { key: 'app', storage, onError: (error) => errors.push(error) });
    const { selectIds } = adapter.getSelectors();
    return {
      saved,
      errors,
      ids: () => selectIds(store.getState()).join(''),
      call: (type, payload) => store.dispatch({ type, payload }),
    };
  }

  it.each([
    ['empty', undefined],
    ['the first rows', rowsOf({ a: 0, b: 1, c: 1, d: 2 })],
  ])('comes back in its order, ties included, if the default is %s', async (_, defaults) => {
    const storage = memory();
    const first = launch(storage, defaults);
    first.call('addMany', rowsOf({ a: 0, b: 1, c: 1, d: 2 }));
    first.call('updateOne', { id: 'a', changes: { due: 1 } });
    first.call('updateOne', { id: 'd', changes: { due: 0 } });
    first.call('updateOne', { id: 'd', changes: { due: 1 } });
    first.call('removeOne', 'b');
    first.call('addOne', { id: 'b', due: 1 });
    await first.saved.flush();
    const second = launch(storage, defaults);
    await second.saved.ready;
    expect([first.ids(), second.ids()]).toEqual(sortComparer ? ['dacb', 'dacb'] : ['acdb', 'acdb']);
    expect(second.errors).toEqual([]);
  });

  it('has the edits of two tabs, in the same order in both', async () => {
    const storage = memory();
    const left = launch(storage);
    left.call('addMany', rowsOf({ a: 0, b: 0, c: 1 }));
    await left.saved.flush();
    const right = launch(storage);
    await right.saved.ready;
    left.call('updateOne', { id: 'a', changes: { due: 1 } });
    right.call('updateOne', { id: 'b', changes: { due: 1 } });
    right.call('addOne', { id: 'd', due: 1 });
    await left.saved.flush();
    await right.saved.flush();
    await left.saved.reload();
    await right.saved.reload();
    expect(left.ids()).toMatch(/^(ab|ba)cd$/);
    expect(right.ids()).toBe(left.ids());
    expect([...left.errors, ...right.errors]).toEqual([]);
  });
});

it("the manual's migrate takes in a table that was saved as { ids, entities }", async () => {
  const storage = memory();
  const entities = { 1: { id: 1, title: 'a' }, 2: { id: 2, title: 'b' } };
  const old = createStore(
    (state = { todos: { ids: [], entities: {}, filter: 'all' } }, action) => action.state ?? state,
  );
  const saved = persist(old, { key: 'app', storage });
  old.dispatch({ type: 'set', state: { todos: { ids: [2, 1], entities, filter: 'open' } } });
  await saved.stop();

  vi.stubGlobal('window', { localStorage: storage });
  const { code } = fences.find((block) => block.page === 'docs/entities.md' && fileNameOf(block) === 'saved-todos.ts');
  const scratch = mkdtempSync(join(import.meta.dirname, '.manual-'));
  const file = join(scratch, 'saved-todos.js');
  writeFileSync(file, transformSync(code, { loader: 'ts' }).code);
  const { store } = await import(/* @vite-ignore */ file).finally(() => rmSync(scratch, { recursive: true }));

  const { todos } = store.getState();
  expect(createEntityAdapter().getSelectors().selectAll(todos)).toEqual([entities[2], entities[1]]);
  expect(todos).toEqual({ entities: todos.entities, filter: 'open' });
});
