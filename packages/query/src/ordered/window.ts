import type { StateSelector } from '../flow/per-store-selector';
import { entriesOf, type Entry, type SortedRows } from '../flow/sorted-rows';
import { resultSelector, type Stage } from '../flow/stage';

/** Selects `entries.slice(offset, offset + limit)`. The result is the same array until its entries change. */
export function window(sorted: Stage<SortedRows>, offset: number, limit: number): StateSelector<Entry[]> {
  return resultSelector(sorted, () => {
    let previous: Entry[] = [];
    return ({ ordering }) => {
      previous = entriesOf(ordering.window(offset, limit), previous);
      return previous;
    };
  });
}
