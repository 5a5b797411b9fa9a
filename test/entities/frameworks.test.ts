import '@angular/compiler';
import { createEnvironmentInjector, Injector, ɵINJECTOR_SCOPE as INJECTOR_SCOPE } from '@angular/core';
import { createAction, createReducer, on, props, provideStore, Store } from '@ngrx/store';
import { createEntityAdapter } from '@pathrx/query/entities';
import { createStore, freezeState } from '@pathrx/store';
import { enableMapSet, isDraft, produce } from 'immer';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { toolkits } from '../support/toolkits';
import { byDue, todosUpTo } from './todos.fixture';

const adapter = createEntityAdapter({ sortComparer: byDue });
const { selectAll, selectById, selectIds, selectTotal } = adapter.getSelectors();
const postponed = { id: 1, changes: { due: 2 } };
const initialWith = (extra) =>
  adapter.getInitialState(extra, [
    { id: 1, due: 1 },
    { id: 2, due: 2 },
  ]);

afterEach(() => vi.restoreAllMocks());

describe.each(toolkits)('with %s', (_, toolkit) => {
  const sliceWith = (reducers, extra) =>
    toolkit.createSlice({ name: 'todos', initialState: initialWith(extra), reducers });
  const reduce = (edit, extra) => {
    const { reducer, actions } = sliceWith({ edit }, extra);
    return reducer(undefined, actions.edit());
  };

  it('a method is a case reducer', () => {
    const { reducer, actions } = sliceWith({ added: adapter.addOne, cleared: adapter.removeAll }, { page: 1 });
    const state = reducer(undefined, actions.added({ id: 3, due: 0 }));
    expect(Object.isFrozen(state)).toBe(true);
    expect(selectIds(state)).toEqual([3, 1, 2]);
    expect(reducer(state, actions.cleared())).toEqual(adapter.getInitialState({ page: 1 }));
  });

  it('selectors see each change to a draft', () => {
    const state = reduce((draft) => {
      draft.before = selectIds(draft);
      adapter.addOne(draft, { id: 3, due: 0 });
      adapter.removeOne(draft, 2);
      draft.after = [selectIds(draft), selectTotal(draft), selectById(draft, 3)];
    });
    expect([state.before, state.after]).toEqual([
      [1, 2],
      [[3, 1], 2, { id: 3, due: 0 }],
    ]);
  });

  it.each([
    ['a row', (draft) => adapter.setOne(draft, draft.form)],
    ['a list of rows', (draft) => adapter.upsertMany(draft, draft.list)],
    ['part of a row', (draft) => adapter.setOne(draft, { ...draft.form })],
    ['changes', (draft) => adapter.updateOne(draft, { id: 1, changes: draft.form })],
    ['part of changes', (draft) => adapter.updateOne(draft, { id: 1, changes: { tags: [...draft.form.tags] } })],
  ])('a draft that is passed as %s can be read after the reducer', (_, edit) => {
    const form = () => ({ id: 1, due: 1, tags: [{ name: 'old' }] });
    const state = reduce(
      (draft) => {
        for (const row of [draft.form, draft.list[0]]) row.tags[0].name = 'new';
        edit(draft);
      },
      { form: form(), list: [form()] },
    );
    expect(selectById(state, 1)).toEqual({ id: 1, due: 1, tags: [{ name: 'new' }] });
  });

  it('assigning to a row throws, and does not change the old state', () => {
    const assign = (draft) => {
      selectById(draft, 1).due = 5;
    };
    expect(() => reduce(assign)).toThrow(/read only property 'due'/);
  });

  describe('the development checks', () => {
    const ignoredPaths = [/\b(entities|firstInTies)$/];

    function complaints(options, reducer = sliceWith({ updated: adapter.updateOne }).reducer) {
      const error = vi.spyOn(console, 'error').mockImplementation(() => {});
      const store = toolkit.configureStore({
        reducer: { todos: reducer },
        middleware: (defaults) => defaults(options),
      });
      store.dispatch({ type: 'todos/updated', payload: postponed });
      expect(selectById(store.getState().todos, 1).due).toBe(2);
      return error.mock.calls.map(([message]) => message);
    }

    it('report the Map by default', () => {
      expect(complaints()).toEqual([expect.stringMatching(/non-serializable value.*todos\.entities/)]);
    });

    it("pass with the manual's setting", () => {
      expect(complaints({ serializableCheck: { ignoredPaths } })).toEqual([]);
    });

    it('pass for a plain reducer, with that setting for both', () => {
      const reducer = (state = initialWith(), action) =>
        action.type === 'todos/updated' ? adapter.updateOne(state, action) : state;
      expect(complaints({ serializableCheck: { ignoredPaths }, immutableCheck: { ignoredPaths } }, reducer)).toEqual(
        [],
      );
    });
  });
});

it('copies drafts of native Maps and Sets', () => {
  enableMapSet();
  const parts = () => ({ byName: new Map([['a', { n: 1 }]]), members: new Set([{ n: 2 }]) });
  const state = produce(initialWith({ parts: parts() }), (draft) => {
    adapter.updateOne(draft, { id: 1, changes: draft.parts });
  });
  const row = selectById(state, 1);
  expect(row).toEqual({ id: 1, due: 1, ...parts() });
  expect([row.byName, row.byName.get('a'), ...row.members].some(isDraft)).toBe(false);
});

it('works under freezeState', () => {
  const reducer = (state = initialWith(), action) => (action.payload ? adapter.updateOne(state, action) : state);
  const store = createStore(reducer, freezeState());
  store.dispatch({ type: 'updated', payload: postponed });
  expect(selectAll(store.getState()).map(({ due }) => due)).toEqual([2, 2]);
});

it("works in NgRx's on, with its checks freezing the Map's insides", () => {
  const loaded = createAction('loaded', props());
  const updated = createAction('updated', props());
  const removed = createAction('removed', props());
  const todos = createReducer(
    adapter.getInitialState(),
    on(loaded, (state, { rows }) => adapter.addMany(state, rows)),
    on(updated, (state, { update }) => adapter.updateOne(state, update)),
    on(removed, (state, { ids }) => adapter.removeMany(state, ids)),
  );
  const providers = [{ provide: INJECTOR_SCOPE, useValue: 'root' }, provideStore({ todos })];
  const store = createEnvironmentInjector(providers, Injector.NULL).get(Store);
  let state;
  store.select('todos').subscribe((next) => (state = next));

  const rows = todosUpTo(100);
  store.dispatch(loaded({ rows: rows.slice(0, 50) }));
  store.dispatch(loaded({ rows }));
  store.dispatch(updated({ update: { id: 0, changes: { due: 20 } } }));
  store.dispatch(removed({ ids: rows.slice(3).map(({ id }) => id) }));
  expect(Object.isFrozen(state.entities)).toBe(true);
  expect(selectIds(state)).toEqual([2, 1, 0]);
});
