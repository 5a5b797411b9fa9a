import { computed, createEnvironmentInjector, Injector, runInInjectionContext, signal } from '@angular/core';
import { getIn, setIn, shallowEqual } from '@pathrx/select';
import { selectStrategy } from '@pathrx/select/extend';
import { createStore, derive } from '@pathrx/store';
import fc from 'fast-check';
import { List, Map, Range } from 'immutable';
import { describe, expect, it, vi } from 'vitest';
import { injectStore, provideStore, selectSignal } from './index';

/** A store in an injector. `listeners` counts the index's hold on the store: 1 while anything is selected. */
function setUp(initial) {
  const app = { listeners: 0 };
  const counting = (next) => (reducer, state) => {
    const inner = next(reducer, state);
    const subscribe = (listener) => {
      const unsubscribe = inner.subscribe(listener);
      app.listeners++;
      return () => (app.listeners--, unsubscribe());
    };
    return { ...inner, subscribe };
  };
  const reducer = (state, { type, path, value }) => (type === 'set' ? setIn(state, path, value) : state);
  const store = createStore(reducer, initial, counting);
  const injector = createEnvironmentInjector([provideStore(() => store)], Injector.NULL);
  // As in production, where no check for mutation listens as well.
  vi.stubGlobal('ngDevMode', false);
  runInInjectionContext(injector, injectStore);
  vi.unstubAllGlobals();
  return Object.assign(app, {
    store,
    injector,
    set: (path, value) => store.dispatch({ type: 'set', path, value }),
    select: (...args) => runInInjectionContext(injector, () => selectSignal(...args)),
  });
}

describe('a fixed selector', () => {
  it.each([
    ['a key', 'a', { n: 1 }, { n: 2 }],
    ['a path', ['a', 'n'], 1, 2],
    ['a List', List(['a', 'n']), 1, 2],
    ['a function', (state) => state.a.n * 10, 10, 20],
    ['a derive', derive([['a', 'n']], (n) => -n), -1, -2],
    ['nothing', undefined, { a: { n: 1 } }, { a: { n: 2 } }],
  ])('may be %s, and ends with its injection context', (_, selector, before, after) => {
    const app = setUp({ a: { n: 1 } });
    const value = app.select(selector);
    expect(value()).toEqual(before);
    app.set(['a', 'n'], 2);
    expect(app.listeners).toBe(1);
    app.injector.destroy();
    app.set(['a', 'n'], 3);
    expect([value(), app.listeners]).toEqual([after, 0]);
  });

  it('touches one signal when one row of 10,000 changes', () => {
    const ids = Range(0, 10_000).toArray();
    let reads = 0;
    const row = (n) => ({
      get n() {
        reads++;
        return n;
      },
    });
    const app = setUp({ rows: Map(ids.map((id) => [id, row(0)])) });
    const rerun = [];
    const watchers = ids.map((id) => {
      const n = app.select(id % 2 ? ['rows', id, 'n'] : computed(() => ['rows', id, 'n']));
      return computed(() => (rerun.push(id), n()));
    });
    watchers.forEach((watcher) => watcher());
    reads = rerun.length = 0;

    app.set(['rows', 4242], row(7));
    expect(watchers.reduce((sum, watcher) => sum + watcher(), 0)).toBe(7);
    expect([rerun, reads]).toEqual([[4242], 1]);
  });

  it('leaves a derive to the index, which does not read its inputs for a change elsewhere', () => {
    const read = vi.fn(() => 1);
    const app = setUp({ a: Object.defineProperty({}, 'n', { get: read }), b: 0 });
    const value = app.select(derive([['a', 'n']], (n) => n + 1));
    expect(value()).toBe(2);
    app.set(['b'], 1);
    expect(value()).toBe(2);
    expect(read).toHaveBeenCalledOnce();
  });

  it('follows the signals that a plain function reads, and does not run it before the first read', () => {
    const app = setUp({ rows: ['a', 'b'] });
    const id = signal(0);
    const selector = vi.fn((state) => state.rows[id()]);
    const row = app.select(selector);
    expect(selector).not.toHaveBeenCalled();
    expect(row()).toBe('a');
    id.set(1);
    expect(row()).toBe('b');
    app.set(['rows', 1], 'a');
    expect(row()).toBe('a');
  });

  it('stops a function with its own injection context, while others go on', () => {
    const app = setUp({ a: 1 });
    const child = createEnvironmentInjector([], app.injector);
    const gone = runInInjectionContext(child, () => selectSignal((state) => state.a));
    const staying = app.select((state) => state.a);
    expect([gone(), staying()]).toEqual([1, 1]);
    child.destroy();
    app.set(['a'], 2);
    expect([gone(), staying()]).toEqual([1, 2]);
  });

  it('keeps the last value while the comparator says it is the same', () => {
    const app = setUp({ a: { n: 1 } });
    const value = app.select('a', shallowEqual);
    const first = value();
    app.set(['a'], { n: 1 });
    expect(value()).toBe(first);
    app.set(['a'], { n: 2 });
    expect(value()).toEqual({ n: 2 });
  });

  it('changes once for a batch, at its end', () => {
    const app = setUp({ a: 0, b: 0 });
    const [a, b] = [app.select('a'), app.select('b')];
    const sum = computed(() => a() + b());
    app.store.batch(() => {
      app.set(['a'], 1);
      expect(sum()).toBe(0);
      app.set(['b'], 2);
    });
    expect(sum()).toBe(3);
  });

  it.each([
    ['function', (state) => state.user.name],
    ['derive', derive(['user'], (user) => user.name)],
  ])('throws what a %s throws when it is read, and recovers', (_, selector) => {
    const app = setUp({ user: null });
    const [early, other] = [app.select(selector), app.select('user')];
    expect(early).toThrow(TypeError);
    app.set(['user'], { name: 'Ada' });
    const late = app.select(selector);
    expect([early(), late()]).toEqual(['Ada', 'Ada']);
    app.set(['user'], null);
    expect(late).toThrow(TypeError);
    expect(other()).toBe(null);
    app.set(['user'], { name: 'Alan' });
    expect([early(), late()]).toEqual(['Alan', 'Alan']);
    app.injector.destroy();
    expect(app.listeners).toBe(0);
  });

  it('does not lose a change that was dispatched inside computed', () => {
    const app = setUp({ a: 0 });
    const a = app.select('a');
    computed(() => app.set(['a'], 1))();
    expect(a()).toBe(1);
  });

  it('keeps its value when the store is destroyed', () => {
    const app = setUp({ a: 1 });
    const a = app.select('a');
    app.store.destroy();
    expect([a(), app.select('a')()]).toEqual([1, 1]);
  });

  it('refuses a bad selector or comparator at once', () => {
    const app = setUp({});
    expect(() => app.select({ id: 1 })).toThrow('a key, an array of keys or a function');
    expect(() => app.select('a', 'equal')).toThrow('the comparator to be a function');
    expect(() => app.select('a', { equal: true })).toThrow("selectSignal's equal option to be a function");
    expect(() => app.select('a', { equals: Object.is })).toThrow('to be among equal, store, injector');
    expect(() => app.select('a', { store: {} })).toThrow("selectSignal's store to be a store or an Observable");
    expect(app.listeners).toBe(0);
  });
});

