import { expected, familyOf } from '@pathrx/select/extend';
import { editsBetween } from '@pathrx/sorted/extend';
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
      const edits = editsBetween(previous, next);
      // First, since a key that is removed may be equal to one that is added.
      for (const { key, kind } of edits) if (kind === 'removed') table.remove(key);
      for (const { key, kind, value } of edits) if (kind !== 'removed') table.put(key, value);
      previous = next;
      return table;
    };
  });
}
