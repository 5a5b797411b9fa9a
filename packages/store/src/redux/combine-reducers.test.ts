import * as I5 from 'immutable';
import I3 from 'immutable3';
import * as I4 from 'immutable4';
import { getIn } from '@pathrx/select';
import { describe, expect, it } from 'vitest';
import { add, counter } from '../../../../test/support/counter';
import { combineReducers, createStore } from '../index';

const label = (state = 'default') => state;

const roots = [
  ['a plain object', (fields) => fields],
  ...Object.entries({ 3: I3, 4: I4, 5: I5 }).flatMap(([version, I]) => [
    [`an Immutable ${version} Map`, (fields) => I.Map(fields)],
    [
      `an Immutable ${version} Record`,
      I.Record({ count: undefined, label: undefined, inner: undefined, extra: undefined }),
    ],
  ]),
];

describe.each(roots)('with %s as the root', (_, make) => {
  const empty = () => make({});
  const reducer = combineReducers({ label, inner: combineReducers({ count: counter, label }, empty) }, empty);

  it('builds nested defaults of that type', () => {
    const state = createStore(reducer).getState();
    expect([getIn(state, ['label']), getIn(state, ['inner', 'count'])]).toEqual(['default', 0]);
    expect([state.constructor, getIn(state, ['inner']).constructor]).toEqual([
      empty().constructor,
      empty().constructor,
    ]);
  });

  it.each([null, 0, '', false, NaN])('does not reset a slice that is %s', (value) => {
    const state = make({ label: value });
    expect(combineReducers({ label })(state, add(1))).toBe(state);
  });

  it('returns the same root if no slice changed, and otherwise leaves the old one as it was', () => {
    const state = createStore(reducer).getState();
    expect(reducer(state, { type: 'other' })).toBe(state);
    expect(getIn(reducer(state, add(2)), ['inner', 'count'])).toBe(2);
    expect(getIn(state, ['inner', 'count'])).toBe(0);
  });

  it('keeps keys that have no reducer', () => {
    expect(getIn(reducer(make({ extra: 'kept' }), add(1)), ['extra'])).toBe('kept');
  });
});

it('does not take what Object.prototype has for a slice', () => {
  expect(createStore(combineReducers({ constructor: label, toString: label })).getState()).toEqual({
    constructor: 'default',
    toString: 'default',
  });
});

it.each([
  [() => combineReducers(), /an object with a reducer for each key/],
  [() => combineReducers({ todos: undefined }), /reducer for "todos" to be a function/],
  [() => combineReducers({ label }, I5.Map()), /second argument, as in \(\) => Map\(\)/],
  [
    () => createStore(combineReducers({ label }), []),
    /plain object, a Map or a Record, but received an instance of Array/,
  ],
  [
    () => combineReducers({ todos: () => {} })({}, add(1)),
    /reducer for "todos" returned undefined for the action "add"/,
  ],
  [() => createStore(combineReducers({ label }, I5.Record({ other: 1 }))), /\["label"\].*no such field/],
])('refuses %s', (call, message) => {
  expect(call).toThrow(message);
});
