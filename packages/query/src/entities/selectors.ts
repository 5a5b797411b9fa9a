import { shallowEqual } from '@pathrx/select';
import { assertFunction, expected } from '@pathrx/select/extend';
import type { EntityId, EntitySelectors } from './entity-types';
import { type Listing, listingOf } from './listing';
import type { Sorting } from './order';
import { type Entities, entitiesOf, rowOf, tableOf } from './table';

/** Maps each version of a table to its listing, or to the listing of the nearest earlier version that has one. */
export type Listings<T> = WeakMap<Entities<T>, Listing<T>>;

export function createSelectors<T>(
  selectState: (state: unknown) => unknown,
  comparer: Sorting<T>,
  listings: Listings<T>,
): EntitySelectors<T, unknown, EntityId> {
  assertFunction(selectState, 'the argument of getSelectors');
  const rowsByIds = new WeakMap<readonly EntityId[], T[]>();
  /** The listing to start from if the adapter did not make this version of the table, as after a cursor's write. */
  let latest: Listing<T> | undefined;

  function list(state: unknown, caller: string): Listing<T> {
    const table = tableOf<T>(selectState(state), caller);
    latest = listingOf(table, comparer, listings.get(table.entities) ?? latest);
    listings.set(table.entities, latest);
    return latest;
  }

  return {
    selectIds: (state) => list(state, 'selectIds').ids as EntityId[],
    selectAll(state) {
      const listing = list(state, 'selectAll');
      listing.rows ??= listing.ids.map((id) => listing.table.entities.get(id)!);
      listing.all ??= listing.rows.slice();
      return listing.all;
    },
    selectEntities: (state) => entitiesOf(selectState(state), 'selectEntities'),
    selectTotal: (state) => entitiesOf(selectState(state), 'selectTotal').size,
    selectById: (state, id) => rowOf(entitiesOf<T>(selectState(state), 'selectById'), id) as T,
    selectByIds(state, ids) {
      if (!Array.isArray(ids)) throw expected('the ids for selectByIds to be an array', ids);
      const entities = entitiesOf<T>(selectState(state), 'selectByIds');
      const rows = ids.map((id: EntityId) => rowOf(entities, id)).filter((row) => row !== undefined);
      if (!shallowEqual(rowsByIds.get(ids), rows)) rowsByIds.set(ids, rows);
      return rowsByIds.get(ids)!;
    },
  };
}
