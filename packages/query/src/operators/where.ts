import { assertReturnedFunction } from '../arguments';
import { Feed } from '../flow/feed';
import type { Read } from '../flow/remembering';
import { stage, type Stage } from '../flow/stage';
import { Table, VACANT } from '../flow/table';
import type { RowFunction } from './map';

/** `rows.filter(predicate)`, where the predicate is selected from the state. */
export function where(rows: Stage, predicate: Read): Stage {
  return stage([rows], [predicate], () => {
    let passes: RowFunction;
    const feed = new Feed('where', {
      leave: (slot) => output.set(slot, VACANT),
      enter(slot, key, row) {
        if (passes(row, key)) output.set(slot, row);
      },
    });
    const output: Table = new Table(feed.keys);
    return ([table], [next]) => {
      assertReturnedFunction(next, 'where');
      if (next !== passes) feed.redoAll();
      passes = next as RowFunction;
      feed.pull(table!);
      return output;
    };
  });
}
