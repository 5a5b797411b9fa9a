import { ChangeReader } from '../flow/change-reader';
import { KeyMap } from '../flow/key-map';
import type { StateSelector } from '../flow/per-store-selector';
import type { SortedRow, SortedRows } from '../flow/sorted-rows';
import { resultSelector, stage, type Stage } from '../flow/stage';

/**
 * Creates selectors of `entries.findIndex(([rowKey]) => rowKey === key)`. The selectors share one index of the keys.
 */
export function positionsIn(sorted: Stage<SortedRows>): (key: unknown) => StateSelector<number> {
  const finder = stage([sorted], [], () => {
    const rows = new KeyMap<SortedRow>();
    const changes = new ChangeReader('indexOf', {
      leave: (_, key) => rows.delete(key),
      enter: (_, key, row) => rows.set(key, row as SortedRow),
    });
    return ([input]) => {
      changes.catchUp(input!.table);
      return (key: unknown): number => {
        // A plain object turns the numeric ids of its rows into strings.
        const row = rows.get(key) ?? (typeof key === 'number' ? rows.get(String(key)) : undefined);
        return row ? input!.ordering.indexOf(row) : -1;
      };
    };
  });
  return (key) => resultSelector(finder, () => (find) => find(key));
}
