import { createEntityAdapter } from '@pathrx/query/entities';
import { setIn } from '@pathrx/select';
import { Map, OrderedMap, Record } from 'immutable';
import { describe, expect, it } from 'vitest';
import { byDue, SORTINGS, todosUpTo } from './todos.fixture';

describe.each(SORTINGS)('a table that is %s', (_, sortComparer) => {
  const adapter = createEntityAdapter({ sortComparer });
  const { selectAll, selectById, selectByIds, selectEntities, selectIds } = adapter.getSelectors();
  const one = { id: 1, due: 1 };
  const two = { id: '2', due: 2 };
  const state = adapter.getInitialState({ page: 1 }, [one, two]);

  it('keeps its rows in an OrderedMap beside the extra state, and no ids', () => {
    expect(Object.keys(state)).toEqual(sortComparer ? ['entities', 'firstInTies', 'page'] : ['entities', 'page']);
    expect(selectEntities(state)).toBe(state.entities);
    expect(OrderedMap.isOrderedMap(state.entities)).toBe(true);
  });

  it('finds the same row by a number and by its string', () => {
    expect(selectByIds(state, ['1', 2, '01', 3])).toEqual([one, two]);
    expect(selectById(state, '1')).toBe(one);
    expect(adapter.addMany(state, [{ id: '1' }, { id: 2 }])).toBe(state);
    expect(selectAll(adapter.removeMany(state, ['1', 2]))).toEqual([]);
    expect(selectAll(adapter.updateOne(state, { id: '1', changes: { due: 0 } }))).toEqual([{ id: 1, due: 0 }, two]);
    expect(selectAll(adapter.setOne(state, { id: 2, due: 3 }))).toEqual([one, { id: 2, due: 3 }]);
    expect(selectAll(adapter.upsertOne(state, { id: 2, x: 3 }))).toEqual([one, { id: 2, due: 2, x: 3 }]);
  });

  it('takes the names of Object.prototype as ids', () => {
    const rows = ['__proto__', 'constructor'].map((id) => ({ id, due: 0 }));
    const updates = rows.map(({ id }) => ({ id, changes: { due: 1 } }));
    const next = adapter.updateMany(adapter.setAll(state, rows), updates);
    expect(selectAll(next)).toEqual(rows.map(({ id }) => ({ id, due: 1 })));
  });

  it('returns the same state if nothing changes', () => {
    expect(adapter.updateOne(state, { id: 1, changes: { due: 1 } })).toBe(state);
    expect(adapter.updateOne(state, { id: 9, changes: { due: 5 } })).toBe(state);
    expect(adapter.upsertOne(state, { ...one })).toBe(state);
    expect(adapter.removeOne(state, null)).toBe(state);
    expect(adapter.removeMany(state, { where: {} })).toBe(state);
  });

  it('tells an action from a row that has a type', () => {
    const row = { id: 3, due: 3, type: 'task', payload: 'x' };
    expect(selectById(adapter.addOne(state, row), 3)).toBe(row);
    expect(selectById(adapter.addOne(state, { type: 'added', payload: row, meta: {} }), 3)).toBe(row);
  });

  it('takes the rows of another table', () => {
    expect(selectAll(adapter.getInitialState(undefined, state.entities))).toEqual([one, two]);
  });

  it('keeps the ids of two tables that share selectors', () => {
    const other = adapter.addOne(state, { id: 3, due: 3 });
    const ids = [state, other].map(selectIds);
    const edited = [state, other].map((table) => adapter.updateOne(table, { id: 1, changes: { x: 1 } }));
    expect(selectIds(edited[0])).toBe(ids[0]);
    expect(selectIds(edited[1])).toBe(ids[1]);
  });

  it('keeps the ids after a write by path, and after setAll with the same ids', () => {
    const ids = selectIds(state);
    expect(selectIds(setIn(state, ['entities', 1, 'x'], 1))).toBe(ids);
    expect(selectIds(adapter.setAll(state, [{ ...one }, { ...two }]))).toBe(ids);
  });

  it('keeps the ids of an earlier state', () => {
    const ids = selectIds(state);
    expect(selectIds(adapter.removeOne(state, 1))).toEqual(['2']);
    expect(selectIds(state)).toBe(ids);
  });

  it('keeps the result of selectByIds while its rows stay', () => {
    const ids = [1];
    expect(selectByIds(adapter.removeOne(state, 2), ids)).toBe(selectByIds(state, ids));
  });

  it('is not misled by a caller that reorders the result of selectAll', () => {
    const start = adapter.addOne(state, { id: 3, due: 3 });
    selectAll(start).reverse();
    expect(selectAll(adapter.removeOne(start, 3))).toEqual([one, two]);
  });

  it('stays in order while the Map compacts itself', () => {
    let table = adapter.getInitialState({}, todosUpTo(100));
    let ids = selectIds(table);
    for (let id = 0; id < 100; id++) {
      table = adapter.removeOne(table, id);
      ids = ids.filter((other) => other !== id);
      expect(selectIds(table)).toEqual(ids);
    }
  });
});

