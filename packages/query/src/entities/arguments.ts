import { expected, isPlainObject } from '@pathrx/select/extend';
import { isCollection } from 'immutable';
import type { EntityId, IdSelector, Update } from './entity-types';

const ACTION_KEYS = ['type', 'payload', 'error', 'meta'];

/**
 * Returns an action's payload, or else the argument.
 * A row may have a `type` too, so an object with other keys is a row.
 */
export function payloadOf(argument: unknown): unknown {
  if (!isPlainObject(argument) || typeof argument.type !== 'string') return argument;
  return Object.keys(argument).every((key) => ACTION_KEYS.includes(key)) ? argument.payload : argument;
}

export function idOf<T>(row: T, selectId: IdSelector<T, EntityId>): EntityId {
  if (row === null || row === undefined) throw expected('a row', row);
  const id: unknown = selectId(row);
  if (typeof id === 'string' || typeof id === 'number') return id;
  const { message } = expected('the id of a row to be a string or a number', id);
  throw new TypeError(`${message} Give each row an id, or pass createEntityAdapter a selectId that finds it.`);
}

export function rowsIn<T>(rows: unknown): readonly T[] {
  if (Array.isArray(rows)) return rows as T[];
  // Such as the result of `selectEntities`.
  if (isCollection(rows)) return [...rows.values()] as T[];
  if (!isPlainObject(rows)) throw expected('the rows to be an array, or an object of rows by id', rows);
  const values = Object.values(rows);
  for (const row of values) {
    if (typeof row !== 'object')
      throw expected('a row to be an object (for a single row, use addOne, setOne or upsertOne)', row);
  }
  return values as T[];
}

/**
 * Accepts `null` and `undefined`, which match no row, so `removeOne(state, selectedId)` works when nothing is selected.
 */
export function checkedId(id: unknown): EntityId {
  if (typeof id === 'object' && id) throw expected('an id, which is a string or a number', id);
  return id as EntityId;
}

export function updatesIn<T>(updates: unknown): readonly Update<T, EntityId>[] {
  if (!Array.isArray(updates)) throw expected('the updates to be an array of { id, changes }', updates);
  for (const update of updates as unknown[]) {
    const isUpdate = typeof update === 'object' && update && 'id' in update && 'changes' in update;
    if (!isUpdate) throw expected('an update to be { id, changes }, with the new fields inside changes', update);
    if (typeof (update.changes ?? {}) !== 'object') throw expected('the changes to be an object', update.changes);
    checkedId(update.id);
  }
  return updates as Update<T, EntityId>[];
}
