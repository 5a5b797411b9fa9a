import { changes, getIn, hasIn, removeIn, setIn, updateIn } from '@pathrx/select';
import { List, Map, OrderedSet, Set as ImmutableSet } from 'immutable';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { counter } from '../../../../test/support/counter';
import { record } from '../../../../test/support/recording';
import { createStore, cursor, derive, subStore } from '../index';

const keep = (state = {}) => state;
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

it('a List is a path, wherever an array is', () => {
  const path = List(['a', 'b']);
  const state = { a: Map({ b: 1 }) };
  const written = [setIn(state, path, 2), updateIn(state, path, (n) => n + 2), removeIn(state, path)];
  expect([state, ...written].map((value) => getIn(value, path))).toEqual([1, 2, 3, undefined]);
  expect(hasIn(state, path)).toBe(true);

  const store = createStore(keep, state);
  const selections = [
    store.select(path),
    store.select(derive([path], (n) => n)),
    subStore(store, path, counter).state$,
  ];
  const seen = [...selections, changes(store, path.pop())].map(record);
  cursor(store, path.pop()).at(path.rest()).set(5);
  expect(seen.slice(0, 3).map(({ values }) => values)).toEqual([
    [1, 5],
    [1, 5],
    [1, 5],
  ]);
  expect(seen[3].values[1]).toMatchObject([{ key: 'b', value: 5 }]);
});

it.each([
  ['a missing value', Map(), (n) => n + 1],
  ['a stored value', Map({ a: Map({ n: 5 }) }), (n) => n + 1],
  ['a stored undefined', Map({ a: Map({ n: undefined }) }), (n) => [n].length],
  ['the "not set" value given back', Map(), (n) => n],
])('updateIn with a value for "not set" does as Immutable does with %s', (_, state, update) => {
  expect(updateIn(state, ['a', 'n'], 10, update).toJS()).toEqual(state.updateIn(['a', 'n'], 10, update).toJS());
});

describe.each([
  ['an Immutable Set', ImmutableSet],
  ['an OrderedSet', OrderedSet],
  ['a native Set', (members) => new Set(members)],
])('a member of %s', (_, create) => {
  it('is selected and removed by path, and cannot be set', () => {
    const tags = create(['a', 'size', 'b']);
    const store = createStore(keep, { tags });
    const { values } = record(store.select(['tags', 'a']));
    for (const member of ['a', 'size', 'missing', 'has']) cursor(store, ['tags', member]).remove();
    expect([[...store.getState().tags], tags.size, values]).toEqual([['b'], 3, ['a', undefined]]);
    expect(() => cursor(store, ['tags', 'c']).set('c')).toThrow(/cannot write \["tags", "c"\]/);
  });
});

describe('a write that creates a Map among plain rows', () => {
  const warningsOf = (name, rows, write) => {
    const warned = vi.spyOn(console, 'warn').mockImplementation(() => {});
    write(cursor(createStore(keep, { [name]: rows }), name));
    return warned.mock.calls.flat();
  };
  const plainRows = Map({ a: { name: 'Ada' } });

  it.each([
    ['set', (rows) => ['b', 'c'].forEach((id) => rows.at([id, 'name']).set('Alan'))],
    ['merge', (rows) => rows.at('b').merge({ name: 'Alan' })],
  ])('warns once, with %s', (name, write) => {
    expect(warningsOf(name, plainRows, write)).toEqual([
      expect.stringContaining(`the row ["${name}", "b"] did not exist`),
    ]);
  });

  it('does not warn of a whole row, among Maps, or in production', () => {
    expect(warningsOf('whole', plainRows, (rows) => rows.at('b').set({ name: 'Alan' }))).toEqual([]);
    expect(warningsOf('maps', Map({ a: Map() }), (rows) => rows.at(['b', 'name']).set('Alan'))).toEqual([]);
    vi.stubEnv('NODE_ENV', 'production');
    expect(warningsOf('production', plainRows, (rows) => rows.at(['b', 'name']).set('Alan'))).toEqual([]);
  });
});
