// The stored Map is never sorted. Rows are ordered by the comparer. Rows that compare equal are ordered by their rank,
// which is their position in the Map unless they are in `firstInTies`.
//
// The ranks reproduce Redux Toolkit, which runs a stable sort on its previous order after each edit:
// - A new row, or a row that an update moves towards the start, lands after its equals. We append it to the Map.
// - A row that an update moves towards the end lands before its equals. An OrderedMap cannot prepend, so we append its
//   id to `firstInTies`. Those ids rank before all others, the latest first.
import { positionOf } from '@pathrx/select/extend';
import type { Comparer, EntityId } from './entity-types';
import type { Table } from './table';

export type Sorting<T> = Comparer<T> | false;

/** Compares the ids of two rows of a table. Two different ids never compare equal. */
export function orderOf<T>(table: Table<T>, comparer: Sorting<T>): Comparer<EntityId> {
  const { entities } = table;
  return (a, b) => (comparer && comparer(entities.get(a)!, entities.get(b)!)) || rankOf(table, a) - rankOf(table, b);
}

function rankOf({ entities, firstInTies }: Table<unknown>, id: EntityId): number {
  const position = positionOf(firstInTies, id);
  return position < 0 ? positionOf(entities, id) : -1 - position;
}

/** All the ids, in the order that `orderOf` defines. */
export function sortedIds<T>({ entities, firstInTies }: Table<T>, comparer: Sorting<T>): EntityId[] {
  // A row that was removed by path, or by another tab, may still be in `firstInTies`.
  const first = [...firstInTies].filter((id) => entities.has(id)).reverse();
  const ranked = first.map((id) => ({ id, row: entities.get(id) as T }));
  entities.forEach((row, id) => {
    if (!firstInTies.has(id)) ranked.push({ id, row });
  });
  if (comparer) ranked.sort((a, b) => comparer(a.row, b.row));
  return ranked.map(({ id }) => id);
}

/** Ranks the updated rows of `next` as a stable sort of the order of `previous` would. */
export function rankUpdated<T>(previous: Table<T>, next: Table<T>, ids: EntityId[], comparer: Comparer<T>): Table<T> {
  let { entities, firstInTies } = next;
  const towardsStart: EntityId[] = [];
  const towardsEnd: EntityId[] = [];
  for (const id of ids) {
    const direction = comparer(entities.get(id)!, previous.entities.get(id)!);
    if (direction < 0) towardsStart.push(id);
    else if (direction > 0) towardsEnd.push(id);
  }
  const order = orderOf(previous, comparer);
  for (const id of towardsStart.sort(order)) {
    entities = entities.delete(id).set(id, entities.get(id)!);
    firstInTies = firstInTies.delete(id);
  }
  for (const id of towardsEnd.sort(order).reverse()) firstInTies = firstInTies.delete(id).add(id);
  return { entities, firstInTies };
}
