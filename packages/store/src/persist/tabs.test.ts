// Several stores on one storage.
import * as I from 'immutable';
import { describe, expect, it, vi } from 'vitest';
import { serialize } from '.';
import { createStore, freezeState } from '..';
import {
  fail,
  launch,
  leftBy,
  memory,
  relaunch,
  settle,
  slow,
  storedIn,
  stubChannels,
  stubLocks,
  stubPage,
  useFakeTimeouts,
} from './apps.test.support';

useFakeTimeouts();

function seededIntegers(seed) {
  let last = seed;
  return (limit) => {
    last = (last * 48271) % 2147483647;
    return last % limit;
  };
}

const defaults = { note: '', theme: 'light', todos: [], token: null };
const signedIn = () => leftBy(defaults, (app) => app.at().merge({ todos: ['old'], token: 'secret' }));

describe.each([
  ['a synchronous storage', (storage) => storage],
  ['an async storage', (storage) => slow(storage, () => 10)],
])('two tabs on %s', (_, wrap) => {
  async function openTwo(options = {}) {
    stubChannels();
    stubLocks();
    const storage = await signedIn();
    const frozen = () => createStore((state = defaults) => state, freezeState());
    const [a, b] = [0, 1].map(() => launch(wrap(storage), null, options, frozen()));
    await settle();
    return { storage, a, b };
  }

  it.each([
    ['one after the other', settle],
    ['at once', () => {}],
  ])('keep the changes of both, made %s', async (_, between) => {
    const { storage, a, b } = await openTwo();
    a.at().merge({ note: 'hello', todos: ['old', 'a'] });
    await between();
    b.at().merge({ theme: 'dark', todos: ['old', 'b'] });
    await settle();
    expect(storedIn(storage)).toEqual({ note: 'hello', theme: 'dark', todos: ['old', 'a', 'b'], token: 'secret' });
    b.at('todos').set(['b', 'c']);
    await settle();
    expect(storedIn(storage).todos).toEqual(['a', 'b', 'c']);
    expect([b.state().note, a.errors, b.errors]).toEqual(['', [], []]);
  });

  it.each([
    ['null', (app) => app.at('token').set(null)],
    ['a removal', (app) => app.at('token').remove()],
    ['purge', (app) => app.purge()],
  ])('keep a token away that one signed out by %s', async (_, signOut) => {
    const { storage, a, b } = await openTwo();
    signOut(a);
    await settle();
    for (const theme of ['dark', 'blue']) {
      b.at('theme').set(theme);
      await settle();
      expect(JSON.stringify(storage.items)).not.toContain('secret');
      expect(storedIn(storage).theme).toBe(theme);
    }
  });

  it('store the later of two changes to one value, and hand over the other', async () => {
    const { storage, a, b } = await openTwo();
    a.at('note').set('first');
    await settle();
    b.at('note').set('second');
    await settle();
    expect([storedIn(storage).note, a.errors]).toEqual(['second', []]);
    expect(b.errors).toMatchObject([{ code: 'conflict', dropped: [{ path: ['note'], value: 'first' }] }]);
  });

  it('meet on reload, which keeps unsaved changes and all that is the same', async () => {
    const { storage, a, b } = await openTwo();
    const { todos } = b.state();
    a.at('note').set('hello');
    await settle();
    b.at('theme').set('dark');
    const reloaded = b.reload().then(b.state);
    await settle();
    expect(await reloaded).toMatchObject({ note: 'hello', theme: 'dark' });
    expect(b.state().todos).toBe(todos);
    expect(storedIn(storage)).toEqual(b.state());
  });

  it('stay in step with sync, at one write for a change', async () => {
    const { storage, a, b } = await openTwo({ sync: true });
    a.at('todos').set(['old', 'a']);
    await settle();
    expect([b.state().todos, storage.setItem.mock.calls.length]).toEqual([['old', 'a'], 1]);
    a.at('note').set('hello');
    b.at('theme').set('dark');
    await settle();
    expect(a.state()).toMatchObject({ note: 'hello', theme: 'dark' });
    expect([b.state(), storage.setItem.mock.calls.length]).toEqual([a.state(), 3]);
  });

  it('are both signed out by a purge with sync, and nothing is stored again', async () => {
    const { storage, a, b } = await openTwo({ sync: true });
    a.stop();
    a.purge();
    await settle();
    expect([b.state(), storage.items]).toEqual([defaults, {}]);
  });

  it('receive nothing after stop', async () => {
    const { a, b } = await openTwo({ sync: true });
    b.stop();
    a.at('note').set('hello');
    await settle();
    await b.reload();
    expect(b.state().note).toBe('');
  });

  it('of an older release leave a newer version alone, and their changes are migrated into it', async () => {
    const storage = await signedIn();
    const old = launch(wrap(storage), defaults);
    await settle();
    const migrate = ({ todos, ...rest }) => ({ ...rest, tasks: todos });
    const fresh = launch(wrap(storage), migrate(defaults), { version: 1, migrate });
    fresh.at('theme').set('dark');
    await settle();
    const text = storage.items.app;
    old.at().merge({ todos: ['new'], token: null });
    await settle();
    expect([storage.items.app, old.codes()]).toEqual([text, ['read']]);
    expect(old.errors[0].message).toMatch(/newer version 1/);

    fresh.reload();
    await settle();
    const all = { note: '', theme: 'dark', tasks: ['new'], token: null };
    expect([fresh.state(), storedIn(storage), fresh.errors]).toEqual([all, all, []]);
    expect(Object.keys(storage.items)).toEqual(['app']);
  });
});

