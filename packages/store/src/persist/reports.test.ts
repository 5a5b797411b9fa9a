// What an app is told when something goes wrong, and what becomes of its data.
import * as I from 'immutable';
import { describe, expect, it, vi } from 'vitest';
import { persist } from '.';
import { applyMiddleware, createStore, cursor, subStore } from '..';
import { fail, launch, leftBy, memory, relaunch, settle, slow, useFakeTimeouts } from './apps.test.support';

useFakeTimeouts();

const messagesOf = (app) => app.errors.map(({ message }) => message);
const BACKUP = 'The text is copied to "app.backup" before it is overwritten.';
const fields = (count, value) => Object.fromEntries([...'abcdef'.slice(0, count)].map((key) => [key, value]));

describe('a report says what happened and what follows', () => {
  it.each([
    [5, ''],
    [6, ' and more'],
  ])('for %i branches that do not fit', async (count, more) => {
    const app = await relaunch(await leftBy(fields(count, 1)), fields(count, 'text'));
    await settle();
    expect(messagesOf(app)).toEqual([
      `pathrx: in "app", at ["a"], ["b"], ["c"], ["d"], ["e"]${more}, the saved value does not match the type of its default, and was not restored. ` +
        `Raise the version and convert the value in migrate. ${BACKUP}`,
    ]);
  });

  it('for the fields that a Record has lost, and no others', async () => {
    const [Old, New] = [I.Record({ kept: 0, ...fields(6, 0) }), I.Record({ kept: 0, added: 0 })];
    const storage = await leftBy(Old(), undefined, { records: { R: Old } });
    const app = await relaunch(storage, New({ kept: 1, added: 2 }), { records: { R: New } });
    await settle();
    expect(app.state().toObject()).toEqual({ kept: 0, added: 2 });
    expect(messagesOf(app)).toEqual([
      'pathrx: "app" has Record fields that their classes no longer have, so these were not restored: R.a, R.b, R.c, R.d, R.e. ' +
        `To read them in migrate, keep the old class in records under its stored name, and add the new class under a new name. ${BACKUP}`,
    ]);
  });

  it('for a storage that fails in every way', async () => {
    const broken = { getItem: fail('pathrx: no. Really.'), setItem: fail('full'), removeItem: fail('locked') };
    const app = launch(broken, { n: 0 });
    app.at('n').set(1);
    await app.flush();
    await app.purge();
    app.at('n').set(2);
    await app.flush();
    await settle();
    expect(messagesOf(app)).toEqual([
      ...['app', 'app.fallback'].map(
        (key) => `pathrx: could not restore "${key}": no. Really. The saved data is left unchanged.`,
      ),
      expect.stringMatching(
        /^pathrx: could not save "app": the saved data could not be read\. To avoid overwriting it/,
      ),
      ...['app', 'app.fallback', 'app.backup'].map(
        (key) => `pathrx: could not remove "${key}": locked. It may still be stored.`,
      ),
      'pathrx: could not save "app": full. The save is retried at the next change.',
    ]);
  });

  it.each([
    ['swallows it', () => {}, 0, /could not restore "app": middleware blocked the '@@pathrx\/set' action/],
    ['throws before it', fail('early'), 0, /could not restore "app": early/],
    [
      'throws after it',
      (next, action) => (next(action), fail('late')()),
      5,
      /could not finish dispatching the saved state of "app": late\. The state was still restored/,
    ],
  ])('for middleware that gets the restoring action and %s', async (_, handle, n, message) => {
    const store = createStore(
      (state = { n: 0 }) => state,
      applyMiddleware(() => (next) => (action) => handle(next, action)),
    );
    const app = await relaunch(await leftBy({ n: 5 }), undefined, {}, store);
    await settle();
    expect([app.state().n, messagesOf(app)]).toEqual([n, [expect.stringMatching(message)]]);
  });
});

