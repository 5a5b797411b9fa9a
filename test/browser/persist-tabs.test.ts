// Several real pages on one storage: tabs side by side, and the Back button.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { build } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { chromiumPath, serve } from '../../scripts/chromium.mjs';
import { root } from '../../scripts/workspace.mjs';

const APP = `
  import { createStore, cursor } from '@pathrx/store';
  import { deserialize, persist } from '@pathrx/store/persist';
  import { createStore as openTable, del, get, promisifyRequest } from 'idb-keyval';

  const query = new URLSearchParams(location.search);
  const table = openTable('app', 'state');
  const storage = {
    localStorage,
    IndexedDB: {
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
  const store = createStore((state = { note: '', theme: 'light', todos: ['old'], token: null }) => state);
  const log = { errors: [], writes: 0, shows: [] };
  const saved = persist(store, {
    key: 'app',
    storage: {
      getItem: (key) => storage.getItem(key),
      removeItem: (key) => storage.removeItem(key),
      setItem: (key, text) => (log.writes++, storage.setItem(key, text)),
    },
    delay: 3600000,
    sync: query.has('sync'),
    version: Number(query.get('version')),
    migrate: (state) => state,
    onError: (error) => log.errors.push(error.code),
  });
  addEventListener('pageshow', (event) => log.shows.push(event.persisted));
  const set = (key, value) => cursor(store, key).set(value);
  window.app = {
    saved,
    log,
    set,
    state: store.getState,
    save: (key, value) => (set(key, value), saved.flush()),
    append: (todo) => app.save('todos', [...store.getState().todos, todo]),
    listsOf: (rows) => ({
      rows,
      table: { ids: rows.map(({ id }) => id), entities: Object.fromEntries(rows.map((row) => [row.id, row])) },
    }),
    async editInBursts(seed, start) {
      const log = { added: [], removed: [], ticks: [] };
      let last = seed * 7919;
      const below = (limit) => (last = (last * 48271) % 2147483647) % limit;
      for (let step = 0; step < 24; step++) {
        await new Promise((resolve) => setTimeout(resolve, start + Math.floor(step / 3) * 150 - Date.now()));
        const rows = [...store.getState().lists.rows];
        const [at, name] = [below(rows.length), seed + ' ' + step];
        const kind = ['move', 'move', 'tick', 'tick', 'add', 'remove'][below(6)];
        if (kind === 'move') rows.splice(below(rows.length), 0, ...rows.splice(at, 1));
        if (kind === 'tick') log.ticks.push([(rows[at] = { ...rows[at], [name]: true }).id, name]);
        if (kind === 'add') log.added.push(name), rows.splice(at, 0, { id: name });
        if (kind === 'remove') log.removed.push(rows.splice(at, 1)[0].id);
        await app.save('lists', app.listsOf(rows));
      }
      return log;
    },
    stored: async () => deserialize((await storage.getItem('app')) ?? '{"pathrx":1,"state":null}'),
  };
`;

const BLOCKED = `
  import { createStore } from '@pathrx/store';
  import { persist } from '@pathrx/store/persist';

  const errors = [];
  const store = createStore((state = 0, action) => state + (action.type === 'add'));
  const saved = persist(store, { key: 'app', storage: () => localStorage, onError: (error) => errors.push(error.cause.name) });
  store.dispatch({ type: 'add' });
  saved.flush().then(() => parent.postMessage([store.getState(), errors], '*'));
`;

let browser, server, context;

async function bundle(contents) {
  const stdin = { contents, resolveDir: join(root, 'packages/store') };
  // Without the checkout's tsconfig, the imports lead to the built packages.
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false, tsconfigRaw: {} });
  return outputFiles[0].text;
}

beforeAll(async () => {
  server = await serve({
    'index.html': '<!doctype html><script type="module" src="app.js"></script>',
    'empty.html': '<!doctype html>',
    'app.js': await bundle(APP),
  });
  // Playwright turns the back/forward cache off, unless it is told not to.
  const ignoreDefaultArgs = ['--disable-back-forward-cache'];
  browser = await chromium.launch({ executablePath: chromiumPath(), args: ['--disable-gpu'], ignoreDefaultArgs });
});
afterAll(() => Promise.all([browser?.close(), server?.close()]));
beforeEach(async () => {
  context = await browser.newContext();
});
afterEach(() => context.close());

