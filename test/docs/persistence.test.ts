// Runs the named blocks of both pages on persistence. The recipes for `adopt` get text that each library really wrote.
import '@angular/compiler';
import { execFile } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { promisify } from 'node:util';
import * as storeModule from '@pathrx/store';
import * as persistModule from '@pathrx/store/persist';
import { transformSync } from 'esbuild';
import * as immutable from 'immutable';
import { localStorageSync } from 'ngrx-store-localstorage';
import { legacy_createStore } from 'redux';
import { persistReducer, persistStore } from 'redux-persist';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { persist as zustandPersist, createJSONStorage } from 'zustand/middleware';
import { createStore as createZustand } from 'zustand/vanilla';
import { launch, memory, storedIn } from '../../packages/store/src/persist/apps.test.support';
import { fences, fileNameOf } from './pages';

const { createStore, cursor } = storeModule;

const scratch = mkdtempSync(join(tmpdir(), 'pathrx-'));
afterAll(() => rmSync(scratch, { recursive: true }));
afterEach(() => vi.unstubAllGlobals());

const codeOf = (name) =>
  fences.find((block) => block.page.startsWith('docs/persistence') && fileNameOf(block) === name).code;

function fileOf(name) {
  const file = join(scratch, name.replace(/ts$/, 'mjs'));
  writeFileSync(file, transformSync(codeOf(name), { loader: 'ts' }).code);
  return file;
}

/** Runs a block afresh, as a page load does, and returns its exports. `mocks` are the modules that Node cannot run. */
function run(name, mocks = {}) {
  const modules = { '@pathrx/store': storeModule, '@pathrx/store/persist': persistModule, immutable, ...mocks };
  const { code } = transformSync(codeOf(name), { loader: 'ts', format: 'cjs' });
  const module = { exports: {} };
  new Function('module', 'require', code)(module, (specifier) => modules[specifier]);
  return module.exports;
}

function stubLocalStorage(items) {
  const localStorage = memory(items);
  vi.stubGlobal('window', { localStorage });
  return localStorage;
}

it('store.ts restores the name, and not the password', async () => {
  stubLocalStorage();
  const first = run('store.ts');
  cursor(first.store, ['user']).set({ name: 'Ada', password: 'secret' });
  await first.saved.flush();
  const second = run('store.ts');
  for (const { saved } of [first, second]) saved.stop();
  expect(second.store.getState()).toEqual({ todos: immutable.List(), user: { name: 'Ada', password: '' } });
});

it('excluding.ts saves neither the tokens nor the cache', async () => {
  const storage = stubLocalStorage();
  cursor(run('excluding.ts').store, []).set({ accounts: { a: { name: 'Ada', token: 'secret' } }, api: { queries: 1 } });
  await vi.waitFor(() => expect(storedIn(storage)).toEqual({ accounts: { a: { name: 'Ada' } } }));
  expect(run('excluding.ts').store.getState()).toStrictEqual({ accounts: { a: { name: 'Ada' } }, api: {} });
});

it('migrating.ts converts the state of version 0', () => {
  stubLocalStorage({ app: persistModule.serialize({ name: 'Ada' }) });
  expect(run('migrating.ts').store.getState()).toEqual({ names: ['Ada'] });
});

it('native-store.ts saves as soon as the app goes to the background', async () => {
  const storage = memory();
  const addEventListener = vi.fn();
  const { store, saved } = run('native-store.ts', {
    '@react-native-async-storage/async-storage': storage,
    'react-native': { AppState: { addEventListener } },
  });
  await saved.ready;
  cursor(store, ['note']).set('milk');
  const [[, onChange]] = addEventListener.mock.calls;
  onChange('background');
  expect(storedIn(storage)).toEqual({ note: 'milk' });
});

// test/browser runs the same calls on a real IndexedDB. In this mock, a write counts only once it is committed.
it('storage.ts commits a write before setItem returns', async () => {
  const committed = new Map();
  function table(_mode, use) {
    const pending = [];
    return use({
      put: (text, key) => pending.push([key, text]),
      transaction: { commit: () => pending.forEach(([key, text]) => committed.set(key, text)) },
    });
  }
  const { storage } = run('storage.ts', {
    'idb-keyval': {
      createStore: () => table,
      get: async (key, from) => from === table && committed.get(key),
      del: async (key, from) => from === table && committed.delete(key),
      promisifyRequest: async () => {},
    },
  });
  storage.setItem('app', 'text');
  expect(await storage.getItem('app')).toBe('text');
  await storage.removeItem('app');
  expect(committed.size).toBe(0);
});

const { fromNgrx, fromReduxPersist, fromZustand } = run('adopting.ts');

const used = { todos: [{ id: 1, title: 'Café "☕"' }], theme: 'dark', count: 3, isOpen: true, user: null };
const defaults = { todos: [], theme: 'light', count: 0, isOpen: false, user: null, isNew: true };
const setting = (state = {}, { value }) => (value ? { ...state, ...value } : state);