describe('a cursor that writes during a slow read', () => {
  async function during(stored, defaults, change) {
    const app = launch(slow(await leftBy(stored)), defaults);
    change(app);
    await settle();
    return app;
  }

  it.each([
    ['an object', (object) => object],
    ['a Map', I.Map],
    ['a native Map', (object) => new Map(Object.entries(object))],
  ])('removes from %s the keys that its new value lacks', async (_, make) => {
    const defaults = { table: make({ a: 1, b: 1, c: 1 }) };
    const app = await during({ table: make({ a: 1, b: 1, c: 1, mine: 2 }) }, defaults, ({ at }) =>
      at('table').set(make({ c: 1 })),
    );
    expect([I.Map(app.state().table).toObject(), app.errors]).toStrictEqual([{ c: 1, mine: 2 }, []]);
  });

  it('adds its keys to a branch that only the storage had', async () => {
    const app = await during({ extra: { a: 1 } }, {}, ({ at }) => at('extra').set({ b: 2 }));
    expect([app.state(), app.errors]).toEqual([{ extra: { a: 1, b: 2 } }, []]);
  });

  it.each([
    ['removes a changed value', {}, undefined],
    ['puts another kind of value', { user: [1] }, [1]],
  ])('loses to the storage, and says so, if it %s', async (_, next, value) => {
    const app = await during({ user: { name: 'stored' } }, { user: { name: '' } }, ({ at }) => at().set(next));
    expect(app.state()).toEqual({ user: { name: 'stored' } });
    expect(app.errors.map(({ dropped }) => dropped)).toStrictEqual([[{ path: ['user'], value }]]);
    expect(messagesOf(app)[0]).toMatch(
      /at \["user"\], the saved state replaced changes that were made while it was loading\. Await ready/,
    );
  });

  it('is judged by its path within a sub-store that is persisted on its own', async () => {
    const root = createStore((state = { other: { n: 0 } }) => state);
    const app = launch(
      slow(await leftBy({ n: 5 })),
      undefined,
      {},
      subStore(root, 'own', (state = { n: 0 }) => state),
    );
    app.at('n').set(0);
    cursor(root, ['other', 'n']).set(0);
    await settle();
    expect(app.errors.map(({ dropped }) => dropped)).toEqual([[{ path: ['n'], value: 0 }]]);
  });
});

describe('writing', () => {
  it('follows a change to any one of the paths', async () => {
    const storage = memory();
    launch(storage, { a: 0, b: 0 }, { paths: ['a', 'b'] })
      .at('b')
      .set(1);
    await settle();
    expect(JSON.parse(storage.items.app).state).toEqual({ a: 0, b: 1 });
  });

  it('waits for the read when it is flushed during one', async () => {
    const storage = memory();
    const app = launch(slow(storage), { n: 0 }, { delay: 60_000 });
    app.at('n').set(1);
    const flushed = app.flush().then(() => storage.items.app);
    await settle();
    expect(await flushed).toContain('"n":1');
  });

  it('is tried again after a failure, even if the state has gone back to what was stored', async () => {
    const storage = await leftBy({ n: 0 });
    const app = await relaunch(storage, { n: 0 }, { paths: ['n'] });
    storage.setItem.mockImplementationOnce(fail('half written'));
    for (const n of [1, 0]) {
      app.at('n').set(n);
      await settle();
    }
    expect(storage.setItem).toHaveBeenCalledTimes(2);
  });

  it('is not hurried by a page that becomes visible', () => {
    const document = Object.assign(new EventTarget(), { visibilityState: 'visible' });
    vi.stubGlobal('document', document);
    const storage = memory();
    launch(storage, { n: 0 }).at('n').set(1);
    document.dispatchEvent(new Event('visibilitychange'));
    expect(storage.setItem).not.toHaveBeenCalled();
  });

  it('has removed all three keys when purge resolves', async () => {
    const storage = memory({ 'app.backup': 'old' });
    const purged = launch(slow(storage), {})
      .purge()
      .then(() => Object.keys(storage.items));
    await settle();
    expect(await purged).toEqual([]);
  });

  it('does not migrate after stop', async () => {
    const migrate = vi.fn((state) => state);
    launch(slow(await leftBy({ n: 1 })), { n: 0 }, { version: 1, migrate }).stop();
    await settle();
    expect(migrate).not.toHaveBeenCalled();
  });
});

it.each([
  ['a number for a key', { key: 1 }, /key to be a name/],
  ['a name for a storage', { storage: 'local' }, /storage to have getItem, setItem and removeItem/],
  ['one path to exclude', { exclude: 'token' }, /exclude to be an array/],
  ['to exclude everything', { exclude: [[]] }, /each path in exclude to have a key/],
  ['a word for sync', { sync: 'yes' }, /sync to be true or false/],
  ['a timeout of 0', { timeout: 0 }, /timeout to be milliseconds/],
  ['half a storage', { storage: { getItem() {} } }, /storage to have getItem/],
  ['an onError that is no function', { onError: 1 }, /expected onError to be a function/],
  ['an unknown option', { blacklist: [] }, /options of persist to be among/],
])('persist refuses %s', (_, options, message) => {
  expect(() =>
    persist(
      createStore(() => 0),
      { key: 'app', storage: memory(), ...options },
    ),
  ).toThrow(message);
});
