import { Feed } from '../flow/feed';
import { KeyMap } from '../flow/key-map';
import type { Read } from '../flow/remembering';
import type { SortedRow, SortedRows } from '../flow/sorted-rows';
import { result, stage, type Stage } from '../flow/stage';

/** Makes selectors of `entries.findIndex(([own]) => own === key)`. They share one index of the keys. */
export function positionsIn(sorted: Stage<SortedRows>): (key: unknown) => Read<number> {
  const finder = stage([sorted], [], () => {
    const rows = new KeyMap<SortedRow>();
    const feed = new Feed('indexOf', {
      leave: (_, key) => rows.delete(key),
      enter: (_, key, row) => rows.set(key, row as SortedRow),
    });
    return ([input]) => {
      feed.pull(input!.table);
      return (key: unknown): number => {
        // A plain object turns the numeric ids of its rows into strings.
        const row = rows.get(key) ?? (typeof key === 'number' ? rows.get(String(key)) : undefined);
        return row ? input!.ordering.indexOf(row) : -1;
      };
    };
  });
  return (key) => result(finder, () => (find) => find(key));
}
