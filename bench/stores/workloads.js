// The state is always `{ rows, rate, clock }`, and a row is `{ value }`.
import { List, Map, OrderedMap } from 'immutable';
import { seededIntegers } from '../harness/measure.js';

const name = (i) => `row${i}`;
const position = (i) => i;
const byMethod = { get: (key) => (state) => state.rows.get(key), set: (rows, key, row) => rows.set(key, row) };
const byProperty = { get: (key) => (state) => state.rows[key] };

const containers = {
  Map: { ...byMethod, keyOf: name, make: Map },
  OrderedMap: { ...byMethod, keyOf: name, make: OrderedMap },
  List: { ...byMethod, keyOf: position, make: (entries) => List(entries.map(([, row]) => row)) },
  array: {
    ...byProperty,
    keyOf: position,
    make: (entries) => entries.map(([, row]) => row),
    set: (rows, key, row) => rows.with(key, row),
  },
  object: { ...byProperty, keyOf: name, make: Object.fromEntries, set: (rows, key, row) => ({ ...rows, [key]: row }) },
};

const rowAt = (rows, key) => (rows.get ? rows.get(key) : rows[key]);
const bump = (row) => ({ value: row.value + 1 });
const scale = (row, rate) => row.value * rate;

/**
 * @param container a key of `containers`
 * @param change 'one' watched row at random, 'all' rows, the 'whole' collection for a ready-made one, or the unwatched 'clock'
 * @param selector 'path', 'function' or 'derive'
 */
export function createWorkload({
  container = 'Map',
  subscribers = 10_000,
  size = subscribers,
  change = 'one',
  selector = 'path',
}) {
  const { keyOf, make, get, set } = containers[container];
  const keys = Array.from({ length: size }, (_, i) => keyOf(i));
  const watched = keys.slice(0, subscribers);
  const rowsFrom = (first) => make(keys.map((key, i) => [key, { value: first + i }]));
  const state = { rows: rowsFrom(0), rate: 2, clock: 0 };
  const wholes = change === 'whole' && [rowsFrom(size), state.rows];
  const random = seededIntegers();

  const actions = {
    one: (n) => ({ type: 'one', key: watched[random(subscribers)], row: { value: size + n } }),
    all: () => ({ type: 'all' }),
    whole: (n) => ({ type: 'whole', rows: wholes[n % 2] }),
    clock: (n) => ({ type: 'clock', clock: n + 1 }),
  };

  const selectionFor = {
    path: (key) => ({ path: ['rows', key], read: get(key) }),
    function: (key) => ({ read: get(key) }),
    derive(key) {
      const row = selectionFor.path(key);
      const rate = { path: ['rate'], read: (current) => current.rate };
      return { inputs: [row, rate], combine: scale, read: (current) => scale(row.read(current), current.rate) };
    },
  };

  return {
    state,
    selections: watched.map(selectionFor[selector]),
    actionAt: actions[change],

    reducer(current, action) {
      if (action.type === 'one') return { ...current, rows: set(current.rows, action.key, action.row) };
      if (action.type === 'all') return { ...current, rows: current.rows.map(bump) };
      if (action.type === 'whole') return { ...current, rows: action.rows };
      return action.type === 'clock' ? { ...current, clock: action.clock } : current;
    },

    mutate(mutable, action) {
      if (action.type === 'one') rowAt(mutable.rows, action.key).value = action.row.value;
      else if (action.type === 'all') mutable.rows.forEach((row) => row.value++);
      else if (action.type === 'whole') mutable.rows = action.rows;
      else mutable.clock = action.clock;
    },

    notifyDue(current, action, callback) {
      if (action.type === 'one') callback(selector === 'derive' ? scale(action.row, current.rate) : action.row);
      else if (action.type === 'all') current.rows.forEach((row) => void callback(row));
      else if (action.type === 'whole') for (const key of watched) callback(current.rows.get(key));
    },
  };
}
