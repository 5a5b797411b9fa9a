import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import * as I from 'immutable';
import I3 from 'immutable3';
import * as I4 from 'immutable4';
import * as Redux from 'redux';
import { describe, expect, it, vi } from 'vitest';
import { deserialize, persist, serialize } from '.';
import { applyMiddleware, combineReducers, createStore, subStore, withPaths } from '..';
import { add, counter } from '../../../../test/support/counter';
import { fail, launch, leftBy, memory, relaunch, settle, useFakeTimeouts } from './apps.test.support';
import { anyValue, recordsOf, spell } from '../codec/storable-values.test.support';

useFakeTimeouts();

describe('restoring', () => {
  it('is done on return with a synchronous storage, by one action that middleware sees, and writes nothing', async () => {
    const storage = await leftBy({ n: 0 }, (app) => app.at('n').set(5));
    const actions = [];
    const log = () => (next) => (action) => (actions.push(action), next(action));
    const store = createStore((state = { n: 0 }) => state, applyMiddleware(log));
    const app = launch(storage, undefined, {}, store);
    expect(actions).toEqual([{ type: '@@pathrx/set', path: [], value: { n: 5 } }]);
    await app.flush();
    expect(storage.setItem).not.toHaveBeenCalled();
  });

  it('gives back any state, whatever the defaults, if they have not changed', async () => {
    const records = recordsOf(I);
    const value = anyValue(I, records);
    const keyed = (child) =>
      fc
        .tuple(
          fc.constantFrom(Object.fromEntries, I.Map, I.OrderedMap, (entries) => new Map(entries)),
          fc.array(fc.tuple(fc.constantFrom('a', 'b', '__proto__', 5), child), { maxLength: 3 }),
        )
        .map(([make, entries]) => make(entries));
    const state = keyed(fc.oneof(value, keyed(value)));
    await fc.assert(
      fc.asyncProperty(state, state, async (defaults, changed) => {
        const storage = await leftBy(defaults, (app) => app.at().set(changed), { records });
        const app = await relaunch(storage, defaults, { records });
        expect([spell(app.state()), app.errors]).toEqual([spell(changed), []]);
      }),
      { seed: 2, numRuns: 500 },
    );
  });

  describe.each([
    ['objects', (fields) => fields],
    ['native Maps', (fields) => new Map(Object.entries(fields))],
    ['Maps of Immutable 3', I3.Map],
    ['Maps of Immutable 4', I4.Map],
    ['OrderedMaps', I.OrderedMap],
  ])('in %s', (_, keyed) => {
    it('a new default is added, and a deleted one stays deleted, launch after launch', async () => {
      const storage = await leftBy(keyed({ tags: keyed({ home: 1, work: 2 }) }), (app) => {
        app.at('tags', 'work').remove();
      });
      const today = keyed({ tags: keyed({ home: 0, work: 0, gym: 3 }), theme: 'dark' });
      for (const theme of ['dark', 'light']) {
        const app = await relaunch(storage, today);
        expect(spell(app.state())).toEqual(spell(keyed({ tags: keyed({ home: 1, gym: 3 }), theme })));
        app.at('theme').set('light');
        await app.flush();
      }
    });
  });

  it('a deleted default stays deleted when persist is stopped and started again', async () => {
    const storage = await leftBy({ a: 1, b: 1 }, (app) => app.at('a').remove());
    const first = launch(storage, { a: 1, b: 1 });
    first.stop();
    launch(storage, undefined, {}, first.store).at('b').set(2);
    await settle();
    expect(launch(storage, { a: 1, b: 1 }).state()).toStrictEqual({ b: 2 });
  });

  it("a Record's new field gets the default of the state, not only of the class", async () => {
    const Old = I.Record({ a: 0 });
    const New = I.Record({ a: 0, b: 1, c: 1 });
    const storage = await leftBy(new Old({ a: 7 }), undefined, { records: { Root: Old } });
    const app = await relaunch(storage, new New({ a: 1, b: 2 }), { records: { Root: New } });
    expect(app.state()).toEqual(new New({ a: 7, b: 2, c: 1 }));
  });

  it("a Record's stored field stays, even if it holds the default of the class", async () => {
    const Root = I.Record({ a: 0 });
    const options = { records: { Root } };
    const storage = await leftBy(Root({ a: 1 }), (app) => app.at('a').set(0), options);
    expect((await relaunch(storage, Root({ a: 1 }), options)).state().a).toBe(0);
  });

  it('lists, sets and values with a codec replace their defaults whole', async () => {
    class Bag extends Map {}
    const types = { Bag: { is: (v) => v instanceof Bag, save: (bag) => [...bag], load: (all) => new Bag(all) } };
    const holding = (...n) => [n, I.List(n), I.Set(n), new Set(n), I.Stack(n), new Bag(n.map((i) => [i, i]))];
    const storage = await leftBy({ ...holding(1) }, undefined, { types });
    const app = await relaunch(storage, { ...holding(2, 3) }, { types });
    expect(spell(app.state())).toEqual(spell({ ...holding(1) }));
  });

  it('default entries under object keys do not double', async () => {
    const defaults = () => new Map([[{ id: 1 }, 'a']]);
    expect((await relaunch(await leftBy(defaults()), defaults())).state().size).toBe(1);
  });

  it("builds collections with the state's own Immutable, or else the installed one", async () => {
    const storage = await leftBy({ doc: I.Map({ a: 1 }) });
    expect((await relaunch(storage, { doc: null })).state().doc.equals(I.Map({ a: 1 }))).toBe(true);
    expect((await relaunch(storage, { doc: null, x: [I3.List()] })).state().doc).toBeInstanceOf(I3.Map);
  });

  it.each([
    [I.List([1]), I.Map({ a: 1 })],
    [{ a: 1 }, I.Map({ b: 1 })],
    [[1], I.List()],
    ['10', 0],
  ])('a stored %j gives way to a default of another kind, is reported, and is backed up', async (old, today) => {
    const storage = await leftBy({ x: old, n: 1 });
    const text = storage.items.app;
    const app = await relaunch(storage, { x: today, n: 0 });
    expect(app.state()).toEqual({ x: today, n: 1 });
    expect(app.errors).toMatchObject([
      { code: 'mismatch', message: /\["x"\]/, dropped: [{ path: ['x'], value: old }] },
    ]);

    app.at('n').set(2);
    await settle();
    expect(storage.setItem.mock.calls.map(([key]) => key)).toEqual(['app.backup', 'app']);
    expect(storage.items['app.backup']).toBe(text);
    expect(deserialize(storage.items.app).n).toBe(2);
  });

  it('a kind that the app itself put there is kept, but not the null of an old default', async () => {
    const storage = await leftBy({ filter: 'all', user: {}, rows: null }, (app) => {
      app.at().merge({ filter: ['a'], user: null });
    });
    const app = await relaunch(storage, { filter: 'all', user: {}, rows: [] });
    expect([app.state(), app.errors]).toEqual([{ filter: ['a'], user: null, rows: [] }, []]);
  });

  it('follows the notes in the fixture of format 1', async () => {
    const storage = memory({ app: readFileSync(new URL('../codec/format-1.fixture.json', import.meta.url), 'utf8') });
    const types = { URL: { is: () => false, save: String, load: String } };
    const defaults = { json: { nothing: 'a' }, map: I.Map().set(6, 'removed').set(7, 'new'), sparse: 'not stored' };
    const app = await relaunch(storage, defaults, { version: 2, records: recordsOf(I), types });
    const { json, map, sparse } = app.state();
    expect([json.nothing, map.has(6), map.get(7), sparse, app.errors]).toEqual([null, false, 'new', 'not stored', []]);
  });

  it('a sub-store that is registered later keeps its state, even after a run without it', async () => {
    const storage = await leftBy({}, ({ store }) => subStore(store, ['widgets', 'a'], counter).dispatch(add(4)));
    const without = launch(storage, undefined, {}, createStore(combineReducers({ counter })));
    without.store.dispatch(add(1));
    await without.flush();
    expect(subStore((await relaunch(storage, {})).store, ['widgets', 'a'], counter).getState()).toBe(4);
  });

  it('a sub-store can be persisted on its own', async () => {
    const storage = memory();
    const widget = () => subStore(createStore(combineReducers({})), 'widget', counter);
    const first = launch(storage, undefined, {}, widget());
    first.store.dispatch(add(3));
    await settle();
    expect(launch(storage, undefined, {}, widget()).state()).toBe(3);
  });

  it("works on Redux's own store with withPaths, and says so without", async () => {
    const storage = memory();
    const open = (wrap) => launch(storage, undefined, {}, Redux.legacy_createStore(wrap(counter)));
    open(withPaths).store.dispatch(add(2));
    await settle();
    expect(open(withPaths).state()).toBe(2);
    expect(() => open((reducer) => reducer)).toThrow(/withPaths/);
  });

  it('a listener that throws does not undo it', async () => {
    const store = createStore((state = 0) => state);
    const storage = await leftBy(5);
    const stop = store.subscribe(fail('listener'));
    const app = await relaunch(storage, undefined, {}, store);
    stop();
    app.at().set(6);
    await settle();
    expect([app.codes(), deserialize(storage.items.app)]).toEqual([['read'], 6]);
  });
});

