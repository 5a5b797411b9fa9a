import { assertFunction } from '@pathrx/select/extend';
import { Feed } from '../flow/feed';
import type { Read } from '../flow/remembering';
import { stage, type Stage } from '../flow/stage';
import { Table } from '../flow/table';
import type { RowFunction } from './map';

/** `rows.filter(predicate)`, where the predicate is selected from the state. */
export function where(rows: Stage, predicate: Read): Stage {
  return stage([rows], [predicate], () => {
    const output = new Table();
    let passes: RowFunction;
    const feed = new Feed('where', {
      leave: (slot) => output.vacate(slot),
      enter(slot, key, row) {
        if (passes(row, key)) output.set(slot, key, row);
      },
    });
    return ([table], [next]) => {
      assertFunction(next, "what the function after where's inputs returns");
      if (next !== passes) feed.redoAll();
      passes = next as RowFunction;
      feed.pull(table!);
      return output;
    };
  });
}
