import { expected, familyOf, isPlainObject, kindOf } from '@pathrx/select/extend';
import { editsBetween } from '@pathrx/sorted/extend';
import { isCollection } from 'immutable';
import type { Read } from '../flow/remembering';
import { stage, type Stage } from '../flow/stage';
import { KeyedTable, VACANT } from '../flow/table';

/** The rows of a collection in the state. This is the only stage that compares two collections. */
export function source(collection: Read, name: string): Stage {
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
    // A diff against nothing would list the same rows, but several times as slowly ("first result" benchmark).
    next.forEach((row, key) => table.put(key, row));
  } else {
    const edits = editsBetween(previous, next);
    // First, since a key that is removed may be equal to one that is added.
    for (const { key, kind } of edits) if (kind === 'removed') table.remove(key);
    for (const { key, kind, value } of edits) if (kind !== 'removed') table.put(key, value);
  }
}

/**
 * For a collection whose versions share nothing. The table stands for the last one, so only this one is read, and a row
 * whose position is still its slot needs no look-up ("plain object" benchmark).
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
