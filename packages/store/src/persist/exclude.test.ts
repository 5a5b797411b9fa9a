import * as I from 'immutable';
import { describe, expect, it } from 'vitest';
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
