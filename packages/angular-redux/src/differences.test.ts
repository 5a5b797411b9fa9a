// Where this package departs from @angular-redux/store. docs/migrating-from-angular-redux.md lists the same.
import '@angular/compiler';
import * as pathrx from '@pathrx/store';
import * as Immutable from 'immutable';
import { createStore } from 'redux';
import { from } from 'rxjs';
import ts from 'typescript';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { record } from '../../../test/support/recording';
import { dispatch, enableFractalReducers, select, WithSubStore } from './index';
import { RootStore } from './root-store';

vi.mock('redux', () => import('redux4'));

const keep = (state) => state;
const replace = (state, action) => ('value' in action ? action.value : state);
const set = (value) => ({ type: 'set', value });
const createRoot = () => new RootStore({ run: (work) => work() });

function configured(state, reducer = keep) {
  const root = createRoot();
  root.configureStore(reducer, state);
  return root;
}

describe('selecting', () => {
  it.each([
    ['a key of an Immutable root', Immutable.Map({ a: 1 }), 'a', 1],
    ['the key 0', ['first'], 0, 'first'],
    ['the empty path', { a: 1 }, [], { a: 1 }],
    ['a plain object inside a native Map', new Map([['a', { b: 1 }]]), ['a', 'b'], 1],
    ['a path through null', { user: null }, ['user', 'name'], undefined],
    ["a string's length", { name: 'Ada' }, ['name', 'length'], undefined],
    ["an array's length", { names: ['Ada'] }, ['names', 'length'], 1],
    ["an Immutable root's size", Immutable.Map({ a: 1 }), 'size', undefined],
  ])('%s', (_, state, selector, value) => {
    expect(record(configured(state).select(selector)).values).toEqual([value]);
  });

  it('reads only the changed one of frozen rows, through the root and through sub-stores', () => {
    let reads = 0;
    const row = (n) =>
      Object.freeze({
        get n() {
          return (reads++, n);
        },
      });
    const root = configured({ rows: Immutable.List(Array.from({ length: 1000 }, () => row(0))) });
    const seen = [];
    for (let i = 0; i < 1000; i++) {
      root.select(['rows', i, 'n']).subscribe((n) => seen.push(n));
      root
        .configureSubStore(['rows', i], replace)
        .select((state) => state.n)
        .subscribe((n) => seen.push(n));
    }
    seen.length = reads = 0;
    root.configureSubStore(['rows', 500], replace).dispatch(set(row(1)));
    expect({ seen, reads }).toEqual({ seen: [1, 1], reads: 2 });
  });

  it('does not repeat NaN', () => {
    const root = configured({ a: NaN }, replace);
    const seen = record(root.select('a'));
    root.dispatch(set({ a: NaN }));
    expect(seen.values).toEqual([NaN]);
  });

  it('gives from() the states of NgRedux and of a sub-store', () => {
    const root = configured({ a: 1 });
    expect(record(from(root)).values).toEqual([{ a: 1 }]);
    expect(record(from(root.configureSubStore(['a'], replace))).values).toEqual([1]);
  });
});

describe('sub-stores', () => {
  const Settings = Immutable.Record({ theme: 'dark' });

  it.each([
    [{ rows: [1, 2] }, ['rows', 1], { rows: [1, 9] }],
    [Immutable.fromJS({ rows: [1, 2] }), ['rows', 1], Immutable.fromJS({ rows: [1, 9] })],
    [Immutable.Map(), ['a', 'b'], Immutable.fromJS({ a: { b: 9 } })],
    [Settings(), ['theme'], Settings({ theme: 9 })],
  ])('keep the containers of %j', (state, path, next) => {
    const root = configured(state);
    root.configureSubStore(path, replace).dispatch(set(9));
    expect(root.getState()).toStrictEqual(next);
  });

  it('keep the root if a value that cannot be mutated stays', () => {
    const state = { a: 1 };
    const root = configured(state);
    root.configureSubStore(['a'], replace).dispatch(set(1));
    expect(root.getState()).toBe(state);
  });

  it('refuse to write through a primitive, and work afterwards', () => {
    const root = configured({ a: 5 });
    expect(() => root.configureSubStore(['a', 'b'], replace).dispatch(set(1))).toThrow('cannot write ["a", "b"]');
    root.configureSubStore(['a'], replace).dispatch(set(6));
    expect(root.getState()).toEqual({ a: 6 });
  });

  it('throw at each dispatch to a provided store that lacks enableFractalReducers, and still select', () => {
    const root = createRoot();
    root.provideStore(createStore(keep, { a: 1 }));
    // Another store that has it must not hide the fault.
    createStore(enableFractalReducers(keep), {});
    const sub = root.configureSubStore(['a'], replace);
    expect(() => sub.dispatch(set(2))).toThrow(/\["a"\].*enableFractalReducers\(rootReducer\)/);
    expect(() => sub.dispatch(set(2))).toThrow('enableFractalReducers');
    expect(record(sub.select()).values).toEqual([1]);
  });

  it.each([keep, enableFractalReducers(keep)])('outlast configureStore and replaceReducer, and run once', (reducer) => {
    const root = createRoot();
    const sub = root.configureSubStore(['n'], (n) => n + 1);
    root.configureStore(reducer, { n: 0 });
    sub.dispatch({ type: 'add' });
    root.replaceReducer(reducer);
    sub.dispatch({ type: 'add' });
    expect(root.getState()).toEqual({ n: 2 });
  });

  it.each([
    ['configured', (root) => root.configureStore(keep, {})],
    ['provided', (root) => root.provideStore(createStore(enableFractalReducers(keep), {}))],
  ])('of two %s stores have their own reducers', (_, setUp) => {
    const subs = ['first', 'second'].map((name) => {
      const root = createRoot();
      setUp(root);
      return root.configureSubStore(['a'], () => name);
    });
    subs.forEach((sub) => sub.dispatch({ type: 'run' }));
    expect(subs.map((sub) => sub.getState())).toEqual(['first', 'second']);
  });
});

