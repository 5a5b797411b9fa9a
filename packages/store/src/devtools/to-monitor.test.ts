import * as I from 'immutable';
import { expect, it } from 'vitest';
import { createTypeTable } from '../codec/type-table';
import { fromMonitor } from './from-monitor';
import { toMonitor } from './to-monitor';

const table = createTypeTable({ immutable: I });
const shown = (value) => JSON.parse(JSON.stringify(value, toMonitor(table)));
const label = (name, data, tag) => ({ __serializedType__: name, data, __serializedRef__: tag });

/** Another library's collection, which carries Immutable's brands. */
function lookAlike(family, entries) {
  class Other {
    get() {}
    entries = () => entries;
  }
  return Object.assign(new Other(), { '@@__IMMUTABLE_ITERABLE__@@': true, [`@@__IMMUTABLE_${family}__@@`]: true });
}

it.each([
  ['a symbol', Symbol('s'), label('symbol', ['Symbol(s)'], '$Shown')],
  ['a function', Math.max, label('function', ['max'], '$Shown')],
  ['a built-in', /a/, label('RegExp', ['/a/'], '$Shown')],
  ['a Seq, unread', I.Range(0, Infinity), label('Range', [], '$Unknown')],
  ['an unknown keyed collection', lookAlike('KEYED', [['a', 1]]), label('Other', { a: 1 }, '$Unknown')],
  ['an unknown list', lookAlike('INDEXED', [[0, 'a']]), label('Other', ['a'], '$Unknown')],
  [
    'a getter that throws',
    {
      get a() {
        throw new Error('no');
      },
    },
    label('Unreadable', ['no'], '$Shown'),
  ],
  [
    'a Map whose keys only look like numbers',
    I.OrderedMap({ a1: 1, '1a': 2 }),
    label('OrderedMap', { a1: 1, '1a': 2 }),
  ],
  [
    'a Map whose keys an object would reorder',
    I.OrderedMap([
      ['20', 1],
      ['10', 2],
    ]),
    label('OrderedMap', [
      ['20', 1],
      ['10', 2],
    ]),
  ],
])('the monitor is shown %s', (_, value, expected) => {
  expect(shown({ value })).toEqual({ value: expected });
});

it('the monitor is shown only the first 500 levels', () => {
  let bottom = shown(Array.from({ length: 600 }).reduce((inner) => [inner], 0));
  let depth = 0;
  for (; Array.isArray(bottom); depth++) [bottom] = bottom;
  expect([depth, bottom]).toEqual([501, label('Too deep', [], '$Shown')]);
});

it('an import that fails keeps its cause', () => {
  const revive = () => fromMonitor(table)('', label('Nope', []));
  expect(revive).toThrow(
    expect.objectContaining({ cause: expect.objectContaining({ message: 'the tag "$Nope" is unknown' }) }),
  );
});
