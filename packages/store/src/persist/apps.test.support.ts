// Starts test apps on an in-memory storage.
import { afterEach, beforeEach, expect, vi } from 'vitest';
import { deserialize, persist } from '.';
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

/** Runs an app, applies `change`, and returns the storage that it saved to. */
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

/** A storage that holds `quota` characters in all. */
export function limited(storage, quota) {
  const setItem = (key, text) => {
    if (Object.values({ ...storage.items, [key]: text }).join('').length > quota)
      throw new DOMException('No.', 'QuotaExceededError');
    storage.setItem(key, text);
  };
  return { ...storage, setItem };
}

/** Stubs `BroadcastChannel`. Each message takes `wait()` milliseconds. */
export function stubChannels(wait = () => 1) {
  const open = new Set();
  class Channel {
    constructor(name) {
      this.name = name;
      open.add(this);
    }
    postMessage() {
      for (const other of open) {
        if (other !== this && other.name === this.name)
          setTimeout(() => open.has(other) && other.onmessage?.(), wait());
      }
    }
    close() {
      open.delete(this);
    }
  }
  vi.stubGlobal('BroadcastChannel', Channel);
  return open;
}

/** Stubs Web Locks. */
export function stubLocks() {
  let last = Promise.resolve();
  const request = (_, hold) => (last = last.then(hold));
  vi.stubGlobal('navigator', { locks: { request } });
}

/** Stubs the window's events, and returns a function that fires one. */
export function stubPage() {
  const page = new EventTarget();
  vi.stubGlobal('addEventListener', page.addEventListener.bind(page));
  vi.stubGlobal('removeEventListener', page.removeEventListener.bind(page));
  return (type, fields) => page.dispatchEvent(Object.assign(new Event(type), fields));
}

/** The state under a key. */
export const storedIn = (storage, key = 'app', options = {}) => deserialize(storage.items[key], options);

export const settle = () => vi.runAllTimersAsync();
export const fail = (message) => () => {
  throw new Error(message);
};
