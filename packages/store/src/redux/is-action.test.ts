import { runInNewContext } from 'node:vm';
import { Map } from 'immutable';
import * as redux from 'redux';
import { expect, it } from 'vitest';
import { createStore, isAction, isPlainObject, legacy_createStore } from '../index';

it.each([
  ['an action', { type: 'add' }],
  ['an action without a prototype', Object.assign(Object.create(null), { type: 'add' })],
  ['an action of another realm', runInNewContext('({ type: "add" })')],
  ['an object without a type', {}],
  ['a type that is a symbol', { type: Symbol() }],
  ['an action creator', Object.assign(() => {}, { type: 'add' })],
  [
    'an instance',
    new (class {
      type = 'add';
    })(),
  ],
  ['a Map', Map({ type: 'add' })],
  ['an array', []],
  ['null', null],
  ['undefined', undefined],
  ['a string', 'add'],
])('isAction and isPlainObject agree with Redux on %s', (_, value) => {
  expect([isAction(value), isPlainObject(value)]).toEqual([redux.isAction(value), redux.isPlainObject(value)]);
});

it('legacy_createStore is createStore', () => {
  expect(legacy_createStore).toBe(createStore);
});
