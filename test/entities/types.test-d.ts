import { createAction, createReducer, on, props } from '@ngrx/store';
import { query } from '@pathrx/query';
import { createEntityAdapter, type EntityAdapter, type EntityState, type Update } from '@pathrx/query/entities';
import { getIn } from '@pathrx/select';
import { createAsyncThunk, createSlice, type PayloadAction } from '@reduxjs/toolkit';
import type { OrderedMap } from 'immutable';
import { expectTypeOf, it } from 'vitest';

type Todo = { id: number; title: string; tags: readonly string[] };
type Book = { isbn: string };

const adapter = createEntityAdapter<Todo>({ sortComparer: (a, b) => a.title.localeCompare(b.title) });
const initialState = adapter.getInitialState({ page: 1 });
declare const todo: Todo;

it('infers the id from the row, or from selectId', () => {
  expectTypeOf(adapter).toEqualTypeOf<EntityAdapter<Todo, number>>();
  expectTypeOf(createEntityAdapter({ selectId: (book: Book) => book.isbn })).toEqualTypeOf<
    EntityAdapter<Book, string>
  >();
  // @ts-expect-error A book has no id.
  createEntityAdapter<Book>();
});

it('keeps the extra state, and checks the arguments', () => {
  expectTypeOf(adapter.addOne(initialState, todo)).toEqualTypeOf<EntityState<Todo, number> & { page: number }>();
  expectTypeOf(adapter.removeMany(initialState, { where: { title: '' } }).page).toEqualTypeOf<number>();
  // @ts-expect-error The title is a string.
  adapter.updateOne(initialState, { id: 1, changes: { title: 1 } });
  // @ts-expect-error The id is a number.
  adapter.removeOne(initialState, 'a');
  // @ts-expect-error The state comes first.
  adapter.addOne(todo, initialState);
  // @ts-expect-error This is another table.
  adapter.removeAll({} as EntityState<Book, number>);
});

it('gives createSlice the types of the payloads, and takes its drafts', () => {
  const load = createAsyncThunk('load', async () => [todo]);
  const { addOne, updateOne, removeMany, removeAll } = adapter;
  const { selectAll, selectIds } = adapter.getSelectors();
  const slice = createSlice({
    name: 'todos',
    initialState,
    reducers: {
      addOne,
      updateOne,
      removeMany,
      removeAll,
      copied(state, action: PayloadAction<number>) {
        adapter.addOne(state, { ...state.entities.get(action.payload)!, id: 2 });
        state.page = selectIds(state).length;
      },
      replaced: (state, action: PayloadAction<Todo[]>) => adapter.setAll(state, action),
      reset: () => initialState,
    },
    extraReducers: (builder) => builder.addCase(load.fulfilled, adapter.setAll),
    selectors: { selectAll },
  });
  expectTypeOf(slice.actions.addOne).parameter(0).toEqualTypeOf<Todo>();
  expectTypeOf(slice.actions.updateOne).parameter(0).toEqualTypeOf<Update<Todo, number>>();
  expectTypeOf(slice.actions.removeMany).parameter(0).toEqualTypeOf<readonly number[]>();
  expectTypeOf(slice.actions.removeAll().payload).toEqualTypeOf<undefined>();
  expectTypeOf(slice.selectors.selectAll({ todos: initialState })).toEqualTypeOf<Todo[]>();
});

it("fits NgRx's on", () => {
  const added = createAction('added', props<{ todo: Todo }>());
  const reducer = createReducer(
    initialState,
    on(added, (state, action) => adapter.addOne(state, action.todo)),
  );
  expectTypeOf(reducer).returns.toEqualTypeOf<typeof initialState>();
});

it('types selectors, paths and queries', () => {
  const state = { todos: initialState };
  const selectors = adapter.getSelectors((root: typeof state) => root.todos);
  expectTypeOf(selectors.selectIds(state)).toEqualTypeOf<number[]>();
  expectTypeOf(selectors.selectById(state, 1)).toEqualTypeOf<Todo | undefined>();
  expectTypeOf(selectors.selectEntities(state)).toEqualTypeOf<OrderedMap<number, Todo>>();
  expectTypeOf(getIn(state, ['todos', 'entities', 1, 'title'])).toEqualTypeOf<string | undefined>();
  query<typeof state>()(['todos', 'entities']).where((row) => expectTypeOf(row).toEqualTypeOf<Todo>());
});
