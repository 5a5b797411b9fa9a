// What a JavaScript user is told about a step's arguments. test/query/type-errors.test.ts has what the compiler says.
import { select } from '@pathrx/select';
import { Map as ImmutableMap } from 'immutable';
import { of } from 'rxjs';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { record } from '../../../test/support/recording';
import { descending, query } from '.';

const same = (value) => value;
const rows = query('rows');
const sorted = rows.orderBy(same);
let warn;

beforeEach(() => {
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
});

describe('a path that is passed as the list of inputs', () => {
  it.each([
    ['where', 'a', rows, () => same],
    ['map', 'b', rows, () => same],
    ['groupBy', 'c', rows, () => same],
    ['orderBy', 'd', rows, () => same],
    ['where', 'e', sorted, () => same],
    ['between', 'f', sorted, () => []],
  ])('gets a warning from %s that shows the nested form', (step, key, before, callback) => {
    record(select(of({ rows: [1], filter: { [key]: 1 } }), before[step](['filter', key], callback)));
    expect(warn.mock.calls).toEqual([
      [
        `pathrx: ${step}(["filter", "${key}"], …) has 2 inputs, as each item of the array is a separate input. ` +
          `To read the one value at that path, write ${step}([["filter", "${key}"]], …).`,
      ],
    ]);
  });

  it('gets the warning before the callback fails on the wrong value', () => {
    const found = rows.where(['filter', 'text'], (text) => text.toLowerCase() && same);
    expect(() => found({ rows: [], filter: { text: '' }, text: 'also a key of the state' })).toThrow('toLowerCase');
    expect(warn).toHaveBeenCalledOnce();
  });

  it('is still two inputs, with no warning if the callback takes both or if there is no such path', () => {
    const state = { rows: [1], a: { b: 2 }, b: 3, c: 4 };
    expect(
      rows
        .map(['a', 'b'], (a, b) => () => [a, b])(state)
        .get(0),
    ).toEqual([{ b: 2 }, 3]);
    expect(
      rows
        .map(
          ['a', 'c'],
          (a) => () => a,
        )(state)
        .get(0),
    ).toEqual({ b: 2 });
    expect(
      rows
        .map(
          [['a'], 'b'],
          (a) => () => a,
        )(state)
        .get(0),
    ).toEqual({ b: 2 });
    expect(warn).not.toHaveBeenCalled();
  });

  it('gets no warning in production', () => {
    vi.stubEnv('NODE_ENV', 'production');
    rows.where(['x', 'y'], () => same)({ x: { y: 1 } });
    expect(warn).not.toHaveBeenCalled();
  });
});

it.each(['where', 'map', 'groupBy', 'flatMap'])('%s warns that it ignores a second function', (step) => {
  rows[step](same, undefined);
  expect(warn).not.toHaveBeenCalled();
  rows[step](same, () => same);
  expect(warn.mock.calls).toEqual([
    [expect.stringContaining(`${step} received two functions, and ignores the second`)],
  ]);
});

describe.each(['join', 'innerJoin'])('%s', (step) => {
  it('takes a key, a path or a selector for the other collection', () => {
    const state = { rows: ['x'], others: { x: 'found' } };
    for (const others of ['others', ['others'], (s) => s.others]) {
      expect(rows[step](others, same, (_, other) => other)(state).get(0)).toBe('found');
    }
    expect(warn).not.toHaveBeenCalled();
  });

  it('warns of an ordered query, whose keys are positions', () => {
    rows[step](sorted, same, same);
    expect(warn.mock.calls).toEqual([
      [expect.stringMatching(`${step} received an ordered query.*without its orderBy`)],
    ]);
  });

  it('says what its first argument may be', () => {
    expect(() => rows[step](ImmutableMap(), same, same)).toThrow(
      `${step}'s first argument to be a key, an array of keys or a function, but received an instance of Map`,
    );
  });

  it('is named by the errors of its own functions', () => {
    const joined = rows[step]('others', (row) => row.no.such, same);
    expect(() => joined({ rows: [1] })).toThrow(`a query's ${step} failed`);
  });

  it('is named if the other side is no collection', () => {
    expect(() => rows[step]('note', same, same)({ note: 'text' })).toThrow(
      `${step}'s first argument to select a collection, null or undefined, but received "text"`,
    );
  });
});

it.each([
  [() => rows.where('text', () => same), 'where\'s inputs to be an array, such as ["text"], but received "text"'],
  [() => rows.orderBy('text', () => same), 'or an array of inputs, but received "text"'],
  [() => sorted.between('range', same), 'between\'s inputs to be an array, such as ["range"]'],
  [() => sorted.between(1, 5), "between(['range'], (range) => [range.low, range.high])"],
  [() => rows.groupBy('from'), "groupBy's argument to be a function, such as (row) => row.field"],
  [() => rows.orderBy('delay', descending), "orderBy's first argument to be a function, such as (row) => row.field"],
  [() => rows.groupBy(['from']), 'An array lists values in the state, not fields of a row.'],
  [() => rows.map([], () => undefined)({ rows: [1] }), "map's second argument to return a function"],
  [() => rows.map([undefined], same), "each of map's inputs to be a key, an array of keys or a function"],
  [
    () => rows.flatMap(['labels'], same),
    "flatMap's argument to be a function, such as (row) => row.items (it takes no inputs)",
  ],
  [
    () => rows.where(['n'], (n) => n > 0)({ n: 1 }),
    "where's second argument to return a function, as in (input) => (row) => …, but received true",
  ],
])('%s throws an error that shows what to write', (call, message) => {
  expect(call).toThrow(message);
});
