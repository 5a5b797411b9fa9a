import * as toolkit from '@reduxjs/toolkit';

/** Both contenders have the same slice and store, but for the adapter. */
function createApp(createEntityAdapter, rows, sortComparer) {
  const adapter = createEntityAdapter({ sortComparer });
  const { addOne, addMany, removeOne, removeMany, setAll, updateOne } = adapter;
  const slice = toolkit.createSlice({
    name: 'todos',
    initialState: adapter.getInitialState({}, rows),
    reducers: { addOne, addMany, removeOne, removeMany, setAll, updateOne },
  });
  const store = toolkit.configureStore({ reducer: { todos: slice.reducer } });
  const selectors = adapter.getSelectors((state) => state.todos);
  const readIds = () => selectors.selectIds(store.getState());
  return { store, selectors, actions: slice.actions, dispatch: store.dispatch, readIds };
}

export const contenders = {
  async pathrx(rows, sortComparer) {
    const { createEntityAdapter } = await import('@pathrx/query/entities');
    const { select } = await import('@pathrx/select');
    const { store, selectors, ...app } = createApp(createEntityAdapter, rows, sortComparer);
    const watch = (selector, callback) => {
      const subscription = select(store, selector).subscribe(callback);
      return () => subscription.unsubscribe();
    };
    return {
      ...app,
      watchRow: (id, callback) => watch(['todos', 'entities', id], callback),
      watchIds: (callback) => watch(selectors.selectIds, callback),
    };
  },

  Toolkit(rows, sortComparer) {
    const { store, selectors, ...app } = createApp(toolkit.createEntityAdapter, rows, sortComparer);
    /** What `useSelector` does, without React. */
    const watch = (selector, callback) => {
      let last = selector(store.getState());
      callback(last);
      return store.subscribe(() => {
        const next = selector(store.getState());
        if (next === last) return;
        last = next;
        callback(next);
      });
    };
    return {
      ...app,
      watchRow: (id, callback) => watch((state) => selectors.selectById(state, id), callback),
      watchIds: (callback) => watch(selectors.selectIds, callback),
    };
  },
};
