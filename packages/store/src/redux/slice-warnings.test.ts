import { Map } from 'immutable';
import { legacy_createStore } from 'redux';
import { afterEach, beforeEach, expect, it, vi } from 'vitest';

const slice = (state = 0) => state;
let warn, combineReducers, createStore;

beforeEach(async () => {
  // Each test gets modules that have not warned yet.
  vi.resetModules();
  ({ combineReducers, createStore } = await import('../index'));
  warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
});
afterEach(() => {
  warn.mockRestore();
  vi.unstubAllEnvs();
});

it('warns once of no reducers', () => {
  createStore(combineReducers({})).dispatch({ type: 'any' });
  combineReducers({});
  expect(warn.mock.calls).toEqual([[expect.stringContaining('combineReducers was given no reducers')]]);
});

it.each([
  ['todo', 'todos'],
  ['todos', 'todo'],
  ['tdoos', 'todos'],
  ['usar', 'user'],
  ['UI', 'ui'],
  ['visiblityFiltr', 'visibilityFilter'],
])('warns once of the preloaded key "%s" in place of "%s", and keeps it', (key, meant) => {
  const reducer = combineReducers({ [meant]: slice });
  createStore(reducer, { [key]: 1 });
  expect(createStore(reducer, { [key]: 1 }).getState()).toEqual({ [key]: 1, [meant]: 0 });
  expect(warn.mock.calls).toEqual([[expect.stringMatching(`has the key "${key}", .* lacks "${meant}"`)]]);
});

it("finds it in a nested Map, in Redux's store too", () => {
  legacy_createStore(combineReducers({ inner: combineReducers({ todos: slice }) }), { inner: Map({ todo: 1 }) });
  expect(warn).toHaveBeenCalledOnce();
});

it.each([
  ['a key that is like no slice', { widgets: 1 }],
  ['a short key', { id: 1 }],
  ['a similar key beside the slice itself', { todo: 1, todos: 1 }],
  ['a similar key that is a slice', { user: 1 }],
  ['a key that is no string', Map([[5, 1]])],
])('does not warn of %s', (_, preloaded) => {
  createStore(combineReducers({ todos: slice, ui: slice, user: slice, users: slice }), preloaded);
  expect(warn).not.toHaveBeenCalled();
});

it('warns of nothing in production', () => {
  vi.stubEnv('NODE_ENV', 'production');
  combineReducers({});
  createStore(combineReducers({ todos: slice }), { todo: 1 });
  expect(warn).not.toHaveBeenCalled();
});
