// @vitest-environment jsdom
// Runs the named blocks of the pages on queries and entity tables, and the examples that their sentences give.
import '@angular/compiler';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ascending, descending, query, sum } from '@pathrx/query';
import { createEntityAdapter } from '@pathrx/query/entities';
import { StoreProvider } from '@pathrx/react';
import { createStore, cursor } from '@pathrx/store';
import { persist } from '@pathrx/store/persist';
import { act, cleanup, render } from '@testing-library/react';
import { createElement as h } from 'react';
import { afterAll, afterEach, expect, it, vi } from 'vitest';
import { fences, fileNameOf } from './pages';

const scratch = join(import.meta.dirname, '.queries');
const blocks = fences.filter((block) => /^docs\/(queries|entities|sorted)\.md$/.test(block.page) && fileNameOf(block));
const notRun = new Set(blocks.map(fileNameOf));

mkdirSync(scratch, { recursive: true });
for (const block of blocks) writeFileSync(join(scratch, fileNameOf(block)), block.code);
writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ compilerOptions: { jsx: 'react-jsx' } }));

function load(name) {
  notRun.delete(name);
  return import(/* @vite-ignore */ join(scratch, name));
}

const storeOf = (initial) => createStore((state = initial) => state);
const show = (store, element) => render(h(StoreProvider, { store }, element)).container;

afterEach(cleanup);
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it('WorstDelays shows a page of flights, worst first, and follows a change', async () => {
  const { WorstDelays } = await load('worst-delays.tsx');
  const flights = Object.fromEntries(Array.from({ length: 22 }, (_, delay) => [`F${delay}`, { delay }]));
  const store = storeOf({ flights });
  const page = show(store, h(WorstDelays, { page: 1 }));
  expect(page.innerHTML).toBe('<p>1</p><p>0</p>');
  act(() => cursor(store, ['flights', 'F0', 'delay']).set(99));
  expect(page.innerHTML).toBe('<p>2</p><p>1</p>');
});

it('StatusCount shows 0 before a group has rows, and after it has lost them', async () => {
  const { StatusCount } = await load('status-count.tsx');
  const store = storeOf({ issues: [{ status: 'open' }] });
  const page = show(store, h(StatusCount, { status: 'closed' }));
  const shown = [page.textContent];
  for (const status of ['closed', 'open']) {
    act(() => cursor(store, ['issues', 0, 'status']).set(status));
    shown.push(page.textContent);
  }
  expect(shown).toEqual(['0', '1', '0']);
});

it('the NgRx reducer adds a row', async () => {
  const { added, reducer } = await load('todos.reducer.ts');
  const todo = { id: 1, title: 'Write' };
  expect(reducer(undefined, added({ todo })).entities.toArray()).toEqual([[1, todo]]);
});

it('a saved { ids, entities } is migrated in the order of its ids', async () => {
  const entities = { 1: { id: 1, title: 'Write' }, 2: { id: 2, title: 'Read' } };
  const oldStore = storeOf({ todos: { ids: [], entities: {} } });
  persist(oldStore, { key: 'app', storage: () => window.localStorage });
  cursor(oldStore, ['todos']).set({ ids: [2, 1], entities });
  await vi.waitFor(() => expect(window.localStorage.getItem('app')).toContain('Read'));

  const { store } = await load('saved-todos.ts');
  expect([...store.getState().todos.entities.values()]).toEqual([entities[2], entities[1]]);
});

it('every named block has been run', () => {
  expect([...notRun]).toEqual([]);
});

it('the sum of ten rows of 0.1 is 1', () => {
  expect(query([]).aggregate({ total: sum((n) => n) })(Array(10).fill(0.1))).toEqual({ total: 1 });
});

it('each column has its own direction', () => {
  const sorted = query([]).orderBy((flight) => [flight.delay, flight.to], [descending, ascending]);
  const flights = [
    { delay: 1, to: 'A' },
    { delay: 2, to: 'C' },
    { delay: 2, to: 'B' },
  ];
  expect(sorted(flights).map(([, { to }]) => to)).toEqual(['B', 'C', 'A']);
});

it("a row that is updated to a later row's day stays before it, through firstInTies", () => {
  const adapter = createEntityAdapter({ sortComparer: (a, b) => a.due - b.due });
  const before = adapter.addMany(adapter.getInitialState(), [
    { id: 'A', due: 5 },
    { id: 'B', due: 1 },
  ]);
  const after = adapter.updateOne(before, { id: 'B', changes: { due: 5 } });
  expect([adapter.getSelectors().selectIds(after), [...after.firstInTies]]).toEqual([['B', 'A'], ['B']]);
});