describe('NgRedux', () => {
  it("uses a root reducer's default", () => {
    expect(configured(undefined, (state = { a: 1 }) => state).getState()).toEqual({ a: 1 });
  });

  it('shares a pathrx store with other users of it', () => {
    const store = pathrx.createStore(enableFractalReducers(keep), { a: 0 });
    const root = createRoot();
    root.provideStore(store);
    const sub = root.configureSubStore(['a'], replace);
    const seen = [store.select('a'), sub.select()].map((selection) => record(selection).values);
    store.batch(() => [1, 2].forEach((n) => sub.dispatch(set(n))));
    expect(seen).toEqual([
      [0, 2],
      [0, 2],
    ]);
  });

  it('takes the numeric action types of Redux 4', () => {
    const root = configured(0, replace);
    root.dispatch({ type: 7, value: 1 });
    expect(root.getState()).toBe(1);
  });

  @WithSubStore({ basePathMethodName: 'getPath', localReducer: keep })
  class Pathless {
    @select() a$;
  }

  it.each([
    [() => createRoot().getState(), 'NgRedux.getState needs a store. Call configureStore or provideStore'],
    [() => createRoot().dispatch(set(1)), 'NgRedux.dispatch needs a store'],
    [() => createRoot().provideStore(keep), 'a Redux store, but received a function'],
    [() => createRoot().configureStore({}, {}), 'the root reducer to be a function'],
    [() => createRoot().configureStore(keep, {}, keep), 'an array of middleware functions'],
    [() => createRoot().configureStore(keep, {}, [], [null]), 'enhancer 1 to be a function, but received null'],
    [() => configured(undefined, () => JSON.parse('{')), 'JSON'],
    [() => configured({}).select({}), 'the selector to be a key, an array of keys or a function'],
    [() => configured({}).select('a', 'b'), 'the comparator to be a function'],
    [() => configured({}).configureSubStore('a', keep), 'the base path to be an array'],
    [() => configured({}).configureSubStore(['a']), 'the local reducer to be a function'],
    [() => configured({}).configureSubStore(['a'], keep).dispatch(keep), 'dispatch thunks on NgRedux'],
    [() => configured({}) && new Pathless().a$, 'getPath, the basePathMethodName of @WithSubStore, to be a function'],
  ])('names the cause of misuse %#', (misuse, message) => {
    expect(misuse).toThrow(message);
  });
});

describe('decorators', () => {
  it('give each instance its own @dispatch field, and work unbound', () => {
    class Setter {
      constructor(private value) {}
      @dispatch() field = () => set(this.value);
      @dispatch() method() {
        return set('method');
      }
    }
    const root = configured('start', replace);
    const seen = record(root.select());
    const [first, second] = [new Setter('first'), new Setter('second')];
    for (const unbound of [first.field, second.field, first.method]) unbound();
    expect(seen.values).toEqual(['start', 'first', 'second', 'method']);
  });

  it.each([
    [false, { selection: true, method: true, field: true }, []],
    [
      true,
      { selection: false, method: true, field: false },
      [/@select .* selection of Panel.*useDefineForClassFields/, /@dispatch .* field of Panel/],
    ],
  ])(
    'with useDefineForClassFields %s, these work, and the others are reported: %j',
    (useDefineForClassFields, works, warnings) => {
      const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
      onTestFinished(() => warn.mockRestore());
      const source = `class Panel {
      @select('a') selection: unknown;
      @dispatch() method() { return { type: 'method' }; }
      @dispatch() field = () => ({ type: 'field' });
    }`;
      const code = ts.transpile(source, { target: 'ES2022', experimentalDecorators: true, useDefineForClassFields });
      const panel = new Function('select', 'dispatch', `${code}; return new Panel();`)(select, dispatch);
      const root = configured({}, (_, action) => action.type);
      const dispatches = (name) => (panel[name](), root.getState() === name);
      expect({
        selection: !!panel.selection,
        method: dispatches('method'),
        field: dispatches('field'),
      }).toEqual(works);
      expect(warn.mock.calls).toEqual(warnings.map((pattern) => [expect.stringMatching(pattern)]));
    },
  );
});
