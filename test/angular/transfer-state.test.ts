// @vitest-environment jsdom
// A real server's build and a browser run this in test/installed/angular-server.test.ts.
import { inEachSetup } from './app.fixture';
import { inject, provideEnvironmentInitializer, TransferState } from '@angular/core';
import { injectStore, provideState, provideStore } from '@pathrx/angular';
import { provideTransferState } from '@pathrx/angular/transfer-state';
import { createEntityAdapter } from '@pathrx/query/entities';
import { deserialize, persist, serialize } from '@pathrx/store/persist';
import { Record } from 'immutable';
import { expect, it, onTestFinished } from 'vitest';
import { add, counter } from '../support/counter';

const settable =
  (key, initial) =>
  (state = initial, action) =>
    action.type === key ? action.value : state;
const set = (type, value) => ({ type, value });
const root = { count: counter, data: settable('data', null) };
const Book = Record({ title: '' });

inEachSetup(({ start, makeStore }) => {
  /** The script that a server would put in the page. */
  async function render(work, options, reducers = root) {
    const server = await start(reducers, [provideTransferState(options)]);
    work(server);
    const json = server.run(() => inject(TransferState).toJson());
    server.app.destroy();
    return { page: `<script id="ng-state" type="application/json">${json}</script>`, errors: server.errors };
  }

  it('starts from the state with its types, before any initializer sees the store', async () => {
    const adapter = createEntityAdapter();
    const data = {
      table: adapter.addOne(adapter.getInitialState(), { id: 1, title: '</script><b>' }),
      when: new Date(5),
      tags: new Map([[1, new Set(['a'])]]),
      book: Book({ title: 'Emma' }),
    };
    const options = { records: { Book } };
    const sent = await render(({ store }) => store.dispatch(set('data', data)), options);
    let first;
    const early = provideEnvironmentInitializer(() => (first = injectStore().getState()));
    await start({ ...root, browserOnly: counter }, [early, provideTransferState(options)], sent);
    expect(first).toEqual({ count: 0, browserOnly: 0, data });
    expect(first.data.table.entities.get(1).title).toBe('</script><b>');
    expect(first.data.book).toBeInstanceOf(Book);
  });

  it('keeps the slice of a feature until that loads', async () => {
    const sent = await render(({ child, store }) => {
      child(provideState('lazy', counter));
      store.dispatch(add(3));
    });
    const { store, child } = await start(root, [provideTransferState()], sent);
    store.dispatch(add(10));
    child(provideState('lazy', counter));
    store.dispatch(add(1));
    expect(store.getState()).toEqual({ count: 14, data: null, lazy: 4 });
  });

  it.each([
    ['at once', (text) => text],
    ['later', async (text) => text],
  ])('loses nothing of what persist restores %s', async (_, answer) => {
    const reducers = { ...root, data: settable('data', { draft: '', title: '' }) };
    const sent = await render(({ store }) => store.dispatch(set('data', { draft: '', title: 'Emma' })), {}, reducers);
    const texts = new Map([['app', serialize({ count: 7, data: { draft: 'Dear', title: '' } })]]);
    const storage = {
      getItem: (key) => answer(texts.get(key) ?? null),
      setItem: (key, text) => void texts.set(key, text),
      removeItem: (key) => void texts.delete(key),
    };
    let saved;
    const withPersist = provideStore(() => {
      const store = makeStore(reducers);
      saved = persist(store, { key: 'app', storage });
      return store;
    });
    const { store } = await start(undefined, [withPersist, provideTransferState()], sent);
    onTestFinished(saved.stop);
    await saved.flush();
    const expected = { count: 7, data: { draft: 'Dear', title: 'Emma' } };
    expect([store.getState(), deserialize(texts.get('app'))]).toEqual([expected, expected]);
  });

  it('reports a state that cannot be written, or read, and starts from the defaults', async () => {
    const unwritten = await render(({ store }) => store.dispatch(set('data', { run() {} })));
    expect(unwritten.errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(/cannot be transferred.*"run"/),
    ]);
    const unread = await render(({ store }) => store.dispatch(set('data', Book())), { records: { Book } });
    for (const [sent, messages] of [
      [unwritten, []],
      [unread, [expect.stringMatching(/cannot be used.*Book/)]],
    ]) {
      const { store, errors } = await start(root, [provideTransferState()], sent);
      expect([store.getState(), errors.map(({ message }) => message)]).toEqual([{ count: 0, data: null }, messages]);
    }
  });

  it('names the remedy in a route, and without a store', async () => {
    const { child } = await start(root, []);
    expect(() => child(provideTransferState())).toThrow(/serves the whole application.*Move it/);
    await expect(start(undefined, [provideTransferState()])).rejects.toThrow('provideTransferState() found no store');
    expect(() => provideTransferState({ records: { Book: 1 } })).toThrow(/Book/);
  });
});
