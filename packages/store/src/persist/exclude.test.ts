import * as I from 'immutable';
import { describe, expect, it, vi } from 'vitest';
import { anyKey } from '.';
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
  useFakeTimeouts,
} from './apps.test.support';

useFakeTimeouts();

const User = I.Record({ name: '', password: '' });
const options = { exclude: [['user', 'password'], 'socket'], records: { User } };

describe.each([
  ['an object', (fields) => fields],
  ['a Map', I.Map],
  ['a Record', User],
])('a password that is excluded from %s', (_, user) => {
  const defaults = { user: user({ name: '', password: 'none' }), socket: fail, n: 0 };
  const ada = (password) => ({ ...defaults, user: user({ name: 'Ada', password }) });

  it('is not stored, starts from its default, and calls for no write', async () => {
    const storage = await leftBy(defaults, (app) => app.at().set(ada('secret')), options);
    expect(storage.items.app).not.toMatch(/secret|socket|removed/);
    const app = await relaunch(storage, defaults, options);
    expect([app.state(), app.errors]).toEqual([ada('none'), []]);
    app.at('user', 'password').set('typing');
    await app.flush();
    expect(storage.setItem).not.toHaveBeenCalled();
  });

  it('is wiped from text that an earlier release stored', async () => {
    const storage = await leftBy({ ...ada('secret'), socket: 1 }, undefined, { records: { User } });
    const app = launch(storage, defaults, options);
    await settle();
    expect([app.state(), app.errors]).toEqual([ada('none'), []]);
    expect(JSON.stringify(storage.items)).not.toContain('secret');
  });

  it('stays in its own tab', async () => {
    stubChannels();
    const storage = memory();
    const [a, b] = [0, 1].map(() => launch(storage, defaults, { ...options, sync: true }));
    b.at('user', 'password').set('of b');
    a.at().set(ada('of a'));
    await settle();
    expect([a.state(), b.state(), storage.setItem.mock.calls.length]).toEqual([ada('of a'), ada('of b'), 1]);
    const before = b.state().user;
    a.at('n').set(1);
    await settle();
    expect(b.state().user).toBe(before);
  });

  it('is no change that brings back a user who signed out elsewhere', async () => {
    const storage = await leftBy(defaults, (app) => app.at().set(ada('')), options);
    const [a, b] = [0, 1].map(() => launch(storage, defaults, options));
    a.at('user').set(null);
    await settle();
    b.at().mergeDeep({ user: { password: 'typing' }, n: 1 });
    await settle();
    expect([storedIn(storage), b.errors]).toEqual([{ user: null, n: 1 }, []]);
  });

  it('is kept if it was typed during a slow read', async () => {
    const app = launch(slow(await leftBy(defaults, (app) => app.at().set(ada('')), options)), defaults, options);
    app.at('user', 'password').set('typing');
    await settle();
    expect([app.state(), app.errors]).toEqual([ada('typing'), []]);
  });
});

it('an excluded item of a list leaves the others in their places', async () => {
  const options = { exclude: [['pair', 0]] };
  const storage = await leftBy({ pair: ['', ''] }, (app) => app.at('pair').set(['secret', 'b']), options);
  expect(launch(storage, { pair: ['', ''] }, options).state()).toEqual({ pair: ['', 'b'] });
});

it('exclude works within paths', async () => {
  const options = { paths: ['user'], exclude: [['user', 'password']] };
  expect(storedIn(await leftBy({ user: { name: 'Ada', password: 'secret' }, n: 1 }, undefined, options))).toEqual({
    user: { name: 'Ada' },
  });
});

