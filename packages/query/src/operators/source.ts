import { expected, familyOf, isPlainObject, kindOf } from '@pathrx/select/extend';
import { editsBetween } from '@pathrx/sorted/extend';
import { isCollection } from 'immutable';
import type { StateSelector } from '../flow/per-store-selector';
import { stage, type Stage } from '../flow/stage';
import { KeyedTable, VACANT } from '../flow/table';

/** The rows of a collection in the state. This is the only stage that compares two collections. */
export function source(collection: StateSelector, name: string): Stage {
  return stage([], [collection], () => {
    const table = new KeyedTable();
    let previous: unknown;
    return (_, [next]) => {
      if (next != null && !familyOf(next)) throw expected(`${name} to select a collection, null or undefined`, next);
      update(table, previous, next);
      previous = next;
      return table;
    };
  });
}

function update(table: KeyedTable, previous: unknown, next: unknown): void {
  if (isPlainObject(next)) {
    const keys = Object.keys(next);
    const has = (key: unknown): boolean => typeof key === 'string' && Object.hasOwn(next, key);
    scan(
      table,
      keys,
      keys.map((key) => next[key]),
      has,
    );
  } else if (kindOf(next) === 'map') {
    const map = next as Map<unknown, unknown>;
    scan(table, [...map.keys()], [...map.values()], (key) => map.has(key));
  } else if (!table.size && isCollection(next)) {
    // A diff against an empty collection would list the same rows, but is several times slower ("first
    // result" benchmark).
    next.forEach((row, key) => table.put(key, row));
  } else {
    const edits = editsBetween(previous, next);
    // Removals go first, since a removed key may be equal to an added key.
    for (const { key, kind } of edits) if (kind === 'removed') table.remove(key);
    for (const { key, kind, value } of edits) if (kind !== 'removed') table.put(key, value);
  }
}

/**
 * Updates the table from a plain object or a native Map, whose versions share no structure. The table already holds the
 * previous version. A row whose position still equals its slot needs no lookup by key ("plain object" benchmark).
 */
function scan(table: KeyedTable, keys: unknown[], rows: unknown[], has: (key: unknown) => boolean): void {
  table.keys.forEach((key, slot) => {
    const isInPlace = slot < keys.length && key === keys[slot];
    if (!isInPlace && table.rows[slot] !== VACANT && !has(key)) table.remove(key);
  });
  keys.forEach((key, i) => {
    if (i >= table.keys.length || key !== table.keys[i] || !Object.is(rows[i], table.rows[i])) table.put(key, rows[i]);
  });
}