const eventually = (get) => expect.poll(get, { timeout: 20_000 });

/** Gives the function that runs code in a new tab. It goes by the protocol, as Playwright loses a page that is cached. */
async function openTab(query) {
  const page = await context.newPage();
  await page.goto(`${server.url}?${query}`);
  const session = await context.newCDPSession(page);
  async function run(expression) {
    const answer = await session.send('Runtime.evaluate', { expression, awaitPromise: true, returnByValue: true });
    if (answer.exceptionDetails) throw new Error(answer.exceptionDetails.exception.description);
    return answer.result.value;
  }
  await run('app.saved.ready');
  return run;
}

describe.each(['localStorage', 'IndexedDB'])('on %s', (name) => {
  const storage = `storage=${name}`;
  const openTabs = async (query = storage) => [await openTab(query), await openTab(query)];

  /** Each process has its own copy of `localStorage`, which a write takes a moment to reach. */
  async function saveIn(tab, code, other) {
    await tab(code);
    await eventually(() => other('app.stored()')).toEqual(await tab('app.stored()'));
  }

  it('two tabs keep both their changes, to keys and to a list', async () => {
    const [a, b] = await openTabs();
    await saveIn(a, `app.save('note', 'hello').then(() => app.append('a'))`, b);
    await b(`app.save('theme', 'dark').then(() => app.append('b'))`);
    const all = { note: 'hello', theme: 'dark', todos: ['old', 'a', 'b'], token: null };
    expect([await b('app.stored()'), await b('app.log.errors')]).toEqual([all, []]);
    expect(await b('app.saved.reload().then(app.state)')).toEqual(all);
  });

  it.each([`app.save('token', null)`, 'app.saved.purge()'])('a token stays gone after %s', async (signOut) => {
    const a = await openTab(storage);
    await a(`app.save('token', 'secret')`);
    const b = await openTab(storage);
    expect(await b('app.state().token')).toBe('secret');
    await saveIn(a, signOut, b);
    await b(`app.save('theme', 'dark')`);
    expect(await b('app.stored()')).toMatchObject({ theme: 'dark', token: null });
  });

  it('synced tabs follow each other, with no echo', async () => {
    const [a, b] = await openTabs(`${storage}&sync`);
    await a(`app.save('note', 'hello')`);
    await eventually(() => b('app.state().note')).toBe('hello');
    await b(`app.save('theme', 'dark')`);
    await eventually(() => a('app.state().theme')).toBe('dark');
    for (const tab of [a, b]) expect(await tab('app.saved.flush().then(() => app.log.writes)')).toBe(1);
  });

  it('synced tabs that write at the same time lose nothing', async () => {
    const tabs = await openTabs(`${storage}&sync`);
    await saveIn(tabs[0], 'app.saved.flush()', tabs[1]);
    const start = Date.now() + 500;
    const appendAll = (name) => `(async () => {
      for (let i = 0; i < 20; i++) {
        await new Promise((resolve) => setTimeout(resolve, ${start} + i * 30 - Date.now()));
        await app.append('${name}' + i);
      }
    })()`;
    await Promise.all(tabs.map((tab, i) => tab(appendAll('ab'[i]))));
    const all = ['old', ...Array.from({ length: 20 }, (_, i) => [`a${i}`, `b${i}`]).flat()].sort();
    const settled = async () => {
      const lists = [];
      for (const tab of tabs) lists.push(await tab('app.saved.flush().then(() => app.state().todos)'));
      return [lists[0].toSorted(), lists[0].join() === lists[1].join()];
    };
    await eventually(settled).toEqual([all, true]);
  });

  it('three synced tabs that add, move, tick and remove rows in bursts keep each row once, and each tick', async () => {
    const tabs = [...(await openTabs(`${storage}&sync`)), await openTab(`${storage}&sync`)];
    const first = Array.from({ length: 12 }, (_, id) => ({ id }));
    await tabs[0](`app.save('lists', app.listsOf(${JSON.stringify(first)}))`);
    for (const tab of tabs) await eventually(() => tab('app.state().lists?.rows')).toEqual(first);

    const start = Date.now() + 500;
    const logs = await Promise.all(tabs.map((tab, i) => tab(`app.editInBursts(${i + 1}, ${start})`)));
    const settled = async () => {
      const states = [];
      for (const tab of tabs) states.push(await tab('app.saved.flush().then(app.state)'));
      const stored = await tabs[0]('app.stored()');
      return states.map((state) => isDeepStrictEqual(state, stored));
    };
    await eventually(settled).toEqual([true, true, true]);

    const { rows, table } = await tabs[0]('app.state().lists');
    const all = (kind) => logs.flatMap((log) => log[kind]);
    const expected = [...first.map(({ id }) => id), ...all('added')]
      .filter((id) => !all('removed').includes(id))
      .sort();
    expect(rows.map(({ id }) => id).sort()).toEqual(expected);
    expect([table.ids.toSorted(), Object.keys(table.entities).sort()]).toEqual([expected, expected.map(String)]);
    const ticks = all('ticks').filter(([id]) => expected.includes(id));
    expect(ticks.length).toBeGreaterThan(3);
    for (const [id, tick] of ticks)
      expect([rows.find((row) => row.id === id)[tick], table.entities[id][tick]]).toEqual([true, true]);
  });

  it('a synced tab takes in the last change of a tab that closes', async () => {
    const [open, closing] = await openTabs(`${storage}&sync`);
    await closing(`app.set('note', 'last words'), (location.href = 'empty.html')`);
    await eventually(() => open('app.state().note')).toBe('last words');
    await open(`app.save('note', '')`);
    const next = await openTab(storage);
    expect(await next('app.state().note')).toBe('');
  });

  it('a tab of an older release leaves a newer version alone', async () => {
    const old = await openTab(storage);
    const fresh = await openTab(`${storage}&version=1`);
    await saveIn(fresh, `app.save('note', 'newer')`, old);
    await old(`app.save('theme', 'dark')`);
    expect(await old('app.log.errors')).toEqual(['read']);
    expect(await old('app.stored()')).toMatchObject({ note: 'newer', theme: 'light' });
    await eventually(() => fresh('app.saved.reload().then(app.state)')).toMatchObject({ note: 'newer', theme: 'dark' });
  });

  it("a tab that is left keeps its pending change, and another tab's", async () => {
    const [a, b] = await openTabs();
    await saveIn(a, `app.save('note', 'hello')`, b);
    await b(`app.set('theme', 'dark'), (location.href = 'empty.html')`);
    await eventually(() => a('app.saved.reload().then(app.state)')).toMatchObject({ note: 'hello', theme: 'dark' });
  });

  it.each(['', '&sync'])(
    "Back restores a page from the cache, which keeps and shows the next page's work%s",
    async (sync) => {
      const tab = await openTab(storage + sync);
      const attempt = (code) => () => tab(code).catch(() => undefined);
      await tab(`app.save('note', 'page 1')`);
      await tab(`(window.isFirstPage = true), (location.href = '?${storage}${sync}&page=2')`);
      await eventually(attempt(`!window.isFirstPage && app.saved.ready.then(() => app.state().note)`)).toBe('page 1');
      await tab(`app.append('page 2')`);
      await tab('history.back()');

      // The same window, shown a second time, and by the browser's word from the cache.
      await eventually(attempt('window.isFirstPage && app.log.shows')).toEqual([false, true]);
      await eventually(() => tab('app.state().todos')).toEqual(['old', 'page 2']);
      await tab(`app.save('theme', 'dark')`);
      const all = { note: 'page 1', theme: 'dark', todos: ['old', 'page 2'], token: null };
      expect([await tab('app.stored()'), await tab('app.log.errors')]).toEqual([all, []]);
    },
  );
});

it('an app runs unsaved in a frame that may not use localStorage', async () => {
  const page = await context.newPage();
  await page.goto(`${server.url}empty.html`);
  const heard = await page.evaluate(
    (code) =>
      new Promise((resolve) => {
        addEventListener('message', (event) => resolve(event.data));
        const srcdoc = `<script type="module">${code}</script>`;
        document.body.append(Object.assign(document.createElement('iframe'), { sandbox: 'allow-scripts', srcdoc }));
      }),
    await bundle(BLOCKED),
  );
  expect(heard).toEqual([1, ['SecurityError']]);
});
