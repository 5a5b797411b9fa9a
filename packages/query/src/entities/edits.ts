// Each edit returns the next version of a table. No edit deletes inside `withMutations`: if an OrderedMap became empty
// there, it would mark Immutable's shared empty collections as mutable.
import { expected, isPlainObject } from '@pathrx/select/extend';
import { checkedId, idOf } from './arguments';
import { finalized } from './drafts';
import type { EntityId, EntityOptions } from './entity-types';
import { type Entities, keyOf, type Table } from './table';

export type Options<T> = Required<EntityOptions<T, EntityId>>;

export function addRows<T>(table: Table<T>, rows: readonly T[], { selectId }: Options<T>): Table<T> {
  return writeEach(table, rows, (entities, row) => {
    const id = idOf(row, selectId);
    return keyOf(entities, id) === undefined ? entities.set(id, finalized(row)) : entities;
  });
}

export function setRows<T>(table: Table<T>, rows: readonly T[], { selectId, sortComparer }: Options<T>): Table<T> {
  const put = (entities: Entities<T>, row: T): Entities<T> => {
    const id = idOf(row, selectId);
    return entities.set(keyOf(entities, id) ?? id, finalized(row));
  };
  if (!sortComparer) return writeEach(table, rows, put);

  // In a sorted table, Redux Toolkit removes and re-adds the rows, in the order of an object's keys:
  // whole numbers first, ascending.
  const byId = Object.create(null) as Record<EntityId, T>;
  for (const row of rows) byId[idOf(row, selectId)] = row;
  const distinct = Object.values(byId);
  const others =
    table.entities.size > 0
      ? removeRows(
          table,
          distinct.map((row) => selectId(row)),
        )
      : table;
  return writeEach(others, distinct, (entities, row) => entities.set(selectId(row), finalized(row)));
}

export function removeRows<T>({ entities, firstInTies }: Table<T>, ids: readonly unknown[]): Table<T> {
  for (const id of ids) {
    const key = keyOf(entities, checkedId(id));
    if (key === undefined) continue;
    entities = entities.delete(key);
    firstInTies = firstInTies.delete(key);
  }
  return { entities, firstInTies };
}

/** Returns the ids that the argument of `removeMany` selects. An empty `where` matches no row. */
export function idsToRemove<T>({ entities }: Table<T>, argument: unknown): readonly unknown[] {
  if (Array.isArray(argument)) return argument;
  const where = isPlainObject(argument) ? argument.where : undefined;
  if (!isPlainObject(where))
    throw expected("removeMany's argument to be an array of ids, or { where: fields }", argument);
  const wanted = Object.entries(where);
  const ids: EntityId[] = [];
  if (wanted.length === 0) return ids;
  entities.forEach((row, id) => {
    if (wanted.every(([field, value]) => row[field as keyof T] === value)) ids.push(id);
  });
  return ids;
}

function writeEach<T>(
  { entities, firstInTies }: Table<T>,
  rows: readonly T[],
  write: (entities: Entities<T>, row: T) => Entities<T>,
): Table<T> {
  if (rows.length === 1) return { entities: write(entities, rows[0]!), firstInTies };
  const written = entities.withMutations((mutable) => {
    for (const row of rows) write(mutable, row);
  });
  return { entities: written, firstInTies };
}
