// What apps rely on. Each test runs on @angular-redux/store 10 as well, so it states that package's real behaviour.
import 'zone.js/node';
import '@angular/compiler';
import { createRequire } from 'node:module';
import { NgZone } from '@angular/core';
import { instrument } from '@redux-devtools/instrument';
import fc from 'fast-check';
import { applyMiddleware, createStore } from 'redux';
import { map } from 'rxjs';
import { beforeEach, describe, expect, it, vi } from 'vitest';
import { record } from '../../../test/support/recording';
import * as ours from './index';
import { RootStore } from './root-store';
import * as ourTesting from './testing/index';

const require = createRequire(import.meta.url);
const original = require('@angular-redux/store');
const originalTesting = require('@angular-redux/store/testing');

const KEY = '@angular-redux::fractalkey';
const add = (n) => ({ type: 'add', n });
const initial = { count: 0, users: { ada: { score: 1 }, bob: { score: 2 } } };
const reducer = (state, action) => (action.type === 'add' ? { ...state, count: state.count + action.n } : state);
const scorer = (user = { score: 0 }, action) =>
  action.type === 'score' ? { ...user, score: user.score + action.n } : user;
const score = (n) => ({ type: 'score', n });
const sameTens = (a, b) => Math.floor(a / 10) === Math.floor(b / 10);

it('exports the same names', () => {
  const names = (module) => Object.keys(module).filter((name) => !name.startsWith('ɵ'));
  expect(names(ours).sort()).toEqual(names(original).sort());
  expect(names(ourTesting).sort()).toEqual(names(originalTesting).sort());
});

it('emits, logs and ends as the original does, whatever is dispatched and selected', () => {
  const base = fc.constantFrom([], ['users', 'ada'], ['users', 'new'], ['deep', 'er', 7]);
  const selector = fc.constantFrom(undefined, 'count', 'score', ['users', 'ada', 'score'], (state) => state?.score);
  const steps = fc.array(fc.record({ base, selector, verb: fc.constantFrom('add', 'score', 'select'), n: fc.nat(2) }));
  const play = (Root, script) => {
    const root = new Root(new NgZone({}));
    const actions = [];
    root.configureStore(reducer, initial, [() => (next) => (action) => (actions.push(action), next(action))]);
    const selections = script.map(({ base, selector, verb, n }) => {
      const store = base.length ? root.configureSubStore(base, scorer) : root;
      if (verb !== 'select') return void store.dispatch({ type: verb, n });
      // The original makes a new root even when a sub-store's reducer changes nothing.
      return record(store.select(selector, (a, b) => JSON.stringify(a) === JSON.stringify(b))).values;
    });
    return { actions, selections, state: root.getState() };
  };
  fc.assert(
    fc.property(steps, (script) => void expect(play(RootStore, script)).toEqual(play(original.ɵb, script))),
    { seed: 1, numRuns: 300 },
  );
});

