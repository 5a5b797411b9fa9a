import { instrument, ActionCreators } from '@redux-devtools/instrument';
import fc from 'fast-check';
import * as I from 'immutable';
import * as Redux from 'redux';
import { describe, expect, it, vi } from 'vitest';
import { deserialize } from '.';
import { applyMiddleware, combineReducers, createStore, cursor, fromRedux, pathrx, subStore, withPaths } from '..';
import { add, counter } from '../../../../test/support/counter';
import { fail, launch, leftBy, memory, settle, slow, useFakeTimeouts } from './apps.test.support';

useFakeTimeouts();

describe('during a slow read', () => {
  const defaults = { n: 0, theme: 'dark', rows: I.Map(), list: [], gone: 1 };
  const filled = (app) => app.at().merge({ n: 10, rows: I.Map({ a: 1 }), list: ['stored'] });

  it('nothing is written, and changes are merged with the stored state and saved', async () => {
    const storage = await leftBy(defaults, filled);
    const app = launch(slow(storage), defaults);
    app.at('theme').set('light');
    app.at('rows', 'b').set(2);
    app.at('list').set(['stored']);
    app.at('gone').remove();
    const flushed = app.flush();
    await vi.advanceTimersByTimeAsync(999);
    expect(storage.setItem).not.toHaveBeenCalled();
    await settle();
    await flushed;
    const joined = { n: 10, theme: 'light', rows: I.Map({ a: 1, b: 2 }), list: ['stored'] };
    expect([app.state(), deserialize(storage.items.app), app.errors]).toEqual([joined, joined, []]);
    expect(storage.setItem).toHaveBeenCalledOnce();
  });

  it('a change to a value that was stored too is handed to onError', async () => {
    const app = launch(slow(await leftBy(defaults, filled)), defaults);
    app.at('list').set(['early']);
    await settle();
    expect(app.state().list).toEqual(['stored']);
    expect(app.errors).toMatchObject([{ code: 'conflict', dropped: [{ path: ['list'], value: ['early'] }] }]);
  });

  it('so is a write that changed nothing in the defaults', async () => {
    const app = launch(slow(await leftBy(defaults, filled)), defaults);
    app.at('list').set([]);
    app.at('n').set(0);
    app.at('theme').set('dark');
    await settle();
    expect(app.errors[0].dropped.map(({ path }) => path)).toEqual([['list'], ['n']]);
  });

  it.each([
    ['merge', (at) => at('user').merge({ age: 0 }), ['user', 'age'], 0],
    ['merge of an equal object', (at) => at().merge({ user: { age: 0 } }), ['user'], { age: 0 }],
    ['mergeDeep', (at) => at().mergeDeep({ user: { age: 0 } }), ['user', 'age'], 0],
    ['set of an equal object', (at) => at('user').set({ age: 0 }), ['user'], { age: 0 }],
  ])('so is a %s that changed nothing', async (_, write, path, value) => {
    const app = launch(slow(await leftBy({ user: { age: 30 } })), { user: { age: 0 } });
    write(app.at);
    await settle();
    expect(app.state()).toEqual({ user: { age: 30 } });
    expect(app.errors).toMatchObject([{ code: 'conflict', dropped: [{ path, value }] }]);
  });

  it('a lost change is reported once, though a branch above it was written', async () => {
    const app = launch(slow(await leftBy({ user: { age: 30, tags: ['a'] } })), { user: { age: 0, tags: [] } });
    app.at('user').set({ age: 0, tags: ['b'] });
    await settle();
    expect(app.errors).toMatchObject([{ dropped: [{ path: ['user', 'tags'], value: ['b'] }] }]);
  });

  it('updates that pass through the stored value do not replace it', async () => {
    const app = launch(slow(await leftBy(2)), 0);
    for (let i = 0; i < 3; i++) app.at().update((n) => n + 1);
    await settle();
    expect([app.state(), app.errors[0].dropped]).toEqual([2, [{ path: [], value: 3 }]]);
  });

  it('changes are saved if nothing was stored', async () => {
    const storage = memory();
    launch(slow(storage), 0).at().set(1);
    await settle();
    expect(deserialize(storage.items.app)).toBe(1);
  });

  it("a sub-store's initial state does not count as a change", async () => {
    const storage = await leftBy({}, ({ store }) => subStore(store, ['widgets', 'a'], counter).dispatch(add(4)));
    const app = launch(slow(storage), {});
    subStore(app.store, ['widgets', 'a'], counter);
    subStore(app.store, ['widgets', 'b'], counter).dispatch(add(1));
    subStore(app.store, ['widgets', 'c'], counter);
    await settle();
    expect([app.state(), app.errors]).toEqual([{ widgets: { a: 4, b: 1, c: 0 } }, []]);
  });

  it('a read that fails after stop is not reported, nor followed by another', async () => {
    const getItem = vi.fn(fail('gone'));
    const app = launch(slow({ getItem }), 0);
    app.stop();
    await settle();
    expect([app.errors, getItem.mock.calls]).toEqual([[], [['app']]]);
  });

  it('flush after stop does not wait for a read that never ends', async () => {
    const app = launch({ ...memory(), getItem: () => new Promise(() => {}) }, 0);
    const flushed = vi.fn();
    app.stop();
    app.flush().then(flushed);
    await settle();
    expect(flushed).toHaveBeenCalledOnce();
  });

  it.each(['stop', 'purge'])('%s cancels the restore', async (method) => {
    const storage = await leftBy(5);
    const app = launch(slow(storage), 0);
    app[method]();
    await settle();
    await app.ready;
    expect([app.state(), 'app' in storage.items]).toEqual([0, method === 'stop']);
    expect(storage.setItem).not.toHaveBeenCalled();
  });
});

