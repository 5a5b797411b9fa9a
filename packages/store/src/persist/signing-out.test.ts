import { describe, expect, it } from 'vitest';
import { createStore, freezeState } from '..';
import {
  launch,
  leftBy,
  settle,
  slow,
  storedIn,
  stubChannels,
  stubLocks,
  stubPage,
  useFakeTimeouts,
} from './apps.test.support';

useFakeTimeouts();

const defaults = { user: null, n: 0 };
const ada = { token: 'secret', theme: 'light', password: 'typed' };
const exclude = [['user', 'password']];

async function openTwo(options) {
  stubChannels();
  const storage = await leftBy(defaults, (app) => app.at('user').set(ada), options);
  const frozen = () => createStore((state = defaults) => state, freezeState());
  const [a, b] = [0, 1].map(() => launch(storage, null, options, frozen()));
  return { storage, a, b };
}

describe.each([{}, { sync: true }, { exclude }, { exclude, sync: true }])('with %j', (options) => {
  it.each([
    ['null', (app) => app.at('user').set(null)],
    ['a removal', (app) => app.at('user').remove()],
    ['purge', (app) => app.purge()],
  ])('an edit within a user who signed out elsewhere by %s brings nothing back', async (_, signOut) => {
    const { storage, a, b } = await openTwo(options);
    signOut(a);
    a.stop();
    b.at().mergeDeep({ user: { theme: 'dark' }, n: 1 });
    await settle();
    expect(JSON.stringify(storage.items)).not.toContain('secret');
    expect(storedIn(storage).n).toBe(1);
    expect(b.errors).toMatchObject([{ code: 'conflict', dropped: [{ path: ['user'], value: { theme: 'dark' } }] }]);
  });

  it('another user can sign in from a tab that missed the signing out', async () => {
    const { storage, a, b } = await openTwo(options);
    a.at('user').set(null);
    a.stop();
    b.at('user').set({ token: 'of Bob', theme: 'dark' });
    await settle();
    expect(storedIn(storage).user.token).toBe('of Bob');
  });
});

it('typing what is excluded after a purge stores nothing again', async () => {
  const { storage, a } = await openTwo({ exclude });
  await a.purge();
  a.at('user', 'password').set('typing');
  await a.flush();
  expect(storage.items).toEqual({});
});

it('what is excluded is wiped from earlier text, even outside of paths', async () => {
  const storage = await leftBy(defaults, (app) => app.at('user').set(ada));
  launch(storage, defaults, { paths: ['n'], exclude });
  await settle();
  expect(storage.items.app).not.toContain('typed');
});

describe('after an upgrade, a tab of the older release', () => {
  const initial = { token: null, user: null, accounts: {}, notes: [], theme: 'light' };
  const signedIn = {
    token: 'secret 1',
    user: { token: 'secret 2', font: 'serif' },
    accounts: { a: { token: 'secret 3' } },
    notes: ['secret 4'],
    theme: 'light',
  };
  const renaming = ({ token, ...rest }) => ({ ...rest, auth: { token } });

  async function upgraded(migrate, oldTabs = 1, sync = false) {
    stubChannels();
    const storage = await leftBy(initial, (app) => app.at().set(signedIn));
    const old = Array.from({ length: oldTabs }, () => launch(storage, initial, { sync }));
    const fresh = launch(storage, migrate(initial), { version: 1, migrate, sync });
    await settle();
    return { storage, old, fresh };
  }

  describe.each([
    ['the same shape', (state) => state, false],
    ['a renamed token, with sync', renaming, true],
  ])('with %s', (_, migrate, sync) => {
    it.each([
      ['its theme', (app) => app.at('theme').set('dark'), { theme: 'dark' }],
      ['a list', (app) => app.at('notes').update((notes) => [...notes, 'new']), { notes: ['new'] }],
      ['the user', (app) => app.at('user', 'font').set('sans'), {}],
    ])('stores nothing again that the new one has reset, when it changes %s', async (_, change, kept) => {
      const { storage, old, fresh } = await upgraded(migrate, 1, sync);
      fresh.at().set(migrate(initial));
      await settle();
      storage.setItem.mockClear();
      change(old[0]);
      await settle();
      fresh.reload();
      await settle();
      expect(JSON.stringify(storage.setItem.mock.calls)).not.toContain('secret');
      expect(storedIn(storage)).toEqual({ ...migrate(initial), ...kept });
    });
  });

  it('cannot sign in again by refreshing the token, and says so', async () => {
    const { old, fresh } = await upgraded((state) => state);
    fresh.at().set(initial);
    await settle();
    old[0].at('token').set('refreshed');
    await settle();
    await fresh.reload();
    expect(fresh.state()).toEqual(initial);
    expect(old[0].errors.at(-1)).toMatchObject({
      code: 'conflict',
      dropped: [{ path: ['token'], value: 'refreshed' }],
    });
  });

  it.each([
    [
      'lists the rows of a table, of which one is removed',
      [
        { ids: [], entities: {} },
        { ids: ['a', 'b'], entities: { a: { title: 'A' }, b: { title: 'B' } } },
      ],
      ({ ids, entities }) => ({ rows: ids.map((id) => ({ id, title: entities[id].title })) }),
      [(app) => app.at('rows', 1).remove(), (app) => app.at('entities', 'a', 'title').set('edited')],
      { rows: [{ id: 'a', title: 'edited' }] },
    ],
    [
      'converts by a unit that it drops',
      [
        { unit: 'kg', log: [] },
        { unit: 'g', log: [1000] },
      ],
      ({ unit, log }) => ({ log: log.map((n) => (unit === 'g' ? n / 1000 : n)) }),
      [() => {}, (app) => app.at('log').set([1000, 5000])],
      { log: [1, 5] },
    ],
    [
      'moves a list, and leaves the default in its place',
      [{ todos: [] }, { todos: [{ id: 1, title: 'A', due: '1970-01-01' }] }],
      ({ todos }) => ({ todos: [], inbox: todos.map((todo) => ({ ...todo, due: Date.parse(todo.due) })) }),
      [() => {}, (app) => app.at('todos', 0, 'title').set('edited')],
      { todos: [], inbox: [{ id: 1, title: 'edited', due: 0 }] },
    ],
  ])('loses no change where the migration %s', async (_, [empty, used], migrate, [inNew, inOld], result) => {
    const storage = await leftBy(empty, (app) => app.at().set(used));
    const old = launch(storage, empty);
    const fresh = launch(storage, migrate(empty), { version: 1, migrate });
    inNew(fresh);
    await settle();
    inOld(old);
    await settle();
    await fresh.reload();
    expect([fresh.state(), fresh.errors]).toEqual([result, []]);
  });

  it('loses no change to a branch that the migration has rewritten, nor does a second such tab', async () => {
    const migrate = (state) => ({ ...state, notes: state.notes.map((note) => note.toUpperCase()) });
    const { old, fresh } = await upgraded(migrate, 2);
    old[0].at('theme').set('dark');
    await settle();
    old[1].at('notes').set(['other']);
    await settle();
    await fresh.reload();
    expect([fresh.state(), fresh.errors]).toEqual([{ ...signedIn, theme: 'dark', notes: ['OTHER'] }, []]);
  });
});

