import { assertReturnedFunction } from '../arguments';
import { Feed } from '../flow/feed';
import type { Read } from '../flow/remembering';
import { stage, type Stage } from '../flow/stage';
import { Table, VACANT } from '../flow/table';

export type RowFunction = (row: unknown, key: unknown) => unknown;

/** `rows.map(mapper)`, where the mapper is selected from the state. `name` stands for the step in errors. */
export function map(rows: Stage, mapper: Read, name = 'map'): Stage {
  return stage([rows], [mapper], () => {
    let convert: RowFunction;
    const feed = new Feed(name, {
      leave: (slot) => output.set(slot, VACANT),
      enter: (slot, key, row) => output.set(slot, convert(row, key)),
    });
    const output: Table = new Table(feed.keys);
    return ([table], [next]) => {
      assertReturnedFunction(next, name);
      if (next !== convert) feed.redoAll();
      convert = next as RowFunction;
      feed.pull(table!);
      return output;
    };
  });
}
