// Two tabs add an equal item to a list. The merge must decide whether that is two items or the same one.
import { describe, expect, it } from 'vitest';
import {
  launch,
  leftBy,
  memory,
  settle,
  slow,
  storedIn,
  stubChannels,
  stubLocks,
  stubPage,
  useFakeTimeouts,
} from './apps.test.support';

useFakeTimeouts();

describe.each([
  ['a synchronous storage', (storage) => storage, false],
  ['a synchronous storage with sync', (storage) => storage, true],
  ['an async storage with sync', (storage) => slow(storage, () => 10), true],
])('two tabs on %s', (_, wrap, sync) => {
  async function bothChange(before, after) {
    stubChannels();
    stubLocks();
    const storage = await leftBy(before);
    const tabs = [0, 1].map(() => launch(wrap(storage), before, { sync }));
    await settle();
    for (const tab of tabs) tab.at().set(structuredClone(after));
    await settle();
    if (sync) for (const tab of tabs) expect(tab.state()).toEqual(storedIn(storage));
    return [storedIn(storage), tabs.flatMap(({ errors }) => errors)];
  }

  it.each([['milk'], [1], [{ title: 'milk' }]])('keep both when each appends %j', async (item) => {
    expect(await bothChange({ list: [] }, { list: [item] })).toEqual([{ list: [item, item] }, []]);
    expect(await bothChange([item], [item, item])).toEqual([[item, item, item], []]);
  });

  it.each([
    ['add an item with one id', [], [{ id: 1 }]],
    ['add one entity', { ids: [], entities: {} }, { ids: [7], entities: { 7: { tags: ['new'] } } }],
    ['move one item', ['a', 'b', 'c'], ['c', 'a', 'b']],
  ])('keep one when both %s', async (_, before, after) => {
    expect(await bothChange(before, after)).toEqual([after, []]);
  });

  it.each([
    ['load the same items', [], ['a', 'b'], ['a', 'b']],
    ['shift the same window', [1, 2, 3], [2, 3, 4], [4]],
  ])('keep one, and say so, when both %s', async (_, before, after, value) => {
    expect(await bothChange(before, after)).toMatchObject([after, [{ code: 'conflict', dropped: [{ value }] }]]);
  });
});

describe('an item is not doubled', () => {
  const defaults = { list: [], n: 0 };

  it('by a write that seemed to fail, and that another tab has built on', async () => {
    const storage = await leftBy(defaults);
    const a = launch(storage, defaults);
    storage.setItem.mockImplementationOnce((key, text) => {
      storage.items[key] = text;
      throw new Error('no reply');
    });
    a.at('list').set(['milk']);
    await a.flush();
    launch(storage, defaults).at('n').set(1);
    await settle();
    await a.flush();
    expect([storedIn(storage), a.codes()]).toEqual([{ list: ['milk'], n: 1 }, ['write', 'conflict']]);
  });

  it.each([false, true])('by a store that is persisted twice, with sync %s', async (sync) => {
    stubChannels();
    const storage = await leftBy(defaults);
    const first = launch(storage, defaults, { sync });
    const second = launch(storage, null, { sync }, first.store);
    first.at('list').set(['milk']);
    await settle();
    first.at('list').set(['milk', 'eggs']);
    first.stop();
    await settle();
    expect([storedIn(storage).list, first.errors, second.errors]).toEqual([['milk', 'eggs'], [], []]);
  });

  it('by synced tabs that each store it under two keys', async () => {
    stubChannels();
    const storage = memory();
    const [a, b] = [0, 1].map(() => launch(storage, defaults, { sync: true }));
    for (const { store } of [a, b]) launch(storage, null, { key: 'copy', paths: ['list'] }, store);
    a.at('list').set(['milk']);
    await settle();
    expect([b.state().list, storedIn(storage, 'copy').list]).toEqual([['milk'], ['milk']]);
  });

  it('by a hidden page whose last changes another tab has stored', async () => {
    const send = stubPage();
    const storage = await leftBy(defaults);
    let awake = Promise.resolve();
    const getItem = async (key) => {
      await awake;
      return storage.getItem(key);
    };
    const hidden = launch({ ...storage, getItem }, defaults, { timeout: Infinity });
    await hidden.ready;
    hidden.at('list').set(['milk']);
    awake = new Promise((resolve) => setTimeout(resolve, 5000));
    send('pagehide');
    await launch(storage, defaults).flush();
    expect(storedIn(storage).list).toEqual(['milk']);
    await settle();
    expect(storedIn(storage).list).toEqual(['milk']);
  });
});

it('a store that keeps other branches under another key still keeps both items', async () => {
  const storage = memory();
  const tabs = [0, 1].map(() => launch(storage, { list: [], n: 0 }, { exclude: ['n'] }));
  for (const { store } of tabs) launch(storage, null, { key: 'other', paths: ['n'] }, store);
  for (const tab of tabs) tab.at('list').set(['milk']);
  await settle();
  expect(storedIn(storage).list).toEqual(['milk', 'milk']);
});
