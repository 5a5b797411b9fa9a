// The selectors of real apps, written with the real libraries. Each must be right at every state, and soon stop running.
import { select, shallowEqual } from '@pathrx/select';
import { trackSelectors } from '@pathrx/select/tracked';
import { configureStore, createEntityAdapter, createSlice } from '@reduxjs/toolkit';
import { createApi } from '@reduxjs/toolkit/query';
import { fromJS, get as immutableGet, getIn, has, hasIn, Map, Record } from 'immutable';
import lodash from 'lodash';
import { createCachedSelector } from 're-reselect';
import { createSelector, createStructuredSelector, lruMemoize, weakMapMemoize } from 'reselect';
import * as reselect4 from 'reselect4';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { record, reduxLike } from '../support/recording';

afterEach(() => {
  vi.unstubAllEnvs();
  vi.restoreAllMocks();
});

const ids = Array.from({ length: 50 }, (_, i) => `id${i}`);
const rowsOf = (keys) => Object.fromEntries(keys.map((id) => [id, { id, n: 0 }]));

/** Each makes a state, and writes one row of it. */
const plain = {
  first: { books: { ids, entities: rowsOf(ids) }, ui: { id: 'id0' } },
  write: (state, id, row) => {
    const entities = row ? { ...state.books.entities, [id]: row } : lodash.omit(state.books.entities, id);
    return { ...state, books: { ...state.books, entities } };
  },
};
const immutable = {
  first: Map({ books: Map({ entities: Map(rowsOf(ids)) }), ui: fromJS({ id: 'id0' }) }),
  write: (state, id, row) =>
    row ? state.setIn(['books', 'entities', id], row) : state.removeIn(['books', 'entities', id]),
};
const recordRoot = { ...immutable, first: Record({ books: null, ui: null })(immutable.first) };

const entitiesOf = (state) => state.books.entities;
const idOf = (_, id) => id;
const byId = (entities, id) => entities[id];
const withId = (selector) => (state) => selector(state, 'id0');
const slice = createSlice({
  name: 'books',
  initialState: plain.first.books,
  reducers: {},
  selectors: { selectBook: (books, id) => books.entities[id] },
});

const idioms = {
  'a chain of properties': [plain, () => (state) => state.books.entities[state.ui.id]?.n],
  destructuring: [
    plain,
    () =>
      ({ books: { entities } }) =>
        entities.id0,
  ],
  in: [plain, () => (state) => 'id0' in state.books.entities],
  'reselect 5': [plain, () => withId(createSelector([entitiesOf, idOf], byId))],
  'reselect 5, making an object': [
    plain,
    () => withId(createSelector([(state, id) => entitiesOf(state)[id]], (row) => ({ ...row }))),
  ],
  'reselect 4': [plain, () => withId(reselect4.createSelector([entitiesOf, idOf], byId))],
  'reselect 4, making an object': [
    plain,
    () => withId(reselect4.createSelector([(state, id) => entitiesOf(state)[id]], (row) => ({ ...row }))),
  ],
  're-reselect': [plain, () => withId(createCachedSelector([entitiesOf, idOf], byId)(idOf))],
  'a structured selector': [plain, () => createStructuredSelector({ row: (state) => entitiesOf(state).id0 })],
  "an entity adapter's selectById": [
    plain,
    () => withId(createEntityAdapter().getSelectors((state) => state.books).selectById),
  ],
  "a slice's selector": [plain, () => withId(slice.selectors.selectBook)],
  "lodash's get": [plain, () => (state) => lodash.get(state, 'books.entities.id0.n', 'none')],
  "lodash's has": [plain, () => (state) => lodash.has(state, ['books', 'entities', 'id0'])],
  "lodash's memoize, on the state": [plain, () => lodash.memoize((state) => entitiesOf(state).id0)],
  'lruMemoize, on the state': [plain, () => lruMemoize((state) => entitiesOf(state).id0)],
  'weakMapMemoize, on the state': [plain, () => weakMapMemoize((state) => entitiesOf(state).id0)],
  'a new object with shallowEqual': [plain, () => (state) => ({ row: entitiesOf(state).id0 }), shallowEqual],
  "Immutable's getIn function on plain data": [plain, () => (state) => getIn(state, ['books', 'entities', 'id0'], 0)],
  "Immutable's getIn function": [immutable, () => (state) => getIn(state, ['books', 'entities', 'id0', 'n'], 'none')],
  "Immutable's hasIn function": [immutable, () => (state) => hasIn(state, ['books', 'entities', 'id0'])],
  "Immutable's get and has functions": [
    immutable,
    () => (state) => has(immutableGet(immutableGet(state, 'books'), 'entities'), 'id0'),
  ],
  "Immutable's getIn method": [
    immutable,
    () => (state) => state.getIn(['books', 'entities', state.getIn(['ui', 'id'])]),
  ],
  "Immutable's get and has methods": [immutable, () => (state) => state.get('books').get('entities').has('id0')],
  "a Record's fields": [recordRoot, () => (state) => state.books.getIn(['entities', 'id0'], null)],
  "an entity adapter's selector on a Record": [
    {
      first: Record({ books: null })(plain.first),
      write: (state, ...rest) => state.merge(plain.write(state.toObject(), ...rest)),
    },
    () => withId(createEntityAdapter().getSelectors((state) => state.books).selectById),
  ],
};