/** Each has its library store a state, and returns the options for each call of `persist`. */
const LIBRARIES = {
  async 'redux-persist'(storage, value) {
    const promised = Object.fromEntries(
      ['getItem', 'setItem', 'removeItem'].map((name) => [name, async (...args) => storage[name](...args)]),
    );
    const store = legacy_createStore(persistReducer({ key: 'root', storage: promised }, setting));
    const persistor = await new Promise((resolve) => {
      const made = persistStore(store, null, () => resolve(made));
    });
    store.dispatch({ type: 'set', value });
    await persistor.flush();
    return [fromReduxPersist];
  },
  Zustand(storage, value) {
    const options = { name: 'app', storage: createJSONStorage(() => storage) };
    createZustand(zustandPersist(() => ({ act() {} }), options)).setState(value);
    return [fromZustand];
  },
  'ngrx-store-localstorage'(storage, value) {
    const keys = Object.keys(value);
    localStorageSync({ keys, storage })(setting)({}, { type: 'set', value });
    return keys.map(fromNgrx);
  },
};

async function start(storage, calls, initial = defaults) {
  const store = createStore((state = initial) => state);
  const apps = calls.map((options) => launch(storage, null, options, store));
  for (const app of apps) await app.flush();
  return [store.getState(), apps.flatMap(({ errors }) => errors)];
}

it.each(Object.keys(LIBRARIES))('what %s stored is adopted once, and kept as the backup', async (name) => {
  const storage = memory();
  const calls = await LIBRARIES[name](storage, used);
  const texts = { ...storage.items };
  const all = { ...defaults, ...used };
  expect(await start(storage, calls)).toEqual([all, []]);
  for (const { key } of calls) expect(storage.items[`${key}.backup`]).toBe(texts[key]);
  expect(
    await start(
      storage,
      calls.map((options) => ({ ...options, adopt: undefined })),
    ),
  ).toEqual([all, []]);
});

it('a Date that ngrx-store-localstorage stored is a Date', async () => {
  const storage = memory();
  const calls = LIBRARIES['ngrx-store-localstorage'](storage, { trip: { at: new Date(7) } });
  expect(await start(storage, calls, { trip: {} })).toEqual([{ trip: { at: new Date(7) } }, []]);
});

describe('adopt', () => {
  it('that throws or returns nothing is a read error, and the text stays', async () => {
    for (const adopt of [(text) => JSON.parse(text), () => {}]) {
      const storage = memory({ app: 'not JSON' });
      const app = launch(storage, { n: 0 }, { adopt });
      app.at('n').set(1);
      await app.flush();
      expect([app.codes(), storage.items.app, storedIn(storage, 'app.fallback')]).toEqual([
        ['read'],
        'not JSON',
        { n: 1 },
      ]);
    }
  });

  it('keeps the work of an open tab when the other library writes again, and reports that text', async () => {
    const storage = memory({ app: '{"n":1}' });
    const app = launch(storage, { n: 0 }, { adopt: JSON.parse });
    app.at('n').set(2);
    await app.flush();
    storage.items.app = '{"n":-1}';
    await app.reload();
    await app.flush();
    expect([app.state(), storedIn(storage)]).toEqual([{ n: 2 }, { n: 2 }]);
    expect(app.errors).toMatchObject([{ code: 'conflict', dropped: [{ value: { n: -1 } }] }]);
  });

  it('may be async, and merges the work that went to the fallback while it was missing', async () => {
    const storage = memory({ app: '{"a":1}' });
    const before = launch(storage, { a: 0, b: 0 });
    before.at('b').set(2);
    await before.flush();
    expect(before.errors[0].message).toContain('adopt');
    const migrate = vi.fn((state) => state);
    const after = launch(storage, { a: 0, b: 0 }, { adopt: async (text) => JSON.parse(text), version: 1, migrate });
    await after.flush();
    expect([storedIn(storage), after.errors, migrate.mock.calls]).toEqual([
      { a: 1, b: 2 },
      [],
      [
        [{ a: 0, b: 2 }, 0],
        [{ a: 0, b: 0 }, 0],
      ],
    ]);
  });

  it.each([
    ['cut short', '{"pathrx":1,"sta'],
    ['of a newer format', '{"pathrx":2}'],
    ['with sorted fields and a byte-order mark', '\uFEFF{"base":1,"pathrx":1,"state":{}}'],
  ])('does not get text of ours that is %s', (_, text) => {
    const adopt = vi.fn();
    launch(memory({ app: text }), {}, { adopt }).stop();
    expect(adopt).not.toHaveBeenCalled();
  });
});

it('two processes that write one file through the file storage read only whole texts, and leave no other file', async () => {
  const folder = mkdtempSync(join(scratch, 'files-'));
  const program = join(scratch, 'writer.mjs');
  writeFileSync(
    program,
    `import { storage } from './${basename(fileOf('file-storage.ts'))}';
    const [file, letter, start] = process.argv.slice(2);
    while (Date.now() < start);
    for (let i = 0; i < 300; i++) {
      storage.setItem(file, letter.repeat(200_000));
      if (!/^(a{200000}|b{200000})$/.test(storage.getItem(file))) throw new Error('half a text');
    }`,
  );
  const start = String(Date.now() + 500);
  await Promise.all(
    ['a', 'b'].map((letter) => promisify(execFile)(process.execPath, [program, join(folder, 'app'), letter, start])),
  );
  expect(readdirSync(folder)).toEqual(['app']);
});
