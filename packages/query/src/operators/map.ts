import { assertReturnedFunction } from '../arguments';
import { ChangeReader } from '../flow/change-reader';
import type { StateSelector } from '../flow/per-store-selector';
import { stage, type Stage } from '../flow/stage';
import { Table, VACANT } from '../flow/table';

export type RowFunction = (row: unknown, key: unknown) => unknown;

/** `rows.map(mapper)`, where the mapper is selected from the state. `name` is the step's name in error messages. */
export function map(rows: Stage, mapper: StateSelector, name = 'map'): Stage {
  return stage([rows], [mapper], () => {
    let convert: RowFunction;
    const changes = new ChangeReader(name, {
      leave: (slot) => output.set(slot, VACANT),
      enter: (slot, key, row) => output.set(slot, convert(row, key)),
    });
    const output: Table = new Table(changes.keys);
    return ([table], [next]) => {
      assertReturnedFunction(next, name);
      if (next !== convert) changes.invalidateAll();
      convert = next as RowFunction;
      changes.catchUp(table!);
      return output;
    };
  });
}
