import type { Read } from '../flow/remembering';
import { entriesOf, type Entry, type SortedRows } from '../flow/sorted-rows';
import { result, type Stage } from '../flow/stage';

/** Selects `entries.slice(offset, offset + limit)`, as the same array for as long as it has the same entries. */
export function window(sorted: Stage<SortedRows>, offset: number, limit: number): Read<Entry[]> {
  return result(sorted, () => {
    let shown: Entry[] = [];
    return ({ ordering }) => {
      shown = entriesOf(ordering.window(offset, limit), shown);
      return shown;
    };
  });
}
