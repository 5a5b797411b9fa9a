// Mistakes that would leave a view as it is, without an error.
import { computed, createEnvironmentInjector, Injector, runInInjectionContext } from '@angular/core';
import { setIn } from '@pathrx/select';
import { select } from '@pathrx/store/decorators';
import { createStore } from '@pathrx/store';
import { fromJS } from 'immutable';
import { afterEach, beforeEach, describe, expect, it, vi } from 'vitest';
import { connect, injectStore, provideStore, selectSignal } from './index';

let warnings;
beforeEach(() => {
  warnings = [];
  vi.spyOn(console, 'warn').mockImplementation((message) => warnings.push(message));
});
afterEach(() => {
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

function start(initial) {
  const store = createStore((state, { reduce }) => (reduce ? reduce(state) : state), initial);
  const injector = createEnvironmentInjector([provideStore(() => store)], Injector.NULL);
  const run = (work) => runInInjectionContext(injector, work);
  run(injectStore);
  const reduce = (reduce) => store.dispatch({ type: 'reduce', reduce });
  const mutate = (change) =>
    reduce((state) => {
      change(state);
      return { ...state };
    });
  return { injector, run, reduce, mutate };
}

describe('state that is changed in place', () => {
  it.each([
    ['an assignment', { user: { name: 'Ada' } }, (state) => (state.user.name = 'Bob'), '["user", "name"]'],
    ['a new key', { user: {} }, (state) => (state.user.age = 36), '["user", "age"]'],
    ['a deleted key', { user: { city: 'Rome' } }, (state) => delete state.user.city, '["user", "city"]'],
    ['a push', { list: { items: ['a'] } }, (state) => state.list.items.push('b'), '["list", "items", 1]'],
    ['a Set', { tags: new Set() }, (state) => state.tags.add('new'), '["tags", "new"]'],
    ['a Map', { prices: new Map() }, (state) => state.prices.set('tea', 3), '["prices", "tea"]'],
  ])('is named in a warning, after %s', (_, initial, change, path) => {
    start(initial).mutate(change);
    expect(warnings).toEqual([expect.stringContaining(`the state at ${path} was changed in place`)]);
    expect(warnings[0]).toContain('freezeState()');
  });

  it('is found when the reducer returns the same root, and is reported once', () => {
    const { reduce } = start({ count: 0, other: 0 });
    reduce((state) => Object.assign(state, { count: 1 }));
    reduce((state) => Object.assign(state, { other: 1 }));
    expect(warnings).toEqual([expect.stringContaining('["count"]')]);
  });

  it('is found beside a large table and a cycle, of which a dispatch reads a bounded part', () => {
    let reads = 0;
    const row = () => ({
      get id() {
        reads++;
        return 1;
      },
    });
    const cycle = {};
    cycle.self = cycle;
    const pages = Array.from({ length: 100 }, () => Array.from({ length: 100 }, row));
    const { mutate } = start({ table: Array.from({ length: 10_000 }, row), cycle, pages, ui: { tab: 1 } });
    reads = 0;
    mutate(() => {});
    expect(reads).toBeLessThan(2000);
    mutate((state) => (state.ui.tab = 2));
    expect(warnings).toEqual([expect.stringContaining('["ui", "tab"]')]);
  });

  it('is not seen in copies, NaN, a getter that makes a new object or throws, or a class instance', () => {
    const service = new (class Service {})();
    const fresh = {
      get list() {
        return [];
      },
    };
    const failing = {
      get total() {
        throw new Error('Not loaded');
      },
    };
    const { reduce } = start({ user: { name: 'Ada' }, odd: [NaN], fresh, failing, service, rows: fromJS([{}]) });
    service.calls = 1;
    reduce((state) => setIn(state, ['user', 'name'], 'Bob'));
    reduce((state) => state);
    expect(warnings).toEqual([]);
  });

  it('is not looked for in production, or after the injector is destroyed', () => {
    const destroyed = start({ first: {} });
    destroyed.injector.destroy();
    destroyed.mutate((state) => (state.first.a = 1));
    vi.stubGlobal('ngDevMode', false);
    start({ second: {} }).mutate((state) => (state.second.a = 1));
    expect(warnings).toEqual([]);
  });
});

describe('a selector that finds nothing', () => {
  function connected(selector) {
    class Panel {}
    select(selector)(Panel.prototype, 'value$');
    const panel = new Panel();
    connect(panel);
    panel.value$.subscribe();
  }

  it("is not warned of when the state has the key '', the path is a signal or the value has yet to load", () => {
    start({ '': 1 }).run(() => {
      selectSignal('')();
      selectSignal(computed(() => ['users', undefined]))();
      selectSignal(['users', 7])();
    });
    expect(warnings).toEqual([]);
  });

  it("says that '' is a key, and that [] is the whole state", () => {
    start({}).run(() => selectSignal(''));
    expect(warnings).toEqual([expect.stringMatching(/the selector '' .* whole state, pass \[\]/)]);
  });

  it.each([
    ['selectSignal', selectSignal],
    ['@select', connected],
  ])('says that a path given to %s has an input that is not set yet', (name, selectWith) => {
    start({}).run(() => selectWith([name, undefined]));
    expect(warnings).toEqual([expect.stringContaining(`the path ["${name}", undefined] has an undefined key`)]);
  });
});
