import type { Accumulator } from '../aggregates/aggregate';
import { ChangeReader } from '../flow/change-reader';
import type { StateSelector } from '../flow/per-store-selector';
import { resultSelector, stage, type Stage } from '../flow/stage';

/**
 * Selects the result of one accumulator that holds all the rows. Unlike a group, the result exists even with no rows.
 */
export function total(rows: Stage, start: () => Accumulator): StateSelector {
  const accumulated = stage([rows], [], () => {
    const accumulator = start();
    const handleAt: unknown[] = [];
    const changes = new ChangeReader('aggregate', {
      leave(slot) {
        accumulator.remove(handleAt[slot]);
        handleAt[slot] = undefined;
      },
      enter(slot, key, row) {
        handleAt[slot] = accumulator.add(row, key);
      },
    });
    return ([table]) => {
      changes.catchUp(table!);
      return accumulator.result();
    };
  });
  return resultSelector(accumulated, () => (values) => values);
}