describe.each([
  ['@pathrx/angular-redux', { ...ours, ...ourTesting, Root: RootStore }],
  ['@angular-redux/store', { ...original, ...originalTesting, Root: original.ɵb }],
])('%s', (_, { Root, NgRedux, select, select$, dispatch, WithSubStore, enableFractalReducers, MockNgRedux }) => {
  let root;
  beforeEach(() => void (root = new Root(new NgZone({}))));

  describe('NgRedux', () => {
    it('is the static instance', () => {
      expect(NgRedux.instance).toBe(root);
      expect(root).toBeInstanceOf(NgRedux);
    });

    it('lets selections and sub-store selections wait for the store', () => {
      const early = root.select('count');
      const count = record(early);
      const ada = record(root.configureSubStore(['users', 'ada'], scorer).select('score'));
      expect(count.values).toEqual([]);
      root.configureStore(reducer, initial);
      root.dispatch(add(1));
      expect(count).toMatchObject({ values: [0, 1], isComplete: false });
      expect(ada.values).toEqual([1]);
      expect(record(early).values).toEqual([1]);
    });

    it.each([undefined, null, ''])('selects the whole state by %j', (selector) => {
      root.configureStore(reducer, initial);
      expect(record(root.select(selector, null)).values).toEqual([initial]);
    });

    it('takes a comparator', () => {
      root.configureStore(reducer, initial);
      const count = record(root.select((state) => state.count, sameTens));
      [6, 6, 6].forEach((n) => root.dispatch(add(n)));
      expect(count.values).toEqual([0, 12]);
    });

    it('puts middleware outside the enhancers, each in order', () => {
      const order = [];
      const middleware = (name) => () => (next) => (action) => (order.push(name), next(action));
      const enhancer = (name) => applyMiddleware(middleware(name));
      root.configureStore(reducer, initial, [middleware(1), middleware(2)], [enhancer(3), enhancer(4)]);
      root.dispatch(add(1));
      expect(order).toEqual([1, 2, 3, 4]);
    });

    it('dispatches inside the Angular zone, and returns the result', () => {
      root.configureStore(reducer, initial, [() => () => () => NgZone.isInAngularZone()]);
      expect(NgZone.isInAngularZone()).toBe(false);
      expect(root.dispatch(add(1))).toBe(true);
      expect(root.configureSubStore(['users', 'ada'], scorer).dispatch(score(1))).toBe(true);
    });

    it('has methods that work unbound', () => {
      const { provideStore, dispatch, getState, subscribe, replaceReducer } = root;
      provideStore(createStore(reducer, initial));
      const listener = vi.fn();
      const unsubscribe = subscribe(listener);
      dispatch(add(1));
      unsubscribe();
      replaceReducer((state) => ({ was: state.count }));
      expect(getState()).toEqual({ was: 1 });
      expect(listener).toHaveBeenCalledOnce();
    });

    it('takes one store only, and keeps it', () => {
      root.configureStore(reducer, initial);
      expect(() => root.configureStore(reducer, {})).toThrow('Store already configured!');
      expect(() => root.provideStore(createStore(reducer, {}))).toThrow('Store already configured!');
      expect(root.getState()).toBe(initial);
    });

    it.each([(state) => state, (state) => ({ ...state, count: state.count })])(
      'starts a root reducer that has no default from {}',
      (bare) => {
        root.configureStore(bare, undefined);
        expect(root.getState()).toEqual({});
      },
    );
  });

  describe('a sub-store', () => {
    it('reduces only its own actions, before the root reducer sees them', () => {
      const spy = vi.fn(reducer);
      root.configureStore(spy, initial);
      const ada = root.configureSubStore(['users'], (users) => users).configureSubStore(['ada'], scorer);
      root.configureSubStore(['users', 'bob'], scorer);
      root.dispatch(score(100));
      ada.dispatch(Object.freeze(score(4)));
      expect(ada.getState()).toEqual({ score: 5 });
      expect(spy).toHaveBeenLastCalledWith(
        { count: 0, users: { ada: { score: 5 }, bob: { score: 2 } } },
        { ...score(4), [KEY]: '["users","ada"]' },
      );
    });

    it('replays a logged action that goes straight to a provided store', () => {
      const store = createStore(enableFractalReducers(reducer), initial);
      root.provideStore(store);
      root.configureSubStore(['users', 'ada'], scorer);
      store.dispatch({ ...score(4), [KEY]: '["users","ada"]' });
      store.dispatch({ ...score(4), [KEY]: '["users","bob"]' });
      expect(root.getState().users).toEqual({ ada: { score: 5 }, bob: { score: 2 } });
    });

    it('follows time travel', () => {
      const store = createStore(enableFractalReducers(reducer), initial, instrument());
      root.provideStore(store);
      const ada = root.configureSubStore(['users', 'ada'], scorer);
      const scores = record(ada.select('score'));
      [10, 100].forEach((n) => ada.dispatch(score(n)));
      store.liftedStore.dispatch({ type: 'TOGGLE_ACTION', id: 1 });
      expect(scores.values).toEqual([1, 11, 111, 101]);
    });

    it('works when middleware holds its action back', () => {
      const held = [];
      const hold = () => (next) => (action) => held.push(() => next(action));
      root.provideStore(createStore(enableFractalReducers(reducer), initial, applyMiddleware(hold)));
      root.configureSubStore(['users', 'ada'], scorer).dispatch(score(4));
      held.pop()();
      expect(root.getState().users.ada.score).toBe(5);
    });

    it('calls a listener at once, and then when its own state changes', () => {
      root.configureStore(reducer, initial);
      const ada = root.configureSubStore(['users', 'ada'], scorer);
      const listener = vi.fn();
      const unsubscribe = ada.subscribe(listener);
      root.dispatch(add(1));
      ada.dispatch(score(1));
      unsubscribe();
      ada.dispatch(score(1));
      expect(listener.mock.calls).toEqual([[{ score: 1 }], [{ score: 2 }]]);
    });

    it('changes its reducer only by replaceReducer', () => {
      root.configureStore(reducer, initial);
      const ada = root.configureSubStore(['users', 'ada'], scorer);
      expect(() => root.configureSubStore(['users', 'ada'], () => 'other')).toThrow(/reducer/);
      ada.replaceReducer(() => 'replaced');
      ada.dispatch(score(1));
      expect(ada.getState()).toBe('replaced');
    });
  });

  describe('decorators', () => {
    class Panel {
      factor = 2;
      @select() count$;
      @select() users;
      @select(['users', 'bob', 'score']) bob$;
      @select((state) => state.count, sameTens) tens$;
      @select$('count', (n$, panel) => n$.pipe(map((n) => n * panel.factor)), sameTens) scaled$;
      @dispatch() field = (n) => add(n * this.factor);
      @dispatch() method(n) {
        return n && add(n);
      }
      @dispatch() static method(n) {
        return add(n);
      }
      @dispatch() static field = (n) => add(n);
    }

    @WithSubStore({ basePathMethodName: 'path', localReducer: scorer })
    class User {
      constructor(public id) {}
      @select() score$;
      @select() count$;
      path() {
        return this.id ? ['users', this.id] : null;
      }
      @dispatch() score(n) {
        return score(n);
      }
    }

    it('select by name, path and function, before the store is configured too', () => {
      const panel = new Panel();
      const seen = ['count$', 'users', 'bob$', 'tens$', 'scaled$'].map((name) => record(panel[name]).values);
      root.configureStore(reducer, initial);
      [3, 3, 6].forEach((n) => root.dispatch(add(n)));
      expect(seen).toEqual([[0, 3, 6, 12], [initial.users], [2], [0, 12], [0, 12, 24]]);
      expect(panel.count$).toBe(panel.count$);
    });

    it('dispatch what methods and fields return, unless that is undefined', () => {
      root.configureStore(reducer, initial);
      const panel = new Panel();
      expect([panel.method(1), panel.method(), panel.field(5)]).toEqual([add(1), undefined, add(10)]);
      Panel.method(100);
      Panel.field(1000);
      expect(root.getState().count).toBe(1111);
    });

    it('do nothing without an NgRedux', () => {
      NgRedux.instance = undefined;
      expect(new Panel().count$).toBeUndefined();
      expect(new Panel().method(1)).toEqual(add(1));
    });

    it('follow the base path of @WithSubStore, in subclasses too', () => {
      root.configureStore(reducer, initial);
      const user = new (class extends User {})(undefined);
      expect(record(user.count$).values).toEqual([0]);
      user.id = 'ada';
      const ada = record(user.score$);
      expect(user.score$).toBe(user.score$);
      user.score(10);
      user.id = 'bob';
      const bob = record(user.score$);
      user.score(10);
      expect([ada.values, bob.values]).toEqual([
        [1, 11],
        [2, 12],
      ]);
    });

    it('use the mocks after MockNgRedux.reset', () => {
      MockNgRedux.reset();
      const rootSpy = vi.spyOn(MockNgRedux.getInstance(), 'dispatch');
      const subSpy = vi.spyOn(MockNgRedux.getSubStore(['users', 'ada']), 'dispatch');
      MockNgRedux.getSelectorStub('count').next(4);
      MockNgRedux.getSubStore(['users', 'ada']).getSelectorStub('score').next(7);
      new Panel().method(1);
      new User('ada').score(2);
      expect([record(new Panel().scaled$).values, record(new User('ada').score$).values]).toEqual([[8], [7]]);
      expect([rootSpy.mock.calls, subSpy.mock.calls]).toEqual([[[add(1)]], [[score(2)]]]);
      rootSpy.mockRestore();
    });
  });

  describe('MockNgRedux', () => {
    const mock = MockNgRedux.getInstance();
    beforeEach(() => MockNgRedux.reset());

    it.each([
      ['a', 'a'],
      ['a', ['a']],
      [
        ['a', 0],
        ['a', '0'],
      ],
      [undefined, undefined],
      [(state) => state.a, (state) => state.a],
    ])('replays the stub of %s to a selection of %s, and to no other', (stubbed, selected) => {
      const stub = MockNgRedux.getSelectorStub(stubbed);
      [1, 1, 2].forEach((n) => stub.next(n));
      stub.complete();
      expect(record(mock.select(selected))).toMatchObject({ values: [1, 1, 2], isComplete: true });
      expect(record(mock.select((state) => state.b)).values).toEqual([]);
    });

    it("applies a stub's comparator", () => {
      [1, 2, 12].forEach((n) => MockNgRedux.getSelectorStub('a', sameTens).next(n));
      expect(record(mock.select('a')).values).toEqual([1, 12]);
    });

    it('nests sub-stores, and forgets all on reset', () => {
      const nested = mock.configureSubStore(['a'], scorer).configureSubStore(['b'], scorer);
      expect(MockNgRedux.getSubStore(['a'], ['b'])).toBe(nested);
      nested.getSelectorStub('x').next(1);
      MockNgRedux.getSubStore().getSelectorStub('x').next(2);
      expect(record(mock.select('x')).values).toEqual([2]);
      MockNgRedux.reset();
      expect([record(nested.select('x')).values, record(mock.select('x')).values]).toEqual([[], []]);
    });

    it('reduces nothing', () => {
      mock.configureStore(reducer, initial);
      mock.provideStore(createStore(reducer, initial));
      mock.replaceReducer(reducer);
      mock.subscribe(() => expect.unreachable())();
      expect(mock.dispatch(add(1))).toEqual(add(1));
      expect(mock.getState()).toEqual({});
    });
  });
});