describe('anyKey', () => {
  const account = (name) => ({ id: name, token: `secret of ${name}`, pin: `secret ${name}` });
  const bare = ({ id }) => ({ id });
  const exclude = ['token', 'pin'].map((field) => ['accounts', anyKey, field]);

  it.each([
    ['an object', (rows) => Object.fromEntries(rows.map((row) => [row.id, row]))],
    ['a Map of Maps', (rows) => I.Map(rows.map((row) => [row.id, I.Map(row)]))],
    ['a native Map', (rows) => new Map(rows.map((row) => [row.id, row]))],
    ['an array', (rows) => rows],
    ['a List', I.List],
    ['a Set', (rows) => new Set(rows)],
  ])('keeps a field of each row of %s out of the storage, and in its own tab', async (_, table) => {
    stubChannels();
    const storage = memory();
    const [a, b] = [0, 1].map(() => launch(storage, { accounts: table([]), n: 0 }, { exclude, sync: true }));
    const rows = ['ada', 'bob'].map(account);
    a.at('accounts').set(table(rows));
    await settle();
    b.at('n').set(1);
    await settle();
    expect(JSON.stringify(storage.items)).not.toContain('secret');
    expect([a.state(), b.state(), a.errors]).toEqual([
      { accounts: table(rows), n: 1 },
      { accounts: table(rows.map(bare)), n: 1 },
      [],
    ]);
  });

  it.each([
    ['with ids', 'id'],
    ['without ids', 'name'],
  ])('leaves each row %s its own secret when another tab moves, adds and edits rows', async (_, field) => {
    stubChannels();
    const storage = memory();
    const [a, b] = [0, 1].map(() => launch(storage, { accounts: [] }, { exclude, sync: true }));
    a.at('accounts').set(['a', 'b'].map((name) => ({ [field]: name, token: name, pin: name })));
    for (const change of [
      (rows) => rows.toReversed(),
      (rows) => [...rows, { [field]: 'c' }],
      (rows) => rows.with(0, { ...rows[0], isEdited: true }),
    ]) {
      await settle();
      b.at('accounts').update(change);
    }
    await settle();
    expect(a.state().accounts).toEqual([
      // Without an id, an edited row cannot be told from another in its place.
      { [field]: 'b', isEdited: true, ...(field === 'id' && { token: 'b', pin: 'b' }) },
      { [field]: 'a', token: 'a', pin: 'a' },
      { [field]: 'c' },
    ]);
  });

  it('does not take an excluded field for an id', async () => {
    const storage = memory();
    const [a, b] = [0, 1].map(() => launch(storage, [], { exclude: [[anyKey, 'key']] }));
    const rows = ['a', 'b'].map((name) => ({ name, key: `secret ${name}` }));
    a.at().set(rows);
    await a.flush();
    await b.reload();
    b.at().update((list) => list.toReversed());
    await b.flush();
    await a.reload();
    expect(a.state()).toEqual(rows.toReversed());
  });

  it('encodes only the row that has changed', async () => {
    const save = vi.fn(String);
    const types = { url: { is: (value) => value instanceof URL, save, load: (href) => new URL(href) } };
    const rows = Array.from({ length: 2000 }, (_, id) => ({ id, home: new URL('https://example.com'), token: 't' }));
    const app = launch(memory(), { accounts: rows }, { exclude, types });
    for (const n of [1, 2]) {
      save.mockClear();
      app.at('accounts', 5, 'n').set(n);
      await app.flush();
    }
    expect(save.mock.calls.length).toBeLessThan(200);
  });

  it('may stand first, last and several times, and wipes earlier text', async () => {
    const state = { a: { token: 'secret', drafts: ['secret'] }, b: { cards: [{ pins: { x: 'secret' }, n: 1 }] } };
    const storage = await leftBy(state);
    const exclude = [
      [anyKey, 'token'],
      ['a', 'drafts', anyKey],
      [anyKey, 'cards', anyKey, 'pins', anyKey],
    ];
    const app = launch(storage, { a: { token: '', drafts: [] }, b: {} }, { exclude });
    await settle();
    expect(storedIn(storage)).toEqual({ a: { drafts: [] }, b: { cards: [{ pins: {}, n: 1 }] } });
    expect([app.state().a, app.errors]).toEqual([{ token: '', drafts: [] }, []]);
  });

  it("is what a warning names for '*', and is refused in paths", () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    launch(memory(), {}, { exclude: [['accounts', '*', 'token']] });
    expect(warn.mock.calls).toEqual([[expect.stringContaining('use anyKey')]]);
    warn.mockRestore();
    expect(() => launch(memory(), {}, { paths: [['accounts', anyKey]] })).toThrow(/anyKey only in exclude/);
  });
});
