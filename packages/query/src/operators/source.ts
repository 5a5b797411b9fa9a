import { entriesOf, expected, familyOf } from '@pathrx/select/extend';
import { editsBetween } from '@pathrx/sorted/extend';
import { isCollection } from 'immutable';
import type { Read } from '../flow/remembering';
import { stage, type Stage } from '../flow/stage';
import { KeyedTable } from '../flow/table';

/** The rows of a collection in the state. This is the only stage that compares two collections. */
export function source(collection: Read): Stage {
  return stage([], [collection], () => {
    const table = new KeyedTable();
    let previous: unknown;
    return (_, [next]) => {
      if (next != null && !familyOf(next)) throw expected("a query's source to be a collection, or missing", next);
      if (table.size) update(table, previous, next);
      else fill(table, next);
      previous = next;
      return table;
    };
  });
}

/** A diff against nothing would list the same rows, but several times as slowly ("first result" benchmark). */
function fill(table: KeyedTable, collection: unknown): void {
  if (isCollection(collection)) collection.forEach((row, key) => table.put(key, row));
  else for (const [key, row] of entriesOf(collection)) table.put(key, row);
}

function update(table: KeyedTable, previous: unknown, next: unknown): void {
  const edits = editsBetween(previous, next);
  // First, since a key that is removed may be equal to one that is added.
  for (const { key, kind } of edits) if (kind === 'removed') table.remove(key);
  for (const { key, kind, value } of edits) if (kind !== 'removed') table.put(key, value);
}
