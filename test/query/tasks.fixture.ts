import { count, query } from '@pathrx/query';
import { configureStore, createEntityAdapter, createSlice } from '@reduxjs/toolkit';
import { vi } from 'vitest';

const adapter = createEntityAdapter();
const tasks = (size) => Array.from({ length: size }, (_, id) => ({ id, status: id % 2 ? 'open' : 'done' }));

/** A Redux Toolkit entity table, which Immer freezes deeply. */
export const { reducer: tasksReducer, actions } = createSlice({
  name: 'tasks',
  initialState: adapter.getInitialState({ filter: '' }, tasks(6)),
  reducers: {
    moved: (state, { payload: [id, status] }) => adapter.updateOne(state, { id, changes: { status } }),
    typed: (state, { payload }) => ({ ...state, filter: payload }),
  },
});

export const move = (id, status) => actions.moved([id, status]);

export const toolkitStore = (options) => configureStore({ reducer: tasksReducer, ...options });

/** New queries, and a spy on the function that groups their rows. */
export function taskQueries() {
  const statusOf = vi.fn((task) => {
    if (task.status === 'bad') throw new Error('no such status');
    return task.status;
  });
  const all = query('entities');
  const perStatus = all.groupBy(statusOf).aggregate({ tasks: count() });
  return { statusOf, perStatus, busiest: perStatus.orderBy(({ tasks }) => -tasks) };
}
