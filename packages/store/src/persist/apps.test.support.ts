// Runs of an app on a storage in memory.
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { persist } from '.';
import { createStore, cursor } from '..';

/** Call it once in each file. Writes and slow storages then wait for `settle`. */
export function useFakeTimeouts() {
  beforeEach(() => void vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }));
  afterEach(() => {
    vi.useRealTimers();
    vi.unstubAllGlobals();
  });
}

export function memory(items = {}) {
  return {
    items,
    getItem: vi.fn((key) => items[key] ?? null),
    setItem: vi.fn((key, text) => void (items[key] = text)),
    removeItem: vi.fn((key) => void delete items[key]),
  };
}

/** The same storage, where each call takes effect only after `wait()` milliseconds. */
export function slow(storage, wait = () => 1000) {
  const later =
    (method) =>
    (...args) =>
      new Promise((resolve) => setTimeout(resolve, wait())).then(() => storage[method](...args));
  return { getItem: later('getItem'), setItem: later('setItem'), removeItem: later('removeItem') };
}

/** One run of an app. */
export function launch(storage, defaults, options = {}, store = createStore((state = defaults) => state)) {
  const errors = [];
  const saved = persist(store, { key: 'app', storage, onError: (error) => errors.push(error), ...options });
  const at = (...path) => cursor(store, path);
  return { ...saved, store, errors, at, state: store.getState, codes: () => errors.map(({ code }) => code) };
}

/** A storage as a run of an app left it. */
export async function leftBy(defaults, change = () => {}, options = {}) {
  const storage = memory();
  const app = launch(storage, defaults, options);
  change(app);
  await app.flush();
  expect(app.errors).toEqual([]);
  storage.setItem.mockClear();
  return storage;
}

export async function relaunch(...args) {
  const app = launch(...args);
  await app.ready;
  return app;
}

export const settle = () => vi.runAllTimersAsync();
export const fail = (message) => () => {
  throw new Error(message);
};
