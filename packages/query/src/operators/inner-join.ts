import type { Stage } from '../flow/stage';
import { VACANT } from '../flow/table';
import { join, type Joiner } from './join';
import type { RowFunction } from './map';

/** `join`, without the rows that find nothing. */
export function innerJoin(rows: Stage, others: Stage, foreignKey: RowFunction, joiner: Joiner): Stage {
  return join(rows, others, foreignKey, (row, other, key) => (other === undefined ? VACANT : joiner(row, other, key)));
}
