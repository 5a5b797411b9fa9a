// The ten least of 100,000 rows in random order.
import { incSort, partialSort } from '@pathrx/sorted';
import { List } from 'immutable';
import { sample, seededIntegers } from '../../harness/measure.js';
import { SIZE } from './collections.js';

const byScore = (a, b) => a.score - b.score;

const CONTENDERS = {
  partialSort: (rows) => () => partialSort(rows, 10, byScore).toArray(),
  incSort: (rows) => () => incSort(rows, byScore).take(10).toArray(),
  'Array toSorted': (rows) => () => rows.toSorted(byScore).slice(0, 10),
  'List sort': (rows) => {
    const list = List(rows);
    return () => list.sort(byScore).take(10).toArray();
  },
};

export const sorters = Object.keys(CONTENDERS);

export function measure(sorter) {
  const random = seededIntegers();
  const firstTen = CONTENDERS[sorter](Array.from({ length: SIZE }, (_, id) => ({ id, score: random(1e6) })));
  return { samples: sample(firstTen), delivered: firstTen() };
}
