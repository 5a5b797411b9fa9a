import { List, Map, Record } from 'immutable';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { counter } from '../../../../test/support/counter';
import { applyMiddleware, createStore, cursor, subStore } from '../index';
import { persist, serialize } from '../persist/index';

const keep = (state = {}) => state;
const ada = { name: 'Ada', age: 36 };
const warnings = () => console.warn.mock.calls.flat();

// A table is warned of once in a process, so each test has a table of its own.
let tables = 0;
function tableOf(rows, enhancer) {
  const key = `table${tables++}`;
  return cursor(createStore(keep, { [key]: rows }, enhancer), key);
}

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}));
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe('a write under a row that does not exist', () => {
  it('warns once for the table, names the path and the remedy, and is still applied', () => {
    const store = createStore(keep, { users: { a: ada } });
    for (const id of ['b', 'c']) cursor(store, ['users', id, 'name']).set('Alan');
    expect(warnings()).toEqual([
      'pathrx: a cursor wrote to ["users", "b", "name"], but the row ["users", "b"] did not exist. ' +
        'The new row has only the fields that were written, although its type may require more. ' +
        'Check that the row exists before you write, or create the whole row with set({ ... }).',
    ]);
    expect(store.getState()).toEqual({ users: { a: ada, b: { name: 'Alan' }, c: { name: 'Alan' } } });
  });

  it.each([
    ['update', (row) => row.at('age').update((age = 0) => age + 1)],
    ['merge', (row) => row.merge({ name: 'Alan' })],
    ['mergeDeep', (row) => row.mergeDeep({ name: 'Alan' })],
    ['a merge further down', (row) => row.at('address').merge({ city: 'London' })],
  ])('warns for %s', (_, write) => {
    write(tableOf({ a: ada }).at('b'));
    expect(warnings()).toEqual([expect.stringContaining('"b"] did not exist')]);
  });

  it.each([
    ['an empty object', {}],
    ['an empty Map', Map()],
    ['an array', [ada]],
    ['an array with null at that index', [ada, null]],
    ['a native Map', new globalThis.Map([[0, ada]])],
    ['a List of Maps', List([Map(ada)])],
    ['a Map of Records', Map([[0, Record(ada)()]])],
  ])('warns in %s', (_, rows) => {
    tableOf(rows).at([1, 'name']).set('Alan');
    expect(warnings()).toEqual([expect.stringContaining('1] did not exist')]);
  });

  it('warns in a root state that has numbers as keys', () => {
    cursor(createStore(keep, [ada]), [1, 'name']).set('Alan');
    expect(warnings()).toEqual([expect.stringContaining('the row [1] did not exist')]);
  });

  it("names the root's path for a cursor on a sub-store", () => {
    const store = createStore(keep);
    cursor(subStore(store, 'widget', keep), ['b', 'name']).set('Alan');
    expect(warnings()).toEqual([expect.stringContaining('the row ["widget", "b"] did not exist')]);
  });

  it('says so if the row became a Map among plain objects, even a whole row', () => {
    tableOf(Map({ a: ada }))
      .at('b')
      .merge(ada);
    expect(warnings()).toEqual([expect.stringContaining('an Immutable Map among plain objects')]);
  });

  it('does not warn in production', () => {
    vi.stubEnv('NODE_ENV', 'production');
    tableOf({ a: ada }).at(['b', 'name']).set('Alan');
    expect(warnings()).toEqual([]);
  });
});

describe('there is no warning for', () => {
  it.each([
    ['setting a whole row', { a: ada }, (rows) => rows.at('b').set(ada)],
    ['merging a whole row', { a: ada }, (rows) => rows.at('b').merge(ada)],
    ['merging rows into the table', { a: ada }, (rows) => rows.merge({ b: ada })],
    ['a new field of a row', { a: ada }, (rows) => rows.at(['a', 'city']).set('London')],
    ['an optional object in a row', { a: ada }, (rows) => rows.at(['a', 'address', 'city']).set('London')],
    ['a field that some rows lack', { a: ada, b: { name: 'Bo' } }, (rows) => rows.at(['c', 'name']).set('Cy')],
    ['a table of tables', { a: { x: true }, b: { y: true } }, (rows) => rows.at(['c', 'z']).set(true)],
    ['removing under a missing row', { a: ada }, (rows) => rows.at(['b', 'name']).remove()],
    ['an update that leaves the value missing', { a: ada }, (rows) => rows.at(['b', 'name']).update((name) => name)],
  ])('%s', (_, rows, write) => {
    write(tableOf(rows));
    expect(warnings()).toEqual([]);
  });

  it('a new key of the root state', () => {
    for (const state of [{}, { user: ada }]) cursor(createStore(keep, state), ['settings', 'theme']).set('dark');
    expect(warnings()).toEqual([]);
  });

  it('a write that middleware swallows', () => {
    const swallow = () => () => () => {};
    tableOf({ a: ada }, applyMiddleware(swallow)).at(['b', 'name']).set('Alan');
    expect(warnings()).toEqual([]);
  });

  it("pathrx's own writes, for sub-stores, lazy features and persist", async () => {
    const store = createStore(keep, { own: { a: ada } });
    subStore(store, ['own', 'b', 'likes'], counter);
    subStore(store, ['own', 'c', 'likes'], counter, { actions: 'all' });
    const text = serialize({ own: { d: { name: 'Di' } } });
    const storage = { getItem: (key) => (key === 'app' ? text : null), setItem() {}, removeItem() {} };
    const saved = persist(store, { key: 'app', storage });
    await saved.ready;
    saved.stop();
    expect([store.getState().own.d, warnings()]).toEqual([{ name: 'Di' }, []]);
  });
});
