// The state of a small app, written with Redux Toolkit. `?store=toolkit` in the address chooses `configureStore`.
import { applyMiddleware, combineReducers, createStore, fromRedux, ofType, pathrx, runEffect } from '@pathrx/store';
import { configureStore, createEntityAdapter, createListenerMiddleware, createSlice } from '@reduxjs/toolkit';
import { createApi, fakeBaseQuery } from '@reduxjs/toolkit/query';
import { thunk } from 'redux-thunk';
import { map } from 'rxjs';

const TITLES = ['Emma', 'Ulysses'];

/** Redux Toolkit's checks stay on, but would also warn of a slow machine. */
const UNTIMED = { immutableCheck: { warnAfter: Infinity }, serializableCheck: { warnAfter: Infinity } };

const api = createApi({
  baseQuery: fakeBaseQuery(),
  endpoints: (build) => ({ book: build.query({ queryFn: async (id) => ({ data: { id, title: TITLES[id] } }) }) }),
});

const adapter = createEntityAdapter();
export const books = createSlice({
  name: 'books',
  initialState: adapter.getInitialState(),
  reducers: { shelved: adapter.addOne },
});

const log = createSlice({
  name: 'log',
  initialState: [],
  reducers: { noted: (state, { payload }) => void state.push(payload) },
});

export const selectCount = adapter.getSelectors((state) => state.books).selectTotal;
export const selectFirstRequest = api.endpoints.book.select(0);

/** Asks RTK Query for the next book. The listener shelves it, and the effect notes that. */
export const fetchNext = (store) => store.dispatch(api.endpoints.book.initiate(selectCount(store.getState()))).unwrap();

export function createAppStore() {
  const listener = createListenerMiddleware();
  listener.startListening({
    matcher: api.endpoints.book.matchFulfilled,
    effect: ({ payload }, { dispatch }) => void dispatch(books.actions.shelved(payload)),
  });

  const reducer = combineReducers({ books: books.reducer, log: log.reducer, api: api.reducer });
  const store =
    new URLSearchParams(location.search).get('store') === 'toolkit'
      ? fromRedux(
          configureStore({
            reducer,
            middleware: (defaults) => defaults(UNTIMED).prepend(listener.middleware).concat(api.middleware),
            enhancers: (defaults) => defaults().concat(pathrx()),
          }),
        )
      : createStore(reducer, applyMiddleware(listener.middleware, thunk, api.middleware));

  runEffect(store, (action$) =>
    action$.pipe(
      ofType(books.actions.shelved),
      map(({ payload }) => log.actions.noted(payload.title)),
    ),
  );
  return store;
}