it('reports the stored fields that a Record has lost, and keeps their text', async () => {
  const [Old, New] = [I.Record({ stars: 0, name: '' }), I.Record({ score: 0, name: '' })];
  const storage = await leftBy(Old({ stars: 4, name: 'a' }), undefined, { records: { Film: Old } });
  const text = storage.items.app;
  const app = await relaunch(storage, New(), { records: { Film: New } });
  app.at('score').set(1);
  await settle();
  expect(app.errors).toMatchObject([{ code: 'mismatch', message: expect.stringContaining('Film.stars') }]);
  expect([app.state().toObject(), storage.items['app.backup']]).toEqual([{ score: 1, name: 'a' }, text]);
});

it('refuses an option that it does not know, before anything is stored', () => {
  expect(() => launch(memory(), {}, { whitelist: ['todos'] })).toThrow(/among key, storage, paths.*"whitelist"/);
});

describe('paths', () => {
  const Root = I.Record({ user: null, todos: null, socket: null });
  const paths = ['todos', ['user', 'theme'], ['todos', 0]];

  it.each([
    ['an object', (fields) => fields],
    ['a Map', I.Map],
    ['a Record', Root],
  ])('store only their part of %s', async (_, root) => {
    const state = (theme, token, todos) => root({ user: I.Map({ theme, token }), todos, socket: fail });
    const storage = await leftBy(state('dark', '', []), (app) => app.at().set(state('light', 'secret', [1])), {
      paths,
    });
    expect(storage.items.app).not.toContain('secret');
    const app = await relaunch(storage, state('dark', '', []), { paths });
    expect([spell(app.state()), app.errors]).toEqual([spell(state('light', '', [1])), []]);

    app.at('user', 'token').set('other');
    await settle();
    expect(storage.setItem).not.toHaveBeenCalled();
  });

  it('may be widened or narrowed from one release to the next', async () => {
    const storage = await leftBy(Root({ todos: [1], user: 'a' }), undefined, { paths: ['todos', 'user'] });
    const defaults = Root({ todos: [], user: '', socket: 1 });
    expect((await relaunch(storage, defaults)).state().toObject()).toEqual({ todos: [1], user: 'a', socket: 1 });
    expect((await relaunch(storage, defaults, { paths: ['user'] })).state().toObject()).toMatchObject({ todos: [] });
  });

  it('may be narrowed to a branch of one that was stored', async () => {
    const storage = await leftBy({ a: 1, user: { name: 'x', age: 30 } }, undefined, { paths: ['a', 'user'] });
    const app = await relaunch(storage, { a: 0, user: { name: '', age: 0 } }, { paths: [['user', 'age']] });
    expect(app.state()).toEqual({ a: 0, user: { name: '', age: 30 } });
  });

  it.each([[false], [[]], [I.Record({ a: 1 })()]])(
    'that have no room in %j cost only their own branch',
    async (user) => {
      const options = { paths: [['user', 'theme'], 'n'] };
      const storage = await leftBy({ user: { theme: 'light' }, n: 1 }, undefined, options);
      const app = await relaunch(storage, { user, n: 0 }, options);
      expect(app.state()).toEqual({ user, n: 1 });
      expect(app.errors).toMatchObject([{ code: 'mismatch', dropped: [{ path: ['user', 'theme'], value: 'light' }] }]);
    },
  );

  it.each([{ user: null }, {}])('leave the default parent whole if the state was %j', async (state) => {
    const options = { paths: [['user', 'theme']] };
    const defaults = { user: { theme: 'dark', name: '' } };
    const storage = await leftBy(defaults, (app) => app.at().set(state), options);
    expect((await relaunch(storage, defaults, options)).state()).toEqual(defaults);
  });

  it('remember the removal of several positions of one list', async () => {
    const options = {
      paths: [
        ['list', 0],
        ['list', 1],
        ['list', 2],
      ],
    };
    const storage = await leftBy({ list: [1, 2, 3] }, (app) => app.at('list').set([9]), options);
    expect((await relaunch(storage, { list: [1, 2, 3] }, options)).state()).toStrictEqual({ list: [9] });
  });

  it('remember a removal', async () => {
    const storage = await leftBy({ a: 1, b: 2 }, (app) => app.at('a').remove(), { paths: ['a'] });
    expect((await relaunch(storage, { a: 1, b: 2 }, { paths: ['a'] })).state()).toStrictEqual({ b: 2 });
  });
});

