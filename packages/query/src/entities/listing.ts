import { changedKeys } from '@pathrx/select/extend';
import type { Comparer, EntityId } from './entity-types';
import { orderOf, sortedIds, type Sorting } from './order';
import type { Table } from './table';

/** The ids of one version of a table, in order. */
export interface Listing<T> {
  readonly table: Table<T>;
  readonly ids: readonly EntityId[];
  /** The rows in the same order, once `selectAll` has been used. */
  rows?: T[];
  /** The copy of `rows` that `selectAll` returns. A caller may sort it in place without corrupting `rows`. */
  all?: T[];
}

/** Repositioning one changed row costs about as much as this many rows cost in a full sort. */
const ROWS_PER_CHANGE = 16;

/**
 * Lists a table. `other`, the listing of any other version, only saves work.
 * Its `ids` array is reused if the ids are equal.
 */
export function listingOf<T>(table: Table<T>, comparer: Sorting<T>, other: Listing<T> | undefined): Listing<T> {
  if (other?.table.entities === table.entities && other.table.firstInTies === table.firstInTies) return other;
  const patched = other && patch(other, table, comparer);
  if (patched) return patched;
  const ids = sortedIds(table, comparer);
  const isSame = other?.ids.length === ids.length && other.ids.every((id, i) => id === ids[i]);
  return { table, ids: isSame ? other.ids : Object.freeze(ids) };
}

function patch<T>(previous: Listing<T>, table: Table<T>, comparer: Sorting<T>): Listing<T> | undefined {
  const changed = changedIds(previous.table, table);
  if (!changed) return undefined;
  const oldOrder = orderOf(previous.table, comparer);
  const order = orderOf(table, comparer);
  const leaving = changed.filter((id) => previous.table.entities.has(id));
  const entering = changed.filter((id) => table.entities.has(id));
  const places = leaving.map((id) => search(previous.ids, id, oldOrder));
  // A comparer that contradicts itself, as by returning NaN, can hide a row from the search.
  if (places.some((place, i) => previous.ids[place] !== leaving[i])) return undefined;

  const rows = previous.rows?.slice();
  const hasSameIds = leaving.length === entering.length && leaving.every((id, i) => id === entering[i]);
  if (hasSameIds && places.every((place) => isInOrderAt(previous.ids, place, order))) {
    if (rows) for (const place of places) rows[place] = table.entities.get(previous.ids[place]!)!;
    return { table, ids: previous.ids, rows };
  }

  const ids = [...previous.ids];
  for (const place of places.sort((a, b) => b - a)) {
    ids.splice(place, 1);
    rows?.splice(place, 1);
  }
  for (const id of entering) {
    const place = search(ids, id, order);
    ids.splice(place, 0, id);
    rows?.splice(place, 0, table.entities.get(id)!);
  }
  return { table, ids: Object.freeze(ids), rows };
}

/** The ids whose row or rank may differ, or `undefined` if a full sort is quicker. */
function changedIds<T>(previous: Table<T>, next: Table<T>): EntityId[] | undefined {
  const limit = 8 + next.entities.size / ROWS_PER_CHANGE;
  const inRows = changedKeys(previous.entities, next.entities, limit);
  const inRanks = inRows && changedKeys(previous.firstInTies, next.firstInTies, limit);
  return inRanks && ([...new Set([...inRows, ...inRanks])] as EntityId[]);
}

/** The place of an id among sorted ids, or where it belongs. */
function search(ids: readonly EntityId[], id: EntityId, order: Comparer<EntityId>): number {
  let low = 0;
  let high = ids.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (order(ids[middle]!, id) < 0) low = middle + 1;
    else high = middle;
  }
  return low;
}

function isInOrderAt(ids: readonly EntityId[], place: number, order: Comparer<EntityId>): boolean {
  const id = ids[place]!;
  return (
    (place === 0 || order(ids[place - 1]!, id) < 0) && (place === ids.length - 1 || order(id, ids[place + 1]!) < 0)
  );
}
