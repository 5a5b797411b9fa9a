import { List, Map as IMap } from 'immutable';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';
import { record, reduxLike } from '../../../../test/support/recording';
import { createSelection, within } from '../extend/index';
import { derive, select } from '../index';

let warn;
let tables = 0;
/** Each table is warned of once, so each test has its own. */
let books;
beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  books = `books${tables++}`;
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

const row = { title: 'Emma' };
const warnings = () => warn.mock.calls.flat();

it.each([
  ['an Immutable Map', IMap],
  ['a Map', (entries) => new Map(entries)],
])('names both keys for %s, once for the table', (_, makeTable) => {
  const store = reduxLike({
    [books]: makeTable([
      [1, row],
      [2, row],
    ]),
  });
  for (const id of ['1', '2']) record(select(store, [books, id, 'title']));
  expect(warnings()).toEqual([
    `pathrx: the path ["${books}", "1"] selects nothing, but ["${books}", 1] exists. In a Map, a string and a number ` +
      'are different keys. Convert the key with Number(id). An id from a URL or a form is a string.',
  ]);
});

it('warns of a number in place of a string', () => {
  record(select(reduxLike({ [books]: IMap({ 1: row }) }), [books, 1]));
  expect(warnings()).toEqual([expect.stringMatching(/, 1\] selects nothing, but .*, "1"\] exists.*String\(id\)/)]);
});

it.each([
  ['a path', (store) => record(select(store, [books, '1', 'title'])).stop],
  ['a derive', (store) => record(select(store, derive([derive([[books, '1']], (it) => it)], String))).stop],
  ['a part of the store', (store) => record(select(store, within([books], '1'))).stop],
  ['a hook', (store) => createSelection(store, [books, '1']).subscribe(() => {})],
])('warns when the row arrives after %s has subscribed, and lets go of the store', (_, subscribe) => {
  const store = reduxLike({});
  const stop = subscribe(store);
  store.set({ [books]: IMap([[2, row]]) });
  expect(warnings()).toEqual([]);
  store.set({ [books]: IMap([[1, row]]) });
  expect(warnings()).toHaveLength(1);
  stop();
  expect(store.listeners.size).toBe(0);
});

it.each([
  ['an object', '1', { 1: row }],
  ['an object, by number', 1, { 1: row }],
  ['an array', '1', [row, row]],
  ['a List', '1', List([row, row])],
  [
    'a Map with both keys',
    '1',
    IMap([
      [1, row],
      ['1', undefined],
    ]),
  ],
  ['a Map with neither', '1', IMap([[2, row]])],
  ['a key that only looks like a number', '01', IMap([[1, row]])],
])('is silent for %s', (_, key, table) => {
  const store = reduxLike({});
  record(select(store, [books, key]));
  store.set({ [books]: table });
  record(select(store, [books, key]));
  expect(warnings()).toEqual([]);
});

it('is silent for a selector that tries both keys', () => {
  const either = derive(
    [
      [books, '1', 'title'],
      [books, 1, 'title'],
    ],
    (a, b) => a ?? b,
  );
  record(select(reduxLike({ [books]: IMap([[1, row]]) }), either));
  expect(warnings()).toEqual([]);
});

it('is silent in production', () => {
  vi.stubEnv('NODE_ENV', 'production');
  record(select(reduxLike({ [books]: IMap([[1, row]]) }), [books, '1']));
  expect(warnings()).toEqual([]);
});