describe('what a closing page leaves in an async storage', () => {
  const initial = { notes: [], title: '' };

  /** Opens two tabs. After `freeze`, the second gets no answer to a read until the returned function is called. */
  async function openBoth(options) {
    stubChannels();
    const storage = await leftBy(initial);
    const open = launch(
      slow(storage, () => 5),
      initial,
      options,
    );
    const send = stubPage();
    let awake;
    const getItem = async (key) => (awake && (await awake), storage.getItem(key));
    const frozen = launch({ ...storage, getItem }, initial, { ...options, timeout: Infinity });
    await settle();

    function freeze() {
      let wake;
      awake = new Promise((resolve) => (wake = resolve));
      send('pagehide');
      return wake;
    }
    return { storage, open, frozen, send, freeze };
  }

  /** The page never wakes up, and its lock is released. */
  async function closeWith(change, options) {
    const { storage, open, frozen, freeze } = await openBoth(options);
    frozen.at().merge(change);
    freeze();
    await settle();
    return { storage, open };
  }

  it('is taken in by a synced tab, so that signing out removes it', async () => {
    const { storage, open } = await closeWith({ notes: ['private'] }, { sync: true });
    expect([open.state().notes, Object.keys(storage.items)]).toEqual([['private'], ['app']]);
    open.at().set(initial);
    await settle();
    expect([launch(storage, initial).state(), open.errors]).toEqual([initial, []]);
  });

  it.each([{ sync: true }, {}])('gives way to later work, with %j', async (options) => {
    const { storage, open } = await closeWith({ title: 'earlier', notes: ['kept'] }, options);
    open.at('title').set('later');
    await settle();
    expect(launch(storage, initial).state()).toEqual({ title: 'later', notes: ['kept'] });
  });

  it.each([{ sync: true }, {}])(
    'is not stored again over later work by a page that wakes up, with %j',
    async (options) => {
      const { storage, open, frozen, send, freeze } = await openBoth(options);
      frozen.at('notes').set(['private']);
      const wake = freeze();
      open.reload();
      await settle();
      expect(open.state().notes).toEqual(['private']);
      open.at().set(initial);
      await settle();
      send('pagehide');
      frozen.at('title').set('awake');
      wake();
      await settle();
      expect([storedIn(storage), frozen.errors]).toEqual([{ notes: [], title: 'awake' }, []]);
    },
  );

  it('does not seem undone to a tab that reads while another moves it into the main key', async () => {
    const { storage, open } = await closeWith({ title: 'kept' }, {});
    let duringRead = () => {};
    const getItem = async (key) => {
      if (key !== 'app') await duringRead();
      return storage.getItem(key);
    };
    const reader = launch({ ...storage, getItem }, initial, { delay: 1e6 });
    await reader.ready;
    const titles = [];
    reader.store.select('title').subscribe((title) => titles.push(title));
    open.at('notes').set(['new']);
    duringRead = open.flush;
    reader.reload();
    await settle();
    expect(titles).toEqual(['kept']);
  });

  it('counts once if the page was only hidden, and saves it too', async () => {
    stubChannels();
    stubLocks();
    const storage = await leftBy(initial);
    const open = launch(
      slow(storage, () => 7),
      initial,
      { sync: true },
    );
    const send = stubPage();
    const hidden = launch(
      slow(storage, () => 10),
      initial,
      { sync: true },
    );
    await settle();
    hidden.at('notes').set(['milk']);
    send('pagehide');
    await settle();
    expect([open.state().notes, open.errors, hidden.errors, Object.keys(storage.items)]).toEqual([
      ['milk'],
      [],
      [],
      ['app'],
    ]);
  });
});
