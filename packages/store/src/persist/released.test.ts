// The fixture has storages as two released commits left them. It is never edited. In each, an app with the defaults
// below has been used once. For `backup` a release in which `size` is a number came next, and set it to 12. For
// `fallback` one with version 1 and no `migrate` came after that.
import { readFileSync } from 'node:fs';
import * as I from 'immutable';
import { describe, expect, it } from 'vitest';
import { memory, relaunch, settle, storedIn, useFakeTimeouts } from './apps.test.support';

useFakeTimeouts();

const releases = JSON.parse(readFileSync(new URL('released.fixture.json', import.meta.url), 'utf8'));
const Todo = I.Record({ title: '', due: null });
const options = { records: { Todo } };
const defaults = { todos: I.List(), tags: I.Map({ home: 1, work: 2 }), filter: 'all', user: { name: '', size: '10' } };
const retyped = { ...defaults, user: { name: '', size: 0 } };
const used = {
  todos: I.List([Todo({ title: 'Café ☕', due: new Date(7) })]),
  tags: I.Map({ home: 1 }),
  filter: new Set([1n]),
  user: { name: 'Ada', size: '10' },
};
const meanwhile = Todo({ title: 'meanwhile' });

describe.each(Object.entries(releases))('what %s stored', (_, { whole, paths, backup, fallback }) => {
  it('opens whole, and needs no write', async () => {
    const storage = memory({ ...whole });
    const app = await relaunch(storage, defaults, options);
    await app.flush();
    expect([app.state(), app.errors, storage.setItem.mock.calls]).toEqual([used, [], []]);
  });

  it('opens with paths', async () => {
    const app = await relaunch(memory({ ...paths }), defaults, { ...options, paths: ['todos', ['user', 'name']] });
    expect([app.state(), app.errors]).toEqual([{ ...defaults, todos: used.todos, user: used.user }, []]);
  });

  it('keeps its backup, which opens too', async () => {
    const storage = memory({ ...backup });
    const app = await relaunch(storage, retyped, options);
    expect([app.state(), app.errors]).toEqual([{ ...used, user: { name: 'Ada', size: 12 } }, []]);
    app.at('user', 'size').set(13);
    await app.flush();
    expect(storedIn(storage, 'app.backup', options)).toEqual(used);
  });

  it('opens its fallback while the main key cannot be read', async () => {
    const app = await relaunch(memory({ ...fallback }), retyped, { ...options, version: 1 });
    const tags = defaults.tags.set('gym', 3);
    expect(app.state()).toEqual({ todos: I.List([meanwhile]), tags, filter: 'all', user: { name: 'Grace', size: 0 } });
  });

  it('has its fallback merged once both can be read, with the backup left as it is', async () => {
    const storage = memory({ ...fallback });
    const app = await relaunch(storage, retyped, { ...options, version: 1, migrate: (state) => state });
    await settle();
    const all = {
      ...used,
      todos: used.todos.push(meanwhile),
      tags: I.Map({ home: 1, gym: 3 }),
      user: { name: 'Ada', size: 12 },
    };
    expect([app.state(), storedIn(storage, 'app', options)]).toEqual([all, all]);
    expect(app.errors).toMatchObject([{ code: 'conflict', dropped: [{ path: ['user', 'name'], value: 'Grace' }] }]);
    expect(storage.items).toEqual({ app: expect.any(String), 'app.backup': fallback['app.backup'] });
  });

  it('keeps a fallback of a newer version, and says nothing of it', async () => {
    const storage = memory({ ...fallback });
    const app = await relaunch(storage, retyped, options);
    app.at('user', 'size').set(13);
    await app.flush();
    expect([storage.items['app.fallback'], app.errors]).toEqual([fallback['app.fallback'], []]);
  });
});

// This one is never edited either. A synced tab stored two rows and removed a tag, and version 1 then added a note. A tab
// of version 0 changed the theme and ticked a row, and last a closing page reversed the rows and added one.
const withTabs = JSON.parse(readFileSync(new URL('released-tabs.fixture.json', import.meta.url), 'utf8'));

it.each(Object.entries(withTabs))('what several tabs of %s left opens whole', async (_, items) => {
  const storage = memory({ ...items });
  const initial = { rows: I.List(), theme: 'light', notes: [], tags: { home: 1 } };
  const app = await relaunch(storage, initial, { version: 1, migrate: (state) => state, sync: true });
  await settle();
  const rows = I.List([{ id: 'b', done: true }, { id: 'a', due: new Date(7) }, { id: 'c' }]);
  const all = { rows, theme: 'dark', notes: ['newer'], tags: {} };
  expect(Object.keys(items).sort()).toEqual(['app', 'app.fallback', 'app.unsaved']);
  expect([app.state(), storedIn(storage), app.errors, Object.keys(storage.items)]).toEqual([all, all, [], ['app']]);
  expect(JSON.parse(storage.items.app).writes.slice(0, -1)).toEqual(JSON.parse(items.app).writes);
});
