import { describe, expect, it } from 'vitest';
import { createStore, freezeState } from '..';
import { launch, leftBy, settle, storedIn, stubChannels, useFakeTimeouts } from './apps.test.support';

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
