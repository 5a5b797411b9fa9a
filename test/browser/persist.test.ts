import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { launchChromium, serve } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/workspace.mjs';

// The query chooses the storage and the delay. The default state has no Immutable value to find Immutable by.
const APP = `
  import { createStore, cursor } from '@pathrx/store';
  import { persist } from '@pathrx/store/persist';
  import { createStore as openTable, del, get, promisifyRequest, set } from 'idb-keyval';
  import { is, List, Map, OrderedSet, Record } from 'immutable';

  class Todo extends Record({ title: '', due: null }) {}
  const query = new URLSearchParams(location.search);
  const table = openTable('app', 'state');
  const storage = {
    localStorage,
    'idb-keyval': { getItem: get, setItem: set, removeItem: del },
    'idb-keyval with commit': {
      getItem: (key) => get(key, table),
      removeItem: (key) => del(key, table),
      setItem: (key, text) =>
        table('readwrite', (rows) => {
          rows.put(text, key);
          rows.transaction.commit();
          return promisifyRequest(rows.transaction);
        }),
    },
  }[query.get('storage')];
  const store = createStore((state = { note: '', doc: null }) => state);
  const errors = [];
  const saved = persist(store, {
    key: 'app',
    storage,
    delay: Number(query.get('delay')),
    records: query.has('noRecords') ? {} : { Todo },
    onError: (error) => errors.push(error.code + ' ' + error.cause?.name),
  });
  const maps = () => Map().set(5, List([1n])).set('5', OrderedSet([2, 1]));
  const todos = () => List([new Todo({ title: 'a', due: new Date(7) })]);
  const write = (key, value) => cursor(store, key).set(value);
  window.app = { store, saved, storage, errors, write, is, maps, todos, Todo };
`;

let browser, server, context, page;

beforeAll(async () => {
  const stdin = { contents: APP, resolveDir: join(root, 'packages/store') };
  // Without the checkout's tsconfig, the imports lead to the built packages.
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false, tsconfigRaw: {} });
  server = await serve({
    'index.html': '<!doctype html><script type="module" src="app.js"></script>',
    'other.html': '<!doctype html>',
    'app.js': outputFiles[0].text,
  });
  browser = await launchChromium();
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));
beforeEach(async () => {
  context = await browser.newContext();
  page = await context.newPage();
});
afterEach(() => context.close());

const ready = () => page.evaluate('app.saved.ready');
const note = () => page.evaluate('app.store.getState().note');
const reload = () => page.reload().then(ready);
const open = (storage, query = 'delay=3600000') => page.goto(`${server.url}?storage=${storage}&${query}`).then(ready);

describe.each(['localStorage', 'idb-keyval'])('on %s', (storage) => {
  it('Records come back after a reload', async () => {
    await open(storage);
    await page.evaluate(`app.write('doc', app.todos()), app.saved.flush()`);
    await reload();
    const found = `[app.is(app.store.getState().doc, app.todos()), app.store.getState().doc.first() instanceof app.Todo]`;
    expect([await page.evaluate(found), await page.evaluate('app.errors')]).toEqual([[true, true], []]);
  });

  it('a Map is saved unasked, and comes back where the default is null', async () => {
    await open(storage, 'delay=10&noRecords');
    await page.evaluate(`app.write('doc', app.maps())`);
    await expect.poll(() => page.evaluate(`app.storage.getItem('app')`), { timeout: 20_000 }).toContain('$Map');
    await reload();
    expect(await page.evaluate('app.is(app.store.getState().doc, app.maps())')).toBe(true);
  });

  it('a pending change is written when the page hides', async () => {
    await open(storage);
    await page.evaluate(`app.write('note', 'last words')`);
    // A headless page is never hidden.
    await page.evaluate(`Object.defineProperty(document, 'visibilityState', { value: 'hidden' }), null`);
    await page.evaluate(`document.dispatchEvent(new Event('visibilitychange'))`);
    await expect.poll(() => page.evaluate(`app.storage.getItem('app')`), { timeout: 20_000 }).toContain('last words');
  });

  it('after a purge, leaving the page brings nothing back', async () => {
    await open(storage);
    await page.evaluate(`app.write('note', 'a'), app.saved.flush(), app.write('note', 'b'), app.saved.purge()`);
    await reload();
    expect(await note()).toBe('');
  });

  it('a release that lacks a Record leaves it for one that has it', async () => {
    await open(storage);
    await page.evaluate(`app.write('doc', app.todos()), app.saved.flush()`);
    await open(storage, 'noRecords');
    await page.evaluate(`app.write('note', 'meanwhile'), app.saved.flush()`);
    expect(await page.evaluate('app.errors')).toEqual(['read Error']);
    await open(storage);
    expect(await page.evaluate('app.is(app.store.getState().doc, app.todos())')).toBe(true);
  });
});

// idb-keyval's own `set` leaves the commit to a later turn, which a page that is ending does not always get.
describe.each(['localStorage', 'idb-keyval with commit'])('on %s', (storage) => {
  it.each([
    ['reloaded', () => page.reload()],
    ['left', () => page.goto(`${server.url}other.html`)],
    [
      'closed',
      async () => {
        const closed = page.waitForEvent('close');
        await page.close({ runBeforeUnload: true });
        await closed;
        page = await context.newPage();
      },
    ],
  ])('a pending change is written when the page is %s', async (_, leave) => {
    await open(storage);
    await page.evaluate(`app.write('note', 'last words')`);
    expect(await page.evaluate(`app.storage.getItem('app')`)).toBeFalsy();
    await leave();
    await open(storage);
    expect(await note()).toBe('last words');
  });
});

it('a full localStorage is reported, and the next change that fits is saved', async () => {
  await open('localStorage');
  await page.evaluate(`app.write('note', 'x'.repeat(11e6)), app.saved.flush()`);
  expect(await page.evaluate('app.errors')).toEqual(['write QuotaExceededError']);
  await page.evaluate(`app.write('note', 'short')`);
  await reload();
  expect(await note()).toBe('short');
});
