import { types } from 'node:util';
import { computed, createEnvironmentInjector, Injector, runInInjectionContext, signal } from '@angular/core';
import { setIn } from '@pathrx/select';
import { trackSelectors } from '@pathrx/select/tracked';
import { createStore } from '@pathrx/store';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { provideStore, selectSignal } from './index';

const reducer = (state, { type, key, value }) => (type === 'set' ? setIn(state, [key], value) : state);

function setUp(initial, wrap) {
  const store = wrap(createStore(reducer, initial));
  const injector = createEnvironmentInjector([provideStore(() => store)], Injector.NULL);
  return {
    store,
    injector,
    set: (key, value) => store.dispatch({ type: 'set', key, value }),
    select: (selector) => runInInjectionContext(injector, () => selectSignal(selector)),
  };
}

it('a tracked function does not run at a state that changed nothing it read', () => {
  const app = setUp({ a: 1, b: 1 }, trackSelectors);
  const selector = vi.fn((state) => state.a);
  const a = app.select(selector);
  a();
  app.set('b', 2);
  selector.mockClear();
  app.set('b', 3);
  expect(a()).toBe(1);
  expect(selector).not.toHaveBeenCalled();
});

describe.each([
  ['a store', (store) => store],
  ['a tracked store', trackSelectors],
])('a function on %s', (_, wrap) => {
  it('runs once for a dispatch, and once for a change of a signal', () => {
    const app = setUp({ a: 1, b: 10 }, wrap);
    const key = signal('a');
    const selector = vi.fn((state) => state[key()]);
    const value = app.select(selector);
    const seen = [() => {}, () => app.set('a', 2), () => key.set('b'), () => app.set('b', 20)].map((step) => {
      step();
      return value();
    });
    expect(seen).toEqual([1, 2, 10, 20]);
    // Trial runs, on proxies of the state, are left out.
    expect(selector.mock.calls.filter(([state]) => !types.isProxy(state))).toHaveLength(4);
  });

  it('follows a signal that it began to read at a state which left its value the same', () => {
    const app = setUp({ isOn: false }, wrap);
    const level = signal(0);
    const value = app.select((state) => (state.isOn ? level() : 0));
    value();
    app.set('isOn', true);
    expect(value()).toBe(0);
    level.set(5);
    expect(value()).toBe(5);
  });

  it('that goes over the whole state runs once for each, and still follows its signal', () => {
    const app = setUp({ a: 0 }, wrap);
    const extra = signal(0);
    const selector = vi.fn((state) => Object.keys(state).length + extra());
    const value = app.select(selector);
    for (let n = 0; n < 10; n++) {
      app.set('a', n);
      value();
    }
    expect(selector.mock.calls.filter(([state]) => !types.isProxy(state))).toHaveLength(10);
    extra.set(5);
    expect(value()).toBe(6);
  });

  it('may be read for the first time by a reducer', () => {
    const app = setUp({ a: 1 }, wrap);
    const a = app.select((state) => state.a);
    app.store.replaceReducer((state, action) => (action.type === 'copy' ? { a: a() + 1 } : state));
    app.store.dispatch({ type: 'copy' });
    expect(a()).toBe(2);
  });

  it('gives what a plain call gives, through any order of dispatches, signal changes, errors and reads', () => {
    const key = fc.constantFrom('a', 'b', 'c');
    const step = fc.record({ kind: fc.constantFrom('set', 'point', 'level', 'read'), key, value: fc.nat(3) });
    const outcome = (read) => {
      try {
        return read();
      } catch (error) {
        return error.message;
      }
    };
    const property = fc.property(fc.array(step, { maxLength: 40, size: 'max' }), (steps) => {
      const app = setUp({ a: 0, b: 1, c: 2 }, wrap);
      const [pointer, level] = [signal('a'), signal(0)];
      const selector = (state) => {
        const found = state[pointer()];
        if (found === 3) throw new Error('three');
        return found === 1 ? level() : state.c;
      };
      const selected = app.select(selector);
      const value = computed(() => selected());
      for (const { kind, key, value: n } of [...steps, { kind: 'read' }]) {
        if (kind === 'set') app.set(key, n);
        if (kind === 'point') pointer.set(key);
        if (kind === 'level') level.set(n);
        if (kind === 'read') expect(outcome(value)).toBe(outcome(() => selector(app.store.getState())));
      }
    });
    fc.assert(property, { seed: 12, numRuns: 300 });
  });
});
