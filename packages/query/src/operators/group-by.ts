import type { Stage } from '../flow/stage';
import { map, type RowFunction } from './map';

/** A row, with the key of its group. */
export interface Member {
  readonly group: unknown;
  readonly row: unknown;
}

/** Makes each row a `Member`, for `fold`. As in SQL, the rows without a value form one group. */
export function groupBy(rows: Stage, groupOf: RowFunction): Stage {
  return map(rows, (row, key): Member => ({ group: groupOf(row, key) ?? null, row }), 'groupBy');
}