describe('actions during a slow read', () => {
  function todos(state = [], { type, id }) {
    if (type === 'addTodo') return [...state, { id, done: false }];
    if (type === 'deleteTodo') return state.filter((todo) => todo.id !== id);
    if (type !== 'toggleTodo' || !state.some((todo) => todo.id === id)) return state;
    return state.map((todo) => (todo.id === id ? { ...todo, done: !todo.done } : todo));
  }
  const slices = combineReducers({ counter, todos });
  /** One action reads one slice and writes another. */
  const reducer = (state, action) =>
    action.type === 'count' ? { ...state, counter: state.counter * 2 + state.todos.length } : slices(state, action);
  const shared = withPaths(reducer);
  const stored = { counter: 10, todos: [{ id: 5, done: false }] };
  const open = async (store, state = stored, options = {}) => launch(slow(await leftBy(state)), null, options, store);
  const one = add(1);

  it('are reduced on the stored state, and emitted once', async () => {
    const passed = [];
    const heard = [];
    const log = () => (next) => (action) => (passed.push(action), next(action));
    const storage = await leftBy(stored);
    const app = launch(slow(storage), null, {}, createStore(reducer, applyMiddleware(log)));
    app.store.action$.subscribe((action) => heard.push(action));
    const early = [one, { type: 'toggleTodo', id: 5 }, { type: 'addTodo', id: 6 }];
    for (const action of early) app.store.dispatch(action);
    await settle();
    const value = {
      counter: 11,
      todos: [
        { id: 5, done: true },
        { id: 6, done: false },
      ],
    };
    expect([app.state(), deserialize(storage.items.app), app.errors]).toEqual([value, value, []]);
    expect(passed).toEqual([...early, { type: '@@pathrx/set', path: [], value }]);
    expect(heard).toEqual(passed);
    expect(JSON.parse(JSON.stringify(passed)).reduce(shared, undefined)).toEqual(value);
  });

  it.each([
    ['a pathrx store', () => createStore(reducer)],
    ['a pathrx store with withPaths', () => createStore(shared)],
    ['a store under the DevTools', () => createStore(reducer, instrument())],
    ['a Redux store', () => fromRedux(Redux.legacy_createStore(shared))],
    ['a Redux store with pathrx()', () => fromRedux(Redux.legacy_createStore(reducer, pathrx()))],
  ])('end as they do with a synchronous storage, on %s', async (_, create) => {
    const send = (action) => (store) => store.dispatch(action);
    const widget = (id) => (store) => subStore(store, ['widgets', id], counter);
    const single = fc.oneof(
      fc.constantFrom(one, add(-3), { type: 'count' }).map(send),
      fc.record({ type: fc.constantFrom('addTodo', 'toggleTodo', 'deleteTodo'), id: fc.nat(2) }).map(send),
      fc.nat(2).map((id) => (store) => widget(id)(store).dispose()),
      fc.nat(2).map((id) => (store) => {
        const local = widget(id)(store);
        local.dispatch(add(2));
        local.dispose();
      }),
      fc.nat(2).map((id) => (store) => cursor(store, ['widgets', id]).remove()),
    );
    const batch = fc.array(single).map((moves) => (store) => store.batch(() => moves.forEach((move) => move(store))));
    const moves = fc.array(fc.oneof(single, batch));
    const paths = fc.constantFrom(undefined, ['todos'], ['counter', 'widgets']);
    await fc.assert(
      fc.asyncProperty(moves, moves, paths, async (earlier, early, paths) => {
        const run = async (storage, moves) => {
          const app = launch(storage, null, { paths }, create());
          for (const move of moves) move(app.store);
          await settle();
          app.stop();
          expect(app.errors).toEqual([]);
          return app.state();
        };
        const storage = memory();
        await run(storage, earlier);
        const copy = memory({ ...storage.items });
        expect(await run(slow(copy), early)).toStrictEqual(await run(storage, early));
      }),
      { seed: 6, numRuns: 150 },
    );
  });

  it("keep their order with a cursor's writes, which still give way to stored values", async () => {
    const app = await open(createStore(reducer), { ...stored, counter: 0 });
    app.at('counter').set(3);
    app.at('todos').set([]);
    app.store.dispatch({ type: 'count' });
    await settle();
    expect(app.state()).toEqual({ ...stored, counter: 7 });
    expect(app.errors).toMatchObject([{ code: 'conflict', dropped: [{ path: ['todos'], value: [] }] }]);
  });

  it('leave a write outside the stored paths alone', async () => {
    const app = await open(createStore(reducer), stored, { paths: ['counter'] });
    app.store.dispatch({ type: 'addTodo', id: fail });
    app.at('todos').set(['mine']);
    await settle();
    expect([app.state(), app.errors]).toEqual([{ counter: 10, todos: ['mine'] }, []]);
  });

  it('are reduced again though they did not go through fromRedux', async () => {
    const app = await open(Redux.legacy_createStore(shared));
    app.store.dispatch({ type: 'addTodo', id: 6 });
    fromRedux(app.store).dispatch(one);
    await settle();
    expect([app.state(), app.errors]).toEqual([{ counter: 11, todos: [...stored.todos, { id: 6, done: false }] }, []]);
  });

  it('are not applied if middleware swallowed them, even where another store reduced them', async () => {
    const other = Redux.legacy_createStore(shared);
    const divert = () => (next) => (action) => (action === one ? other.dispatch(action) : next(action));
    const app = await open(fromRedux(Redux.legacy_createStore(shared, Redux.applyMiddleware(divert))));
    app.store.dispatch(one);
    await settle();
    expect([app.state(), app.errors]).toEqual([stored, []]);
  });

  it('do not count again when the DevTools recompute them', async () => {
    const app = await open(createStore(reducer, instrument()));
    app.store.dispatch(one);
    for (let i = 0; i < 2; i++) app.store.liftedStore.dispatch(ActionCreators.toggleAction(1));
    await settle();
    expect([app.state().counter, app.errors]).toEqual([11, []]);
  });

  it('are reported and merged if their reducer throws on the stored state', async () => {
    const picky = (state, action) => {
      if (action.type !== 'picky') return reducer(state, action);
      return state.todos.length ? fail('not empty')() : { ...state, note: 'kept', counter: 1 };
    };
    const app = await open(createStore(picky));
    app.store.dispatch({ type: 'picky' });
    app.store.dispatch(one);
    await settle();
    expect(app.state()).toEqual({ ...stored, counter: 11, note: 'kept' });
    expect(app.errors).toMatchObject([
      { code: 'conflict', message: expect.stringContaining('picky'), cause: { message: 'not empty' } },
      { code: 'conflict', dropped: [{ path: ['counter'], value: 1 }] },
    ]);
  });

  it('reach a sub-store that is persisted on its own, with those of the sub-stores in it', async () => {
    const root = createStore((state = {}) => state);
    const app = await open(subStore(root, 'page', slices), { ...stored, inner: 4 });
    app.store.dispatch(one);
    subStore(app.store, 'inner', counter).dispatch(one);
    await settle();
    expect([root.getState(), app.errors]).toEqual([{ page: { ...stored, counter: 11, inner: 5 } }, []]);
  });

  it('count once where two keys share a store', async () => {
    const store = createStore(reducer);
    const storage = await leftBy(stored);
    const apps = ['counter', 'todos'].map((slice) =>
      launch(slow(memory({ ...storage.items })), null, { paths: [slice] }, store),
    );
    store.dispatch(one);
    store.dispatch({ type: 'addTodo', id: 6 });
    await settle();
    expect(store.getState()).toMatchObject({ counter: 11, todos: [{ id: 5 }, { id: 6 }] });
    expect(apps.flatMap(({ errors }) => errors)).toEqual([]);
  });

  it.for([false, true])('lose no slice that lacks a reducer (one comes: %s)', async (comes, { onTestFinished }) => {
    onTestFinished(vi.spyOn(console, 'error').mockImplementation(() => {}).mockRestore);
    const store = fromRedux(Redux.legacy_createStore(withPaths(Redux.combineReducers({ counter }))));
    const storage = await leftBy(stored);
    const app = launch(slow(storage), null, {}, store);
    store.dispatch(one);
    if (comes) store.replaceReducer(withPaths(Redux.combineReducers({ counter, todos })));
    await settle();
    expect(app.state()).toEqual(comes ? { ...stored, counter: 11 } : { counter: 11 });
    expect([deserialize(storage.items.app), app.errors]).toEqual([{ ...stored, counter: 11 }, []]);
  });

  it('are merged beyond the first 10,000', async () => {
    const app = await open(createStore(counter), -5);
    for (let i = 0; i <= 10_000; i++) app.store.dispatch(one);
    await settle();
    expect([app.state(), app.codes()]).toEqual([9995, ['conflict']]);
  });
});
