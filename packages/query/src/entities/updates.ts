import { expected, isPlainObject } from '@pathrx/select/extend';
import { isCollection, isRecord, OrderedMap } from 'immutable';
import { idOf } from './arguments';
import { finalized } from './drafts';
import { addRows, type Options } from './edits';
import type { EntityId, Update } from './entity-types';
import { rankUpdated, sortedIds } from './order';
import { type Entities, keyOf, type Table, tableWith } from './table';

type Updates<T> = readonly Update<T, EntityId>[];

export function updateRows<T>(table: Table<T>, updates: Updates<T>, options: Options<T>): Table<T> {
  const { selectId, sortComparer } = options;
  const merged = onePerRow(table.entities, updates);
  let { entities } = table;
  for (const { id, changes } of merged) {
    const row = withChanges(entities.get(id)!, changes);
    if (idOf(row, selectId) !== id) return updateWithNewIds(table, merged, options);
    entities = entities.set(id, row);
  }
  const next = { entities, firstInTies: table.firstInTies };
  if (!sortComparer) return next;
  const ids = merged.map(({ id }) => id);
  return rankUpdated(table, next, ids, sortComparer);
}

export function upsertRows<T>(table: Table<T>, rows: readonly T[], options: Options<T>): Table<T> {
  const added = new Map<string, T>();
  const updates: Update<T, EntityId>[] = [];
  for (const row of rows) {
    const id = idOf(row, options.selectId);
    if (keyOf(table.entities, id) !== undefined || added.has(String(id))) updates.push({ id, changes: row });
    else added.set(String(id), row);
  }
  return updateRows(addRows(table, [...added.values()], options), updates, options);
}

/**
 * Merges the updates into one for each existing row, under its stored key.
 * As in Redux Toolkit, they are in object key order.
 */
function onePerRow<T>(entities: Entities<T>, updates: Updates<T>): Updates<T> {
  const byId = Object.create(null) as Record<EntityId, Update<T, EntityId>>;
  for (const { id: given, changes } of updates) {
    const id = keyOf(entities, given);
    if (id === undefined) continue;
    const fields = (isRecord(changes) ? changes.toObject() : changes) as Partial<T>;
    // Most calls have one update, and need no sparse object ("`updateOne`" benchmark).
    if (updates.length === 1) return [{ id, changes: { ...fields } }];
    byId[id] = { id, changes: { ...byId[id]?.changes, ...fields } };
  }
  return Object.values(byId);
}

function withChanges<T>(row: T, changes: Partial<T>): T {
  if (isRecord(row)) return row.merge(finalized(changes)) as T;
  if (isCollection(row))
    throw expected('a row to update to be an object or a Record (replace others with setOne)', row);
  const fields = Reflect.ownKeys(changes) as (keyof T)[];
  if (fields.every((field) => Object.is(row[field], changes[field]) && field in (row as object))) return row;
  if (isPlainObject(row)) return finalized({ ...row, ...changes });
  return Object.setPrototypeOf({ ...row, ...finalized(changes) }, Object.getPrototypeOf(row) as object) as T;
}

/**
 * A row keeps its place when its id changes, and an OrderedMap cannot change a key in place, so this builds a new one.
 * If the new id belongs to another row, that row is replaced, and the result has the earlier of the two positions.
 */
function updateWithNewIds<T>(table: Table<T>, updates: Updates<T>, { selectId, sortComparer }: Options<T>): Table<T> {
  const places = sortedIds(table, sortComparer).map(String);
  const placeOf = new Map(places.map((id, place) => [id, place]));
  const entries = new Map(table.entities.entrySeq().map((entry) => [String(entry[0]), entry] as const));
  for (const { id, changes } of updates) {
    const from = String(id);
    const row = withChanges(entries.get(from)![1], changes);
    const newId = idOf(row, selectId);
    const to = String(newId);
    entries.delete(from);
    entries.set(to, [newId, row]);
    if (to === from) continue;
    const place = placeOf.get(from)!;
    places[place] = to;
    // The new id may now be in two places. If a later update changes it again, Toolkit's sorted adapter renames the
    // earlier place, and its unsorted adapter renames the place that first had this id.
    if (sortComparer && place < (placeOf.get(to) ?? 0)) placeOf.set(to, place);
  }
  return tableWith(OrderedMap(places.flatMap((id) => (entries.has(id) ? [entries.get(id)!] : []))));
}
