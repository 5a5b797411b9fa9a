import { afterEach, expect, it, vi } from 'vitest';
import { deserialize } from './deserialize';
import { assertWithinLimits } from './measure-text';
import { serialize } from './serialize';

afterEach(() => vi.restoreAllMocks());

const stored = (state) => `{"pathrx":1,"state":${state}}`;
const listOf = (item, count) => `[${`${item},`.repeat(count - 1)}${item}]`;
const MILLION = 1_000_000;

it.each([
  ['20 million levels', () => '['.repeat(20 * MILLION) + ']'.repeat(20 * MILLION), 'more than 1,000 levels'],
  ['30 million objects', () => listOf('{}', 30 * MILLION), 'more than 20,000,000 values'],
  ['30 million zeros', () => listOf('0', 30 * MILLION), 'more than 20,000,000 values'],
  ['30 million values in lists of one', () => listOf('[[[[[0]]]]]', 5 * MILLION), 'more than 20,000,000 values'],
])('refuses %s without parsing them', (_, state, message) => {
  const parse = vi.spyOn(JSON, 'parse');
  expect(() => deserialize(stored(state()))).toThrow(message);
  expect(parse.mock.calls.length).toBe(0);
});

it.each([
  ['numbers', '0', 20],
  ['empty lists', '[]', 20],
  ['tagged numbers', '["$BigInt","1"]', 20],
  ['custom values, which count twice', '["$Custom","U",0]', 10],
])('lets through as many %s as can be stored', (_, item, millions) => {
  expect(() => assertWithinLimits(stored(listOf(item, millions * MILLION)))).not.toThrow();
});

it('does not count the paths beside the state', () => {
  const text = `{"pathrx":1,"removed":${listOf('[0,0,0]', 6 * MILLION)},"state":[]}`;
  expect(() => assertWithinLimits(text)).not.toThrow();
});

it('reads the deepest state, beside long strings of brackets, commas, quotes and backslashes', () => {
  const deep = Array.from({ length: 999 }).reduce((inner) => [inner], undefined);
  const state = ['\\', `"${'[,'.repeat(22 * MILLION)}\\`, '['.repeat(2000), deep];
  const text = serialize(state);
  expect(serialize(deserialize(text)) === text).toBe(true);
});
