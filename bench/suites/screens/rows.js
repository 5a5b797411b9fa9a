import { createStore } from '@pathrx/store';
import { Map as ImmutableMap } from 'immutable';
import { seededIntegers } from '../../harness/measure.js';

export const SIZE = 100_000;

/** Each row has another `miles`, so a range of 200 miles has 200 rows. */
export function table() {
  const random = seededIntegers();
  const word = () => Array.from({ length: 8 }, () => 'aeinorstlm'[random(10)]).join('');
  const row = (id) => ({
    id,
    miles: (id * 7919) % SIZE,
    hour: random(24),
    delay: random(20),
    day: random(30),
    name: `${word()} ${id}`,
    tags: [`tag ${random(50)}`, `owner ${random(50)}`],
  });
  return { rows: Array.from({ length: SIZE }, (_, id) => row(id)), nextRow: () => row(random(SIZE)) };
}

export function storeOf(rows, input) {
  const others = ImmutableMap(Array.from({ length: 12 }, (_, hour) => [hour, { hour }]));
  const initial = { rows: ImmutableMap(rows.entries()), others, input };
  return createStore((state = initial, action) => {
    if (action.type === 'changed') return { ...state, rows: state.rows.set(action.row.id, action.row) };
    return action.type === 'input' ? { ...state, input: action.input } : state;
  });
}
