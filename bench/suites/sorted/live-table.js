// A dispatch changes one of 100,000 rows, and a subscriber watches the first 50 by score. The reducer is timed too.
import { sortedView } from '@pathrx/sorted';
import { createStore, derive } from '@pathrx/store';
import { Map } from 'immutable';
import { sample, seededIntegers } from '../../harness/measure.js';
import { SIZE } from './collections.js';

const resorting = (sort) => (store) => store.select(derive(['rows'], sort));

const CONTENDERS = {
  sortedView: (store) => sortedView(store, ['rows'], { by: (row) => row.score }).window(0, 50),
  'Array sort': resorting((rows) =>
    rows
      .toArray()
      .sort((a, b) => a[1].score - b[1].score || a[0] - b[0])
      .slice(0, 50),
  ),
  'Seq sortBy': resorting((rows) =>
    rows
      .toSeq()
      .sortBy((row, id) => row.score * SIZE + id)
      .take(50)
      .toArray(),
  ),
};

export const tables = Object.keys(CONTENDERS);

export function measure(table) {
  const random = seededIntegers();
  const rows = Map(Array.from({ length: SIZE }, (_, id) => [id, { score: random(1e6) }]));
  const store = createStore((state = { rows }, { type, id, score }) =>
    type === 'scored' ? { rows: state.rows.set(id, { score }) } : state,
  );
  let shown;
  const start = performance.now();
  CONTENDERS[table](store).subscribe((window) => (shown = window));
  const firstMs = performance.now() - start;

  // The contenders get through different numbers of timed steps, so they are compared before those.
  const delivered = [3, 1, 2].map((score) => {
    store.dispatch({ type: 'scored', id: random(SIZE), score });
    return shown;
  });
  const samples = sample(() => store.dispatch({ type: 'scored', id: random(SIZE), score: random(1e6) }));
  return { samples, delivered, firstMs };
}
