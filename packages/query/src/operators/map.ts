import { Feed } from '../flow/feed';
import { stage, type Stage } from '../flow/stage';
import { Table } from '../flow/table';

export type RowFunction = (row: unknown, key: unknown) => unknown;

/** `rows.map(mapper)`. */
export function map(rows: Stage, mapper: RowFunction, name = 'map'): Stage {
  return stage([rows], [], () => {
    const output = new Table();
    const feed = new Feed(name, {
      leave: (slot) => output.vacate(slot),
      enter: (slot, key, row) => output.set(slot, key, mapper(row, key)),
    });
    return ([table]) => {
      feed.pull(table!);
      return output;
    };
  });
}
