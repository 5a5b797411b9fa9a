import '@angular/compiler';
import { computed, signal } from '@angular/core';
import { createWatch } from '@angular/core/primitives/signals';
import { describe, expect, it, vi } from 'vitest';
import { RootStore } from './root-store';

const angular = vi.hoisted(() => ({ major: '21' }));
vi.mock('@angular/core', async (original) => ({ ...(await original()), VERSION: angular }));

const createRoot = () => new RootStore({ run: (work) => work() });

describe('in an effect', () => {
  it.each([
    ['a dispatch', (root) => root.dispatch({ type: 'add' })],
    ["a sub-store's dispatch", (root) => root.configureSubStore(['a'], (a) => a).dispatch({ type: 'add' })],
    ['replaceReducer', (root, reducer) => root.replaceReducer(reducer)],
  ])('%s does not depend on the signals that reducers, middleware and subscribers read', (_, act) => {
    const [read, own] = [signal(0), signal(0)];
    const reducer = (state) => ({ n: state.n + 1 + read() });
    const root = createRoot();
    root.configureStore(reducer, { n: 0 }, [() => (next) => (action) => (read(), next(action))]);
    root.select('n').subscribe(() => read());
    const schedule = vi.fn();
    createWatch(() => (act(root, reducer), own()), schedule, false).run();

    read.set(1);
    expect(schedule).not.toHaveBeenCalled();
    own.set(1);
    expect(schedule).toHaveBeenCalledOnce();
  });
});

it.each(['15', '21'])('returns what the store returns, and throws what it throws, on Angular %s', (major) => {
  angular.major = major;
  const root = createRoot();
  root.configureStore((state) => state, {}, [() => () => (action) => JSON.parse(action.json)]);
  expect(computed(() => root.dispatch({ type: 'parse', json: '5' }))()).toBe(5);
  expect(() => root.dispatch({ type: 'parse', json: '{' })).toThrow(SyntaxError);
});
