import { isDevelopment, warnOnce } from '@pathrx/select/extend';
import { assertReturnedFunction } from '../arguments';
import { type Read, remembering } from '../flow/remembering';
import type { Stage } from '../flow/stage';
import { map, type RowFunction } from './map';

/** A row, with the key of its group. */
export interface Member {
  readonly group: unknown;
  readonly row: unknown;
}

/** Makes each row a `Member`, for `fold`. The function that gives a row's group is selected from the state. */
export function groupBy(rows: Stage, grouping: Read): Stage {
  return map(
    rows,
    remembering(
      [grouping],
      () =>
        ([groupOf]) =>
          toMapper(groupOf),
    ),
    'groupBy',
  );
}

function toMapper(groupOf: unknown): RowFunction {
  assertReturnedFunction(groupOf, 'groupBy');
  return (row, key): Member => {
    // As in SQL, the rows without a value form one group.
    const group = (groupOf as RowFunction)(row, key) ?? null;
    if (Array.isArray(group) && isDevelopment()) {
      warnOnce(
        'groupBy got an array, and each array is a group of its own. ' +
          'For a group for each item, use flatMap first. To group by several things, return a List.',
      );
    }
    return { group, row };
  };
}
