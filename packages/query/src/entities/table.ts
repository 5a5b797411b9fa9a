import { expected, isPlainObject } from '@pathrx/select/extend';
import { OrderedMap, OrderedSet } from 'immutable';
import type { EntityId } from './entity-types';

export type Entities<T> = OrderedMap<EntityId, T>;

/** The adapter's part of a state. order.ts explains `firstInTies`. */
export interface Table<T> {
  readonly entities: Entities<T>;
  readonly firstInTies: OrderedSet<EntityId>;
}

export const NO_IDS = /* @__PURE__ */ OrderedSet<EntityId>();

export function tableWith<T>(entities: Entities<T>): Table<T> {
  return { entities, firstInTies: NO_IDS };
}

export function tableOf<T>(state: unknown, caller: string): Table<T> {
  const entities = entitiesOf<T>(state, caller);
  return { entities, firstInTies: (state as Partial<Table<T>>).firstInTies ?? NO_IDS };
}

export function entitiesOf<T>(state: unknown, caller: string): Entities<T> {
  const entities = (state as Partial<Table<T>> | undefined)?.entities;
  if (OrderedMap.isOrderedMap(entities)) return entities as Entities<T>;
  if (entities === undefined) {
    throw expected(`the state for ${caller} to be a table from getInitialState, and to be the first argument`, state);
  }
  const remedy = isPlainObject(entities)
    ? 'Convert saved or preloaded { ids, entities } with addMany(getInitialState(), ids.map((id) => entities[id]))'
    : 'Make the state with getInitialState(extra, rows)';
  throw new TypeError(`${expected(`the entities for ${caller} to be an OrderedMap`, entities).message} ${remedy}.`);
}

/** Returns the key under which a row is stored, or `undefined`. `5` and `'5'` are the same id, as in a plain object. */
export function keyOf(entities: Entities<unknown>, id: EntityId): EntityId | undefined {
  if (entities.has(id)) return id;
  const other = otherSpelling(id);
  return other !== undefined && entities.has(other) ? other : undefined;
}

export function rowOf<T>(entities: Entities<T>, id: EntityId): T | undefined {
  const row = entities.get(id);
  if (row !== undefined) return row;
  const other = otherSpelling(id);
  return other === undefined ? undefined : entities.get(other);
}

function otherSpelling(id: EntityId): EntityId | undefined {
  if (typeof id === 'number') return String(id);
  return String(Number(id)) === id ? Number(id) : undefined;
}