describe('a signal of a selector', () => {
  it('is not read until the result is, and gives the new value at the next read, inside computed too', () => {
    const app = setUp({ rows: ['a', 'b'] });
    const id = signal(0);
    const path = vi.fn(() => ['rows', id()]);
    const row = app.select(computed(path));
    const loud = computed(() => row().toUpperCase());
    expect(path).not.toHaveBeenCalled();
    expect(loud()).toBe('A');
    id.set(1);
    expect(loud()).toBe('B');
    app.set(['rows', 1], 'c');
    expect(loud()).toBe('C');
  });

  it.each([
    ['an array', Array.from],
    ['a List', List],
  ])('keeps its subscription while %s has the same keys', (_, make) => {
    const app = setUp({ rows: ['a', 'b'] });
    const select = vi.spyOn(app.store, selectStrategy);
    const position = signal(0.1);
    const row = app.select(computed(() => make(['rows', Math.floor(position())])));
    const seen = [0.1, 0.2, 1.1].map((next) => (position.set(next), [row(), select.mock.calls.length].join()));
    expect(seen).toEqual(['a,1', 'a,1', 'b,2']);
  });

  it('stops watching the old path', () => {
    const app = setUp({ rows: [{ n: 0 }, { n: 1 }] });
    const path = signal(['rows', 0, 'n']);
    const n = app.select(path);
    n();
    path.set(['rows', 1, 'n']);
    n();
    const read = vi.fn();
    app.set(['rows', 0], Object.defineProperty({}, 'n', { get: read }));
    expect(read).not.toHaveBeenCalled();
  });

  it('does not compare the values of different paths', () => {
    const app = setUp({ a: { version: 1, text: 'a' }, b: { version: 1, text: 'b' } });
    const key = signal('a');
    const page = app.select(key, (last, next) => last.version === next.version);
    expect(page().text).toBe('a');
    key.set('b');
    expect(page().text).toBe('b');
  });

  it.each([undefined, null])('throws while it holds %s, watches nothing, and recovers', (nothing) => {
    const app = setUp({ a: 1 });
    const key = signal('a');
    const value = app.select(key);
    value();
    key.set(nothing);
    expect(value).toThrow(`a key, an array of keys or a function, but received ${nothing}`);
    expect(app.listeners).toBe(0);
    key.set('a');
    expect(value()).toBe(1);
  });

  it('subscribes to nothing when it is read after its injection context ended', () => {
    const app = setUp({ a: 1, b: 2 });
    const key = signal('a');
    const [read, unread] = [app.select(key), app.select(key)];
    read();
    app.injector.destroy();
    expect(app.listeners).toBe(0);
    key.set('b');
    expect([read(), unread(), app.listeners]).toEqual([2, 2, 0]);
  });

  it('agrees with getIn through any order of writes, batches, moves and reads', () => {
    const key = fc.constantFrom('a', 'b', 'c');
    const path = fc.tuple(key, key);
    const step = fc.record({
      kind: fc.constantFrom('write', 'move', 'read', 'batch'),
      path,
      value: fc.nat(2),
      who: fc.nat(2),
    });
    const forms = [(to) => to, (to) => (state) => getIn(state, to), (to) => derive([to], (value) => value)];
    const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const app = setUp({});
      const paths = forms.map(() => signal(['a', 'a']));
      const values = forms.map((form, i) => app.select(computed(() => form(paths[i]()))));
      const check = (i) => expect(values[i]()).toBe(getIn(app.store.getState(), paths[i]()));
      for (const { kind, path, value, who } of steps) {
        if (kind === 'write') app.set(path, value);
        if (kind === 'move') paths[who].set(path);
        if (kind === 'read') check(who);
        if (kind === 'batch')
          app.store.batch(() => {
            app.set(path, value);
            paths[who].set(path);
            values[who]();
            app.set(path, who);
          });
      }
      forms.forEach((_, i) => check(i));
      app.injector.destroy();
      expect(app.listeners).toBe(0);
    });
    fc.assert(property, { seed: 5, numRuns: 300 });
  });
});
