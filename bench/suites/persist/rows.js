import { createHash } from 'node:crypto';
import { fromJS, List, Map, Record } from 'immutable';

const rowAt = (id) => ({ id, title: `Row number ${id}`, done: id % 3 === 0, price: id / 4, owner: `user${id % 50}` });
const Row = Record(rowAt(0));

export const options = { records: { Row } };
export const plainRows = (length) => Array.from({ length }, (_, id) => rowAt(id));
export const digestOf = (value) => createHash('sha1').update(JSON.stringify(value)).digest('hex');

/**
 * How each shape is made from plain rows, the key of a row in it, and what a hand-written restore does with parsed JSON.
 */
export const SHAPES = {
  'Map of Maps': {
    make: (rows) => Map(rows.map((row) => [`r${row.id}`, Map(row)])),
    keyOf: (id) => `r${id}`,
    revive: fromJS,
  },
  'List of Records': {
    make: (rows) => List(rows.map((row) => Row(row))),
    keyOf: (id) => id,
    revive: ({ rows, ...rest }) => Map({ ...rest, rows: List(rows.map((row) => Row(row))) }),
  },
  'array of objects': { make: (rows) => rows, keyOf: (id) => id, revive: (state) => Map(state) },
  'object of objects': {
    make: (rows) => Object.fromEntries(rows.map((row) => [`r${row.id}`, row])),
    keyOf: (id) => `r${id}`,
    revive: (state) => Map(state),
  },
};
