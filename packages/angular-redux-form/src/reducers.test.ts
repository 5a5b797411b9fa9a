// @angular-redux/form 10 runs beside the built package, so that what the tests say of it is its real behaviour.
import '@angular/compiler';
import * as ours from '@pathrx/angular-redux-form';
import fc from 'fast-check';
import * as immutable5 from 'immutable';
import * as immutable3 from 'immutable3';
import * as immutable4 from 'immutable4';
import { createRequire } from 'node:module';
import { createStore } from 'redux';
import { describe, expect, it, vi } from 'vitest';

const original = createRequire(import.meta.url)('original-form');
const { fromJS } = immutable5;

const write = ({ defaultFormReducer, FORM_CHANGED }, state, path, value) =>
  defaultFormReducer()(state, { type: FORM_CHANGED, payload: { path, value } });

it('exports the same names', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(original).sort());
});

it('writes into plain objects as the original does', () => {
  const key = fc.constantFrom('a', 'b', 'c');
  const objectOf = (value) => fc.dictionary(key, value, { noNullPrototype: true });
  const state = objectOf(fc.option(objectOf(fc.option(objectOf(fc.constant({ kept: 1 }))))));
  const value = objectOf(fc.constantFrom('', 0, null, 'text', [1], { inner: 1 }));
  fc.assert(
    fc.property(state, fc.uniqueArray(key), value, (before, path, value) => {
      const copy = structuredClone(before);
      expect(write(ours, before, path, value)).toEqual(write(original, structuredClone(before), path, value));
      expect(before).toEqual(copy);
    }),
    { seed: 1, numRuns: 500 },
  );
});

describe.each([
  ['@pathrx/angular-redux-form', ours],
  ['@angular-redux/form', original],
])('%s', (_, library) => {
  it('starts from the initial state, and ignores other actions', () => {
    const initial = { a: 1 };
    expect(library.defaultFormReducer(initial)(undefined, { type: 'other' })).toBe(initial);
  });

  it('merges into an Immutable Map, deeply if the value is one too', () => {
    const state = { form: fromJS({ kept: 1, inner: { x: 1 } }) };
    expect(write(library, state, ['form'], { inner: 2 }).form.toJS()).toEqual({ kept: 1, inner: 2 });
    expect(write(library, state, ['form'], fromJS({ inner: { y: 2 } })).form.toJS().inner).toEqual({ x: 1, y: 2 });
  });

  it('composes reducers from left to right', () => {
    const append = (text) => (state, action) => state + text + action.type;
    expect(library.composeReducers(append('a'), append('b'))('', { type: '!' })).toBe('a!b!');
  });

  it('makes a FormStore of a plain Redux store', () => {
    const store = createStore((_, action) => action);
    const [{ provide, useValue: formStore }] = library.provideReduxForms(store);
    const [listener, form] = [vi.fn(), { valid: null }];
    const unsubscribe = formStore.subscribe(listener);
    formStore.valueChanged(['a'], form, 1);
    unsubscribe();
    formStore.valueChanged(['b'], form, 2);
    expect(provide).toBe(library.FormStore);
    expect(listener.mock.calls).toEqual([
      [{ type: '@@angular-redux/form/FORM_CHANGED', payload: { path: ['a'], form, valid: false, value: 1 } }],
    ]);
    expect(library.formStoreFactory(store).getState()).toBe(store.getState());
  });
});

describe('where the original goes wrong', () => {
  it.each([
    ['replaces an array at the path', { a: [1] }, ['a'], [2], { a: [1, 2] }, { a: [2] }],
    [
      'writes at a repeated key',
      { a: { a: { x: 1 } } },
      ['a', 'a'],
      { x: 2 },
      { a: { a: { x: 1 } } },
      { a: { a: { x: 2 } } },
    ],
    ['creates a repeated key', {}, ['a', 'a'], { x: 2 }, { a: { a: {} } }, { a: { a: { x: 2 } } }],
  ])('%s', (_, state, path, value, wrong, right) => {
    expect(write(original, state, path, value)).toEqual(wrong);
    expect(write(ours, state, path, value)).toEqual(right);
  });

  it.each([
    ['writes into a row', { a: [{ x: 1 }, { x: 2, y: 2 }] }, ['a', '1'], { x: 3 }, { a: [{ x: 1 }, { x: 3, y: 2 }] }],
    ['writes a nested array in its own place', { a: [[1], [2]] }, ['a', 1], [3], { a: [[1], [3]] }],
    ['creates an array before a number', {}, ['a', 0], { x: 1 }, { a: [{ x: 1 }] }],
    ['merges into a Map', { a: new Map([['x', 1]]) }, ['a'], { y: 2 }, { a: new Map(Object.entries({ x: 1, y: 2 })) }],
    ['replaces text', { a: 'old' }, ['a'], 'new', { a: 'new' }],
  ])('%s', (_, state, path, value, right) => {
    expect(() => write(original, state, path, value)).toThrow();
    expect(write(ours, state, path, value)).toEqual(right);
  });

  it('leaves an Immutable root as it was', () => {
    const oldRootAfter = (library) => {
      const root = fromJS({ a: { x: 1 } });
      write(library, root, ['a'], { x: 2 });
      return root.toJS();
    };
    expect(oldRootAfter(original)).toEqual({ a: { x: 2 } });
    expect(oldRootAfter(ours)).toEqual({ a: { x: 1 } });
  });
});

it.each([
  [3, immutable3],
  [4, immutable4],
  [5, immutable5],
])('keeps the types of Immutable %s', (_, { fromJS, is, Record }) => {
  const Person = Record({ name: '', age: 0 });
  const root = fromJS({ tags: ['a'], person: new Person({ age: 36 }) });
  expect(is(write(ours, root, ['tags'], ['b']), root.set('tags', fromJS(['b'])))).toBe(true);
  expect(is(write(ours, root, ['person'], { name: 'Ada' }), root.setIn(['person', 'name'], 'Ada'))).toBe(true);
  expect(is(write(ours, root, [], { extra: 1 }), root.set('extra', 1))).toBe(true);
  expect(() => write(ours, root, ['person'], { nmae: 'Ada' })).toThrow('the Record has no such field');
});

it('returns the same state when the form changes nothing', () => {
  const state = { form: { name: 'Ada' } };
  expect(write(ours, state, ['form'], { name: 'Ada' })).toBe(state);
});

it('keeps a key named __proto__ as data', () => {
  const state = write(ours, { form: {} }, ['form'], JSON.parse('{ "__proto__": { "admin": true } }'));
  expect([Object.keys(state.form), state.form.admin]).toEqual([['__proto__'], undefined]);
});

it('says what is wrong with bad input', () => {
  expect(() => write(ours, {}, 'a.b', 1)).toThrow("an array of keys as its payload's path");
  expect(() => ours.composeReducers(ours.defaultFormReducer(), undefined)).toThrow('reducer 2 of composeReducers');
  expect(() => ours.provideReduxForms({})).toThrow('a store, with dispatch, getState and subscribe');
});
