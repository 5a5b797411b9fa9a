import { isDevelopment, warnOnce } from '@pathrx/select/extend';
import { assertReturnedFunction } from '../arguments';
import { type StateSelector, perStoreSelector } from '../flow/per-store-selector';
import type { Stage } from '../flow/stage';
import { map, type RowFunction } from './map';

/** A row, with the key of its group. */
export interface Member {
  readonly group: unknown;
  readonly row: unknown;
}

/** Wraps each row in a `Member`, for `fold`. The function that returns a row's group is selected from the state. */
export function groupBy(rows: Stage, grouping: StateSelector): Stage {
  return map(
    rows,
    perStoreSelector(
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
        "groupBy's function returned an array. Arrays are compared by identity, so equal arrays are separate groups. " +
          'To put a row in one group for each item, use flatMap first. To group by several fields, return an Immutable List.',
      );
    }
    return { group, row };
  };
}