describe.each(['development', 'production'])('in %s', (mode) => {
  it.each(Object.keys(idioms))('%s', (name) => {
    vi.stubEnv('NODE_ENV', mode);
    const warn = vi.spyOn(console, 'warn');
    const [{ first, write }, make, comparator] = idioms[name];
    const [tracked, untracked] = [trackSelectors(reduxLike(first)), reduxLike(first)];
    const selector = vi.fn(make());
    const seen = record(select(tracked, selector, comparator));
    const expected = record(select(untracked, make(), comparator));
    const change = (id, row) => {
      const state = write(tracked.getState(), id, row);
      for (const source of [tracked, untracked]) source.set(state);
      expect(seen.values).toEqual(expected.values);
    };

    for (const row of [{ n: 1 }, undefined, { n: 2 }]) {
      for (const id of ids.slice(1, 6)) change(id, { n: 1 });
      selector.mockClear();
      for (const id of ids.slice(6, 31)) change(id, { n: 1 });
      // In development, a check runs it at every 20th state.
      expect(selector.mock.calls.length).toBeLessThanOrEqual(mode === 'production' ? 0 : 2);
      change('id0', row);
    }
    expect(seen.values.length).toBeGreaterThan(2);
    expect(warn).not.toHaveBeenCalled();
  });
});

it("runs a handful of an entity adapter's selectById for 1,000 rows when one is edited", () => {
  vi.stubEnv('NODE_ENV', 'production');
  const adapter = createEntityAdapter();
  const { selectById } = adapter.getSelectors((state) => state.books);
  const rows = Array.from({ length: 1000 }, (_, id) => ({ id, n: 0 }));
  const source = trackSelectors(reduxLike({ books: adapter.setAll(adapter.getInitialState(), rows) }));
  const counted = vi.fn(selectById);
  const seen = rows.map(({ id }) => record(select(source, (state) => counted(state, id))));
  const runs = rows.slice(0, 20).map(({ id }) => {
    counted.mockClear();
    source.set({ books: adapter.updateOne(source.getState().books, { id: 50 * id, changes: { n: 1 } }) });
    expect(seen[50 * id].values.map((row) => row.n)).toEqual([0, 1]);
    return counted.mock.calls.length;
  });
  // No dispatch records all the rows.
  expect(Math.max(...runs)).toBeLessThan(1300);
  expect(Math.max(...runs.slice(12))).toBeLessThanOrEqual(6);
});

it("runs RTK Query's selector of one entry only for that entry", async () => {
  vi.stubEnv('NODE_ENV', 'production');
  const api = createApi({
    baseQuery: (id) => ({ data: { id } }),
    endpoints: (build) => ({ book: build.query({ query: (id) => id }) }),
  });
  const store = trackSelectors(
    configureStore({
      reducer: { [api.reducerPath]: api.reducer },
      middleware: (defaults) => defaults().concat(api.middleware),
      enhancers: (defaults) => defaults({ autoBatch: false }),
    }),
  );
  const load = async (keys) => {
    for (const id of keys) await store.dispatch(api.endpoints.book.initiate(id));
  };
  await load(ids.slice(1));
  const selectBook = api.endpoints.book.select('id0');
  const selector = vi.fn(selectBook);
  const { values } = record(select(store, selector));
  await load(['a', 'b', 'c']);
  selector.mockClear();
  await load(['d', 'e', 'f']);
  expect(selector).not.toHaveBeenCalled();
  await load(['id0']);
  expect(values.map(({ status }) => status)).toEqual(['uninitialized', 'pending', 'fulfilled']);
  expect(values.at(-1)).toBe(selectBook(store.getState()));
});

describe('a hand-written cache with one slot', () => {
  function cacheOf(compute) {
    let input, result;
    return (next) => {
      if (next !== input) {
        input = next;
        result = compute(next);
      }
      return result;
    };
  }

  it.each([
    ['a short list', [1, 2, 3]],
    ['a table', ids],
  ])('over %s emits once, and is warned of never, while its slice and others change', (_, list) => {
    const warn = vi.spyOn(console, 'warn');
    const source = trackSelectors(reduxLike({ list, shop: { list, rows: [...ids] } }));
    const caches = [cacheOf((list) => list.filter(Boolean)), cacheOf((list) => ({ first: list[0] }))];
    const seen = caches.flatMap((cached) => [
      record(select(source, (state) => cached(state.list))),
      record(select(source, (state) => cached(state.shop.list))),
    ]);
    for (let n = 0; n < 100; n++) source.set({ list, shop: { list, rows: [...ids] } });
    expect(seen.map(({ values }) => values.length)).toEqual([1, 1, 1, 1]);
    expect(warn).not.toHaveBeenCalled();
  });
});

it('a closure over a table, memoised or not, sees the newest state', () => {
  const source = trackSelectors(reduxLike(plain.first));
  const seen = [
    createSelector([entitiesOf], (entities) => (id) => entities[id]),
    (state) => (id) => entitiesOf(state)[id],
  ].map((selector) => record(select(source, selector)));
  for (const id of ids.slice(0, 10)) {
    source.set({ ...source.getState() });
    source.set(plain.write(source.getState(), id, { n: 7 }));
    expect(seen.map(({ values }) => values.at(-1)(id).n)).toEqual([7, 7]);
  }
});