describe('migrate', () => {
  it.each([
    ['sync', (state) => state],
    ['async', async (state) => state],
  ])('may be %s, gets the typed state and its version, and runs once', async (_, deliver) => {
    const storage = await leftBy(I.Map({ old: I.List([1]) }), undefined, { version: 1, paths: ['old'] });
    const migrate = vi.fn((state) => deliver(I.Map({ items: state.get('old') })));
    const options = { version: 3, migrate, paths: ['items', 'added'] };
    for (let run = 0; run < 2; run++) {
      const app = await relaunch(storage, I.Map({ items: I.List(), added: true }), options);
      await settle();
      expect(app.state()).toEqual(I.Map({ items: I.List([1]), added: true }));
    }
    expect(migrate.mock.calls).toEqual([[I.Map({ old: I.List([1]) }), 1]]);
  });

  it("may set a Record's new field", async () => {
    const [Old, New] = [I.Record({ a: 0 }), I.Record({ a: 0, b: 1 })];
    const storage = await leftBy(Old(), undefined, { records: { Root: Old } });
    const options = { records: { Root: New }, version: 1, migrate: (state) => state.set('b', 3) };
    expect((await relaunch(storage, New({ b: 2 }), options)).state().b).toBe(3);
  });

  it('brings nothing back if a purge comes while it runs', async () => {
    const storage = await leftBy(5);
    const migrate = (state) => new Promise((resolve) => setTimeout(resolve, 1000, state));
    const app = launch(storage, 0, { version: 1, migrate });
    await app.purge();
    await settle();
    expect([app.state(), storage.items]).toEqual([0, {}]);
  });
});

