// Identifies the same item in different versions of a list.
import type { TypeTable } from '../../codec/type-table';
import { ABSENT, branchAt, isStableKey } from './branches';
import { storedTextOf } from './sameness';

const ID_FIELDS = ['id', '_id', 'uuid', 'key'];

/** Values by a key that is equal for two versions of one value. */
export type Index = Map<unknown, unknown>;

/** An item's id, or `undefined` if it has none. */
export function idOf(item: unknown): unknown {
  for (const field of ID_FIELDS) {
    const id = branchAt(item, [field]);
    if (id !== ABSENT && id != null) return id;
  }
  return undefined;
}

/** A Map key that is equal for equal content. Strings are quoted, so that they cannot collide with an object's text. */
export function contentKey(value: unknown, table: TypeTable): unknown {
  return isStableKey(value) && typeof value !== 'string' ? value : (storedTextOf(value, table) ?? value);
}

export function indexByContent(values: readonly unknown[], table: TypeTable): Index {
  return new Map(values.map((value) => [contentKey(value, table), value]));
}

/** The items by id, in their order. `undefined` unless every item has a distinct id. */
export function indexById(items: readonly unknown[], table: TypeTable): Index | undefined {
  const index: Index = new Map();
  for (const item of items) {
    const id = idOf(item);
    if (id === undefined) return undefined;
    index.set(contentKey(id, table), item);
  }
  return index.size === items.length ? index : undefined;
}
