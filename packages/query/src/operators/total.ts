import type { Accumulator } from '../aggregates/aggregate';
import { Feed } from '../flow/feed';
import type { Read } from '../flow/remembering';
import { result, stage, type Stage } from '../flow/stage';

/** Selects the result of one accumulator that holds all the rows. Unlike a group, it is there when they are none. */
export function total(rows: Stage, start: () => Accumulator): Read {
  const accumulated = stage([rows], [], () => {
    const accumulator = start();
    const receiptAt: unknown[] = [];
    const feed = new Feed('aggregate', {
      leave(slot) {
        accumulator.remove(receiptAt[slot]);
        receiptAt[slot] = undefined;
      },
      enter(slot, key, row) {
        receiptAt[slot] = accumulator.add(row, key);
      },
    });
    return ([table]) => {
      feed.pull(table!);
      return accumulator.result();
    };
  });
  return result(accumulated, () => (figures) => figures);
}