describe('text that cannot be restored', () => {
  const old = serialize({ n: 5 });
  const records = recordsOf(I);
  it.each([
    ['corrupt', old.slice(0, -1), {}, /not JSON/],
    ["another library's", '{"n":5}', {}, /not written by/],
    ['not a string', { n: 5 }, {}, /to be a string/],
    ['of a newer format', '{"pathrx":2}', {}, /newer format/],
    ['of a newer version', '{"pathrx":1,"version":2,"state":{"n":5}}', { version: 1 }, /newer version 2/],
    ['with an unknown Record', serialize({ n: new records.Todo() }, { records }), {}, /Record "Todo" is unknown/],
    ['with no migrate', old, { version: 1 }, /Add the migrate option/],
    ['whose migrate throws', old, { version: 1, migrate: fail('oops') }, /oops/],
    ['whose migrate rejects', old, { version: 1, migrate: async () => fail('oops')() }, /oops/],
    ['whose migrate returns nothing', old, { version: 1, migrate() {} }, /migrate to return/],
  ])('%s is reported and kept, and new work is saved beside it', async (_, text, options, message) => {
    const storage = memory({ app: text });
    const app = await relaunch(storage, { n: 0 }, options);
    expect(app.state()).toEqual({ n: 0 });
    expect(app.errors).toMatchObject([{ code: 'read', message: expect.stringMatching(message) }]);
    app.at('n').set(1);
    await app.flush();
    expect(storage.items.app).toBe(text);
    expect((await relaunch(storage, { n: 0 }, options)).state()).toEqual({ n: 1 });
  });

  it('comes back with a release that can read it', async () => {
    const storage = await leftBy({ n: 5 });
    const broken = await relaunch(storage, { n: 0 }, { version: 1, migrate: fail('oops') });
    broken.at('n').set(1);
    await broken.flush();
    expect((await relaunch(storage, { n: 0 }, { version: 1, migrate: (state) => state })).state()).toEqual({ n: 5 });
  });

  it('is kept when middleware swallows the restore', async () => {
    const storage = await leftBy(5);
    const deaf = () => (next) => (action) => action.type === 'add' && next(action);
    const app = await relaunch(storage, undefined, {}, createStore(counter, applyMiddleware(deaf)));
    app.store.dispatch(add(1));
    await app.flush();
    expect([app.codes(), deserialize(storage.items.app)]).toEqual([['read'], 5]);
  });

  it('is not written over when the storage cannot be read at all, until a purge', async () => {
    const storage = memory({ app: old });
    storage.getItem.mockRejectedValue(new Error('locked'));
    const app = await relaunch(storage, 0);
    for (const n of [1, 2]) {
      app.at().set(n);
      await app.flush();
    }
    expect([storage.items, app.codes()]).toEqual([{ app: old }, ['read', 'read', 'write']]);
    await app.purge();
    app.at().set(3);
    await settle();
    expect(deserialize(storage.items.app)).toBe(3);
  });

  it('truncated anywhere, is reported and kept', async () => {
    await fc.assert(
      fc.asyncProperty(anyValue(I, records), fc.nat(), async (value, cut) => {
        const whole = serialize({ value }, { records });
        const text = whole.slice(0, cut % whole.length);
        const storage = memory({ app: text });
        const app = await relaunch(storage, { value: null }, { records });
        expect([app.state(), app.codes()]).toEqual([{ value: null }, ['read']]);
        app.at('value').set(1);
        await app.flush();
        expect(storage.items.app).toBe(text);
      }),
      { seed: 3, numRuns: 200 },
    );
  });

  it('altered anywhere, either gives a sound state, or is reported and kept', async () => {
    const outcomes = new Set();
    const insert = fc.constantFrom('', '"', ',', '[', ']', '0', '$', 'null', '"$Map",', '"__proto__":{"x":1},', '1,');
    await fc.assert(
      fc.asyncProperty(anyValue(I, records), fc.nat(), fc.nat(3), insert, async (value, at, length, inserted) => {
        const whole = serialize({ value, rows: I.List([1]) }, { records });
        const text = whole.slice(0, at % whole.length) + inserted + whole.slice((at % whole.length) + length);
        const storage = memory({ app: text });
        const defaults = { value: null, rows: I.List() };
        const app = await relaunch(storage, defaults, { records });
        expect(I.List.isList(app.state().rows)).toBe(true);
        if (app.codes().includes('read')) expect(app.state()).toBe(defaults);
        app.at('added').set(1);
        await app.flush();
        expect(app.codes()).not.toContain('write');
        if (app.errors.length) expect(Object.values(storage.items)).toContain(text);
        outcomes.add(app.codes()[0]);
      }),
      { seed: 4, numRuns: 1500 },
    );
    expect([...outcomes]).toEqual(expect.arrayContaining(['read', undefined]));
    expect({}.x).toBeUndefined();
  });
});

describe('errors', () => {
  it('go to the console by default, as do those of onError', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    for (const onError of [undefined, fail('in onError')]) await relaunch(memory({ app: '?' }), 0, { onError });
    await settle();
    expect(logged.mock.calls.join()).toMatch(/could not restore "app"[^]*in onError/);
    logged.mockRestore();
  });

  it('come after persist has returned, so that onError can purge', async () => {
    const storage = memory({ app: '?' });
    const saved = persist(createStore(counter), { key: 'app', storage, onError: () => saved.purge() });
    await saved.ready;
    expect(storage.items).toEqual({});
  });

  it.each([
    [{ key: '' }, /key to be a name/],
    [{ storage: new Map() }, /getItem, setItem and removeItem/],
    [{ paths: 'todos' }, /paths to be an array/],
    [{ paths: [() => 1] }, /each of the paths/],
    [{ version: '1' }, /version to be a whole number/],
    [{ delay: -1 }, /delay to be milliseconds/],
    [{ migrate: {} }, /migrate to be a function/],
    [{ records: { A: 1 } }, /Record class/],
  ])('in the options %j are thrown at once', (options, message) => {
    expect(() => launch(memory(), 0, options)).toThrow(message);
  });
});