it('has its options as properties', () => {
  const selectId = (book) => book.isbn;
  const books = createEntityAdapter({ selectId, sortComparer: byDue });
  expect(books).toMatchObject({ selectId, sortComparer: byDue });
  expect(books.getSelectors().selectIds(books.getInitialState({}, [{ isbn: 'a' }]))).toEqual(['a']);
  expect(createEntityAdapter().sortComparer).toBe(false);
  expect(createEntityAdapter().selectId({ id: 4 })).toBe(4);
});

it('lists no row that was removed by path after it had moved', () => {
  const adapter = createEntityAdapter({ sortComparer: byDue });
  const moved = adapter.updateOne(adapter.getInitialState({}, [{ id: 1, due: 0 }]), { id: 1, changes: { due: 1 } });
  expect(adapter.getSelectors().selectIds({ ...moved, entities: moved.entities.delete(1) })).toEqual([]);
});

describe('a row', () => {
  const adapter = createEntityAdapter();
  const stateWith = (row) => adapter.getInitialState({}, [row]);

  it('is frozen deeply, and may contain itself', () => {
    const row = { id: 1, tags: [{}] };
    row.tags.push(row);
    expect(stateWith(row).entities.get(1)).toBe(row);
    expect([row, row.tags, row.tags[0]].map(Object.isFrozen)).toEqual([true, true, true]);
  });

  it('stays a Record', () => {
    const Todo = Record({ id: 1, due: 0 });
    const updated = adapter.updateOne(stateWith(Todo()), { id: 1, changes: { due: 2 } });
    expect(updated.entities.get(1).equals(Todo({ due: 2 }))).toBe(true);
    expect(adapter.upsertOne(updated, Todo({ due: 3 })).entities.get(1).due).toBe(3);
  });

  it('stays an instance of its class, and the old one stays as it was', () => {
    class Todo {
      id = 1;
      due = 0;
    }
    const row = new Todo();
    const updated = adapter.updateOne(stateWith(row), { id: 1, changes: { due: 2 } }).entities.get(1);
    expect([updated instanceof Todo, updated.due, row.due]).toEqual([true, 2, 0]);
  });
});

describe('bad input', () => {
  const adapter = createEntityAdapter();
  const { selectAll, selectByIds } = adapter.getSelectors();
  const state = adapter.getInitialState({}, [{ id: 1 }]);
  const maps = createEntityAdapter({ selectId: (row) => row.get('id') });

  it.each([
    ['a misspelt option', () => createEntityAdapter({ sortComparator: byDue }), /among selectId, sortComparer/],
    ['a field name as selectId', () => createEntityAdapter({ selectId: 'isbn' }), /selectId to be a function/],
    ['true as sortComparer', () => createEntityAdapter({ sortComparer: true }), /sortComparer to be a function/],
    ['a key for getSelectors', () => adapter.getSelectors('todos'), /getSelectors to be a function/],
    ['rows as the extra state', () => adapter.getInitialState([{ id: 1 }]), /rows come second/],
    ["NgRx's order of arguments", () => adapter.addOne({ id: 2 }, state), /addOne .* the first argument/],
    ["Toolkit's state", () => selectAll({ ids: [], entities: {} }), /OrderedMap.*Convert saved or preloaded/],
    ['an unordered Map', () => selectAll({ entities: Map() }), /OrderedMap.*getInitialState/],
    ['a Record as the state', () => adapter.removeAll(Record(state)()), /the plain object/],
    ['no row', () => adapter.addOne(state, undefined), /a row, but received undefined/],
    ['a row without an id', () => adapter.addOne(state, { isbn: 'a' }), /id of a row.*selectId/],
    ['an update that drops the id', () => adapter.updateOne(state, { id: 1, changes: { id: null } }), /id of a row/],
    ['no rows', () => adapter.setAll(state, undefined), /rows to be an array/],
    ['one row for many', () => adapter.addMany(state, { id: 2, title: 'a' }), /a row to be an object.*addOne/],
    ['a row as an update', () => adapter.updateOne(state, { id: 1, due: 1 }), /inside changes/],
    ['a function as changes', () => adapter.updateOne(state, { id: 1, changes: () => 1 }), /changes to be an object/],
    ['one update for many', () => adapter.updateMany(state, { id: 1, changes: {} }), /array of \{ id, changes \}/],
    ['a row as an id', () => adapter.removeOne(state, { id: 1 }), /an id, which is a string or a number/],
    ['a predicate for removeMany', () => adapter.removeMany(state, () => true), /array of ids, or \{ where/],
    ['one id for selectByIds', () => selectByIds(state, 1), /to be an array/],
    [
      'an update of a row that is a Map',
      () => maps.updateOne(maps.getInitialState({}, [Map({ id: 1 })]), { id: 1, changes: { due: 1 } }),
      /object or a Record.*setOne/,
    ],
  ])('%s is an error that says what to do', (_, call, message) => {
    expect(call).toThrow(message);
  });
});
