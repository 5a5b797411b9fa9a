import { Feed } from '../flow/feed';
import { stage, type Stage } from '../flow/stage';
import { Table, VACANT } from '../flow/table';

export type RowFunction = (row: unknown, key: unknown) => unknown;

/** `rows.map(mapper)`. */
export function map(rows: Stage, mapper: RowFunction, name = 'map'): Stage {
  return stage([rows], [], () => {
    const feed = new Feed(name, {
      leave: (slot) => output.set(slot, VACANT),
      enter: (slot, key, row) => output.set(slot, mapper(row, key)),
    });
    const output: Table = new Table(feed.keys);
    return ([table]) => {
      feed.pull(table!);
      return output;
    };
  });
}
