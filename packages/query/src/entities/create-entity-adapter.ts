import { assertFunction, assertOptions, expected, isPlainObject } from '@pathrx/select/extend';
import { isImmutable, OrderedMap } from 'immutable';
import { payloadOf, rowsIn, updatesIn } from './arguments';
import { isDraft } from './drafts';
import { addRows, idsToRemove, type Options, removeRows, setRows } from './edits';
import type { EntityAdapter, EntityId, EntityOptions, IdSelector } from './entity-types';
import { createSelectors, type Listings } from './selectors';
import { type Table, tableOf, tableWith } from './table';
import { updateRows, upsertRows } from './updates';

/**
 * The reducers and selectors of Redux Toolkit's entity adapter, for rows in an OrderedMap. The cost of an edit
 * depends on how many rows it changes, not on the table's size. The same goes for paths, tracked selectors and queries.
 * @example
 * const todos = createEntityAdapter<Todo>({ sortComparer: (a, b) => a.due - b.due });
 * const state = todos.addOne(todos.getInitialState(), { id: 1, due: 5 });
 * todos.getSelectors().selectIds(state); // [1]
 */
export function createEntityAdapter<T, Id extends EntityId>(
  options: EntityOptions<T, Id> & { selectId: IdSelector<T, Id> },
): EntityAdapter<T, Id>;
export function createEntityAdapter<T extends { id: EntityId }>(
  options?: Omit<EntityOptions<T, T['id']>, 'selectId'>,
): EntityAdapter<T, T['id']>;
export function createEntityAdapter<T>(given: EntityOptions<T, EntityId> = {}): EntityAdapter<T, EntityId> {
  const options = withDefaults(given);
  const listings: Listings<T> = new WeakMap();
  const empty = tableWith(OrderedMap<EntityId, T>());

  function reducer(name: string, edit: (table: Table<T>, payload: unknown) => Table<T>) {
    return <S extends object>(state: S, argument?: unknown): S => {
      const table = tableOf<T>(state, name);
      const next = edit(table, payloadOf(argument));
      const listing = listings.get(table.entities);
      if (listing && !listings.has(next.entities)) listings.set(next.entities, listing);
      return withTable(state, table, next);
    };
  }

  const setAll = reducer('setAll', (_, rows) => setRows(empty, rowsIn(rows), options));

  return {
    ...options,
    getInitialState(extra: object = {}, rows?: unknown) {
      if (!isPlainObject(extra ?? {})) throw expected('the extra state to be an object (the rows come second)', extra);
      const state = { ...(options.sortComparer ? empty : { entities: empty.entities }), ...extra };
      return rows ? setAll(state, rows) : state;
    },
    addOne: reducer('addOne', (table, row) => addRows(table, [row as T], options)),
    addMany: reducer('addMany', (table, rows) => addRows(table, rowsIn(rows), options)),
    setOne: reducer('setOne', (table, row) => setRows(table, [row as T], options)),
    setMany: reducer('setMany', (table, rows) => setRows(table, rowsIn(rows), options)),
    setAll,
    updateOne: reducer('updateOne', (table, update) => updateRows(table, updatesIn([update]), options)),
    updateMany: reducer('updateMany', (table, updates) => updateRows(table, updatesIn(updates), options)),
    upsertOne: reducer('upsertOne', (table, row) => upsertRows(table, [row as T], options)),
    upsertMany: reducer('upsertMany', (table, rows) => upsertRows(table, rowsIn(rows), options)),
    removeOne: reducer('removeOne', (table, id) => removeRows(table, [id])),
    removeMany: reducer('removeMany', (table, argument) => removeRows(table, idsToRemove(table, argument))),
    removeAll: reducer('removeAll', () => empty),
    getSelectors: (selectState: (state: never) => unknown = (state) => state) =>
      createSelectors(selectState as (state: unknown) => unknown, options.sortComparer, listings),
  };
}

function withDefaults<T>(given: EntityOptions<T, EntityId>): Options<T> {
  assertOptions(given, ['selectId', 'sortComparer'], 'createEntityAdapter');
  const { selectId = (row: T) => (row as { id: EntityId }).id, sortComparer = false } = given;
  assertFunction(selectId, 'selectId');
  if (sortComparer) assertFunction(sortComparer, 'sortComparer');
  return { selectId, sortComparer };
}

/** Writes what has changed into a draft, or into a copy of any other state. */
function withTable<S extends object, T>(state: S, previous: Table<T>, next: Table<T>): S {
  if (isImmutable(state)) throw expected('the state of a table to be the plain object from getInitialState', state);
  const hasSameTies = next.firstInTies === previous.firstInTies;
  if (hasSameTies && next.entities === previous.entities) return state;
  const changes = hasSameTies ? { entities: next.entities } : next;
  return isDraft(state) ? Object.assign(state, changes) : { ...state, ...changes };
}
