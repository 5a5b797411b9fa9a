import { configureStore, createEntityAdapter, createSlice } from '@reduxjs/toolkit';
import { createApi, fetchBaseQuery } from '@reduxjs/toolkit/query/react';
import { useDispatch, useSelector } from 'react-redux';

export interface Book {
  id: number;
  title: string;
  votes: number;
}

export const api = createApi({
  baseQuery: fetchBaseQuery({ baseUrl: '/' }),
  endpoints: (build) => ({ books: build.query<Book[], void>({ query: () => 'books.json' }) }),
});

const adapter = createEntityAdapter<Book>();

export const books = createSlice({
  name: 'books',
  initialState: adapter.getInitialState(),
  reducers: { changed: adapter.updateOne },
  extraReducers: (builder) => builder.addMatcher(api.endpoints.books.matchFulfilled, adapter.setAll),
});

export const store = configureStore({
  reducer: { books: books.reducer, [api.reducerPath]: api.reducer },
  middleware: (defaults) => defaults().concat(api.middleware),
});

export type State = ReturnType<typeof store.getState>;

export const { selectAll, selectById } = adapter.getSelectors((state: State) => state.books);
export const useAppSelector = useSelector.withTypes<State>();
export const useAppDispatch = useDispatch.withTypes<typeof store.dispatch>();