it('stores take turns at one async storage without Web Locks', async () => {
  const storage = await signedIn();
  const shared = slow(storage);
  const tabs = ['a', 'b', 'c'].map((name) => [name, launch(shared, defaults)]);
  await settle();
  for (const [name, tab] of tabs) tab.at('todos').set(['old', name]);
  await settle();
  expect(storedIn(storage).todos).toEqual(['old', 'a', 'b', 'c']);
});

it('synced tabs with no lock mend a write that was written over', async () => {
  stubChannels();
  const storage = await leftBy(defaults, undefined, { sync: true });
  const [a, b] = [0, 1].map(() => launch(slow(storage), defaults, { sync: true }));
  await settle();
  a.at().merge({ note: 'hello', todos: ['a'] });
  b.at().merge({ theme: 'dark', todos: ['b'] });
  await settle();
  const all = { note: 'hello', theme: 'dark', todos: ['a', 'b'], token: null };
  expect([a.state(), b.state(), storedIn(storage), a.errors, b.errors]).toEqual([all, all, all, [], []]);
});

it('synced tabs with no lock lose and double nothing, though they race twenty times in a row', async () => {
  for (let seed = 1; seed <= 25; seed++) {
    const below = seededIntegers(seed);
    stubChannels(() => below(8));
    const storage = await leftBy(defaults, undefined, { sync: true });
    const tabs = [0, 1].map(() =>
      launch(
        slow(storage, () => below(5)),
        defaults,
        { sync: true },
      ),
    );
    await settle();
    const added = [];
    for (let round = 0; round < 20; round++) {
      for (const tab of tabs) {
        added.push(`item ${added.length}`);
        tab.at('todos').update((todos) => [...todos, added.at(-1)]);
        tab.flush();
      }
      await vi.advanceTimersByTimeAsync(30);
    }
    await settle();
    expect(storedIn(storage).todos.toSorted()).toEqual(added.toSorted());
  }
});

it('three synced tabs with no lock that each append a string end with each once', async () => {
  for (let seed = 1; seed <= 300; seed++) {
    const below = seededIntegers(seed);
    stubChannels(() => below(8));
    const storage = await leftBy(defaults, undefined, { sync: true });
    const tabs = ['a', 'b', 'c'].map((name) => ({
      name,
      ...launch(
        slow(storage, () => below(5)),
        defaults,
        { sync: true, delay: below(4) },
      ),
    }));
    await settle();
    for (const { at, name } of tabs) at('todos').set([name]);
    await settle();
    expect(storedIn(storage).todos.toSorted()).toEqual(['a', 'b', 'c']);
    expect(tabs.flatMap(({ errors }) => errors)).toEqual([]);
  }
});

