// What one edit of a large table costs, in calls of the app's functions.
import { count, query } from '@pathrx/query';
import { createEntityAdapter } from '@pathrx/query/entities';
import { trackSelectors } from '@pathrx/select/tracked';
import { createStore } from '@pathrx/store';
import { describe, expect, it, vi } from 'vitest';
import { byDue, SORTINGS, todosUpTo } from './todos.fixture';

const SIZE = 2000;

const EDITS = [
  ['updateOne', { id: 500, changes: { due: 0 } }],
  ['updateOne', { id: 600, changes: { due: 150 } }],
  ['upsertOne', { id: 700, due: 7 }],
  ['setOne', { id: 800, due: 8 }],
  ['removeOne', 900],
  ['addOne', { id: 900, due: 9 }],
];

function storeWith(sortComparer, rows = todosUpTo(SIZE)) {
  const adapter = createEntityAdapter({ sortComparer });
  const store = createStore((state = { todos: adapter.getInitialState({}, rows) }, action) =>
    action.type in adapter ? { todos: adapter[action.type](state.todos, action) } : state,
  );
  /** How often each of the edits calls a function. */
  const callsOf = (spy, edits = EDITS) =>
    edits.map(([type, payload]) => {
      spy.mockClear();
      store.dispatch({ type, payload });
      return spy.mock.calls.length;
    });
  return { store, callsOf, ...adapter.getSelectors((state) => state.todos) };
}

describe.each(SORTINGS)('an edit of a table that is %s', (_, sortComparer) => {
  it('makes the paths read one row', () => {
    const read = vi.fn();
    const rows = todosUpTo(SIZE).map((row) => Object.defineProperty(row, 'title', { get: () => read(row.id) }));
    const { store, callsOf } = storeWith(sortComparer, rows);
    const emitted = vi.fn();
    for (const { id } of rows) {
      store.select(['todos', 'entities', id]).subscribe(emitted);
      store.select(['todos', 'entities', id, 'title']).subscribe();
    }
    expect(read).toHaveBeenCalledTimes(SIZE);
    read.mockClear();
    expect(callsOf(emitted)).toEqual(EDITS.map(() => 1));
    expect(read).not.toHaveBeenCalled();
  });

  it.each([
    ['number', Number],
    ['string', String],
  ])('runs the tracked selectById of few rows, by %s', (_, spell) => {
    // Development builds also run some waiting selectors, to check them.
    vi.stubEnv('NODE_ENV', 'production');
    const { store, callsOf, selectById, selectIds } = storeWith(sortComparer);
    trackSelectors(store);
    const run = vi.fn(selectById);
    const shown = [];
    for (let id = 0; id < SIZE; id++)
      store.select((state) => run(state, spell(id))).subscribe((row) => (shown[id] = row));
    store.select(selectIds).subscribe();
    // Each dispatch records what a share of the selectors read.
    for (let due = 1; due <= 20; due++) store.dispatch({ type: 'updateOne', payload: { id: 0, changes: { due } } });
    expect(Math.max(...callsOf(run))).toBeLessThan(10);
    expect(shown).toEqual(shown.map((_, id) => store.getState().todos.entities.get(id)));
    vi.unstubAllEnvs();
  });

  it('shows a query one row', () => {
    const { store, callsOf } = storeWith(sortComparer);
    const isSoon = vi.fn((row) => row.due < 10);
    let total;
    const soon = query()(['todos', 'entities']).where(isSoon).aggregate({ rows: count() });
    store.select(soon).subscribe(({ rows }) => (total = rows));
    expect(Math.max(...callsOf(isSoon))).toBeLessThanOrEqual(2);
    expect(total).toBe(store.getState().todos.entities.count((row) => row.due < 10));
  });
});

describe('the comparer', () => {
  it('is called at most once by a reducer', () => {
    const comparer = vi.fn(byDue);
    expect(storeWith(comparer).callsOf(comparer)).toEqual([1, 1, 1, 0, 0, 0]);
  });

  it.each([
    ['few rows tie', byDue],
    ['half the rows tie', (a, b) => Number(a.due >= 100) - Number(b.due >= 100)],
  ])('is called for two searches by selectIds and selectAll together, where %s', (_, compare) => {
    const comparer = vi.fn(compare);
    const { store, callsOf, selectAll, selectIds } = storeWith(comparer);
    store.select(selectIds).subscribe();
    store.select(selectAll).subscribe();
    expect(Math.max(...callsOf(comparer))).toBeLessThan(2 * Math.log2(SIZE) + 6);
  });
});
