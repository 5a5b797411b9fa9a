import { assertReturnedFunction } from '../arguments';
import { ChangeReader } from '../flow/change-reader';
import type { StateSelector } from '../flow/per-store-selector';
import { stage, type Stage } from '../flow/stage';
import { Table, VACANT } from '../flow/table';
import type { RowFunction } from './map';

/** `rows.filter(predicate)`, where the predicate is selected from the state. */
export function where(rows: Stage, predicate: StateSelector): Stage {
  return stage([rows], [predicate], () => {
    let passes: RowFunction;
    const changes = new ChangeReader('where', {
      leave: (slot) => output.set(slot, VACANT),
      enter(slot, key, row) {
        if (passes(row, key)) output.set(slot, row);
      },
    });
    const output: Table = new Table(changes.keys);
    return ([table], [next]) => {
      assertReturnedFunction(next, 'where');
      if (next !== passes) changes.invalidateAll();
      passes = next as RowFunction;
      changes.catchUp(table!);
      return output;
    };
  });
}