it('a lock that is never given is reported, and the write follows once it is', async () => {
  const storage = await signedIn();
  stubLocks();
  navigator.locks.request('pathrx:app', () => new Promise((resolve) => setTimeout(resolve, 60_000)));
  const app = launch(slow(storage), defaults);
  await vi.advanceTimersByTimeAsync(5000);
  app.at('note').set('hello');
  await vi.advanceTimersByTimeAsync(50_000);
  expect(app.errors).toMatchObject([{ code: 'write', message: expect.stringContaining('another tab') }]);
  await settle();
  expect(storedIn(storage).note).toBe('hello');
});

it('a lock that is refused does not stop the write', async () => {
  vi.stubGlobal('navigator', { locks: { request: async () => fail('SecurityError')() } });
  const storage = memory();
  launch(slow(storage), 0).at().set(1);
  await settle();
  expect(storedIn(storage)).toBe(1);
});

it('a reducer that stamps every action makes no echo', async () => {
  stubChannels();
  const storage = memory();
  const stamping = (state = { n: 0, stamp: 0 }) => ({ ...state, stamp: state.stamp + 1 });
  const [a, b] = [0, 1].map(() => launch(storage, null, { sync: true }, createStore(stamping)));
  a.at('n').set(1);
  await settle();
  expect([b.state().n, storage.setItem.mock.calls.length]).toEqual([1, 1]);
});

it("what a listener changes in answer to another tab is the store's own", async () => {
  stubChannels();
  const storage = memory();
  const [a, b] = [0, 1].map(() => launch(storage, defaults, { sync: true }));
  b.store.select(['note']).subscribe((note) => note && b.at('theme').set('answered'));
  a.at('note').set('hello');
  await settle();
  expect(a.state().theme).toBe('answered');
});

it('a default is stored only where the storage has nothing', async () => {
  const storage = memory();
  const [a, b] = ['a', 'b'].map((device) => launch(storage, { device, n: 0 }));
  await a.flush();
  b.at('n').set(1);
  await b.flush();
  expect([storedIn(storage), b.errors]).toEqual([{ device: 'a', n: 1 }, []]);
});

it('a tab keeps the notes on defaults that only another release has', async () => {
  const newer = { tags: { home: 1 }, filter: 'all', n: 0 };
  const storage = await leftBy(newer, (app) => app.at().merge({ tags: {}, filter: ['a'] }));
  launch(storage, { n: 0 }).at('n').set(1);
  await settle();
  const app = await relaunch(storage, newer);
  expect([app.state(), app.errors]).toEqual([{ tags: {}, filter: ['a'], n: 1 }, []]);
});

it('a path that another release does not store is not taken for reset', async () => {
  const storage = memory();
  const [wide, narrow] = [['note', 'theme'], ['theme']].map((paths) => launch(storage, defaults, { paths }));
  wide.at('note').set('hello');
  await settle();
  narrow.at('theme').set('dark');
  await settle();
  await wide.reload();
  expect(wide.state()).toMatchObject({ note: 'hello', theme: 'dark' });
});

it('with paths, a parent that is gone stays gone, and makes no echo', async () => {
  stubChannels();
  const storage = memory();
  const options = { sync: true, paths: [['user', 'token'], 'n'] };
  const [a, b] = [0, 1].map(() => launch(storage, { user: { token: '' }, n: 0 }, options));
  a.at('user', 'token').set('secret');
  await settle();
  a.at('user').set(null);
  await settle();
  b.at('n').set(1);
  await settle();
  expect([a.state(), b.state()]).toEqual([
    { user: null, n: 1 },
    { user: { token: '' }, n: 1 },
  ]);
  expect(storage.setItem).toHaveBeenCalledTimes(3);
});

it('a write decodes nothing, and reads one key, while no other tab has written', async () => {
  const load = vi.fn((href) => new URL(href));
  const types = { url: { is: (value) => value instanceof URL, save: String, load } };
  const storage = memory({ app: serialize({ home: new URL('https://example.com'), rows: I.Map() }, { types }) });
  const app = await relaunch(storage, { home: null, rows: I.Map() }, { types });
  storage.getItem.mockClear();
  for (const n of [1, 2]) {
    app.at('rows', n).set(n);
    await app.flush();
  }
  expect([load.mock.calls.length, storage.getItem.mock.calls]).toEqual([1, [['app'], ['app']]]);
});

describe('a page', () => {
  it('shows what others have stored when it comes back from the cache', async () => {
    const send = stubPage();
    const storage = memory();
    const first = launch(storage, defaults);
    storage.items.app = serialize({ ...defaults, note: 'page 2' });
    send('pageshow', { persisted: false });
    expect(first.state().note).toBe('');
    send('pageshow', { persisted: true });
    expect(first.state().note).toBe('page 2');
  });

  it.each([
    ['app', 'other tab'],
    [null, 'other tab'],
    ['unrelated', ''],
  ])('with sync follows the storage event for the key %j', (key, note) => {
    const send = stubPage();
    stubChannels();
    const storage = memory();
    const app = launch(storage, defaults, { sync: true });
    storage.items.app = serialize({ ...defaults, note: 'other tab' });
    send('storage', { key });
    expect(app.state().note).toBe(note);
  });

  it('has no channel open while it is in the cache, or after stop', () => {
    const send = stubPage();
    const open = stubChannels();
    const app = launch(memory(), defaults, { sync: true });
    const counts = [() => send('pagehide'), () => send('pageshow'), app.stop].map((step) => (step(), open.size));
    expect(counts).toEqual([0, 1, 0]);
  });

  describe('that closes on an async storage', () => {
    async function closing(lives) {
      const send = stubPage();
      const storage = await signedIn();
      let isClosed = false;
      const getItem = async (key) => (isClosed && !lives ? new Promise(() => {}) : storage.getItem(key));
      const app = launch({ ...storage, getItem }, defaults, { timeout: Infinity });
      await app.ready;
      storage.items.app = serialize({ ...app.state(), theme: 'from another tab' });
      app.at().merge({ note: 'last words', todos: ['old', 'last'] });
      isClosed = true;
      send('pagehide');
      await settle();
      return storage;
    }
    const all = { note: 'last words', theme: 'from another tab', todos: ['old', 'last'], token: 'secret' };

    it("loses neither its last changes nor another tab's", async () => {
      const storage = await closing(false);
      const next = await relaunch(storage, defaults);
      await settle();
      expect([next.state(), storedIn(storage), next.errors]).toEqual([all, all, []]);
      expect(Object.keys(storage.items)).toEqual(['app']);
    });

    it('leaves one key if it lives on', async () => {
      const storage = await closing(true);
      expect([storedIn(storage), Object.keys(storage.items)]).toEqual([all, ['app']]);
    });

    it('leaves nothing that a purge misses', async () => {
      const storage = await closing(false);
      await launch(storage, defaults).purge();
      expect(storage.items).toEqual({});
    });
  });
});

it('a second persist on a store reads after the last write of the first', async () => {
  const storage = await leftBy(1);
  const first = launch(slow(storage), 0);
  await settle();
  first.at().set(2);
  first.stop();
  launch(
    slow(storage, () => 1),
    null,
    {},
    first.store,
  );
  await settle();
  expect([first.state(), storedIn(storage)]).toEqual([2, 2]);
});

it('a synced tab of an older release reports the newer version once, and goes on saving its changes', async () => {
  stubChannels();
  const storage = await signedIn();
  const old = launch(storage, defaults, { sync: true });
  const fresh = launch(storage, defaults, { sync: true, version: 1, migrate: (state) => state });
  for (const note of ['a', 'b']) {
    fresh.at('note').set(note);
    await settle();
    old.at('todos').update((todos) => [...todos, note]);
    await settle();
  }
  expect(storedIn(storage)).toMatchObject({ note: 'b', todos: ['old', 'a', 'b'] });
  expect([fresh.state(), old.codes(), fresh.errors]).toEqual([storedIn(storage), ['read'], []]);
});
