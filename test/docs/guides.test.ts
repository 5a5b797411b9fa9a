// @vitest-environment jsdom
// Runs the named blocks of the tutorial, the comparison and the recipes, as the files of an app, and uses that app.
import '@angular/compiler';
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { Component, destroyPlatform, runInInjectionContext } from '@angular/core';
import { bootstrapApplication, createApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { provideRouter, Router } from '@angular/router';
import { provideStore as provideNgRxStore, Store } from '@ngrx/store';
import { injectStore, selectSignal } from '@pathrx/angular';
import { query } from '@pathrx/query';
import { StoreProvider, useSelect } from '@pathrx/react';
import { compose, createStore, cursor, pathrx, runEffect, subStore } from '@pathrx/store';
import { deserialize, persist, serialize } from '@pathrx/store/persist';
import { instrument } from '@redux-devtools/instrument';
import { act, cleanup, fireEvent, render, screen, waitFor } from '@testing-library/react';
import { Map as ImmutableMap } from 'immutable';
import { legacy_createStore } from 'redux';
import { createElement as h, StrictMode, Suspense } from 'react';
import { renderToString } from 'react-dom/server';
import { afterAll, afterEach, describe, expect, it, vi } from 'vitest';
import { create as createZustand } from 'zustand';
import { record } from '../support/recording';
import { fences, fileNameOf, GUIDES } from './pages';

const scratch = join(import.meta.dirname, '.guides');
const files = fences
  .filter((block) => GUIDES.includes(block.page) && fileNameOf(block))
  .map((block) => ({ ...block, name: `${basename(block.page, '.md')}/${fileNameOf(block)}` }));

globalThis.filesRun = new Set();
for (const { name, code } of files) {
  mkdirSync(join(scratch, name, '..'), { recursive: true });
  writeFileSync(join(scratch, name), `${code}\nglobalThis.filesRun.add('${name}');`);
}
const compilerOptions = { experimentalDecorators: true, jsx: 'react-jsx', target: 'es2022' };
writeFileSync(join(scratch, 'tsconfig.json'), JSON.stringify({ compilerOptions }));

const load = (name) => import(/* @vite-ignore */ join(scratch, name));
const stored = (key) => deserialize(localStorage.getItem(key));
const Note = () => h('p', null, useSelect('note') || 'Empty');

afterAll(() => rmSync(scratch, { recursive: true, force: true }));
afterEach(() => {
  cleanup();
  destroyPlatform();
  document.body.innerHTML = '';
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
});

describe('the tutorial', () => {
  async function shop(name, count) {
    fireEvent.change(await screen.findByLabelText('Item'), { target: { value: name } });
    fireEvent.click(screen.getByText('Add'));
    await screen.findByText(`${count + 1} to buy`);
    fireEvent.click(screen.getByLabelText(name));
    await screen.findByText(`${count} to buy`);
    await waitFor(() => expect(stored('shopping').items.get(name)).toEqual({ isBought: true }));
  }

  it('prints what it says', async () => {
    const logged = vi.spyOn(console, 'log').mockImplementation(() => {});
    await load('tutorial/try.ts');
    const said = fences.find(({ page, language }) => page === 'docs/tutorial.md' && language === 'text').code;
    expect(logged.mock.calls.map((values) => `${values.map(String).join(' ')}\n`).join('')).toBe(said);
  });

  it('makes a React app that saves', async () => {
    document.body.innerHTML = '<div id="root"></div>';
    await act(() => load('tutorial/main.tsx'));
    await shop('<b>tea</b>', 0);
  });

  it('makes an Angular app, which finds what the React app saved', async () => {
    document.body.innerHTML = '<app-root></app-root>';
    const [{ App }, { appConfig }] = await Promise.all(['tutorial/app.ts', 'tutorial/app.config.ts'].map(load));
    await bootstrapApplication(App, appConfig);
    expect((await screen.findByLabelText('<b>tea</b>')).checked).toBe(true);
    fireEvent.click(screen.getByText('Remove'));
    await shop('milk', 0);
    expect([...stored('shopping').items.keys()]).toEqual(['milk']);
  });
});

describe('coming from', () => {
  it('Redux Toolkit: both hooks follow one store', async () => {
    const { Screen, prices, store } = await load('coming-from/redux-screen.tsx');
    const { container } = render(h(Screen));
    act(() => void store.dispatch(prices.actions.doubled('tea')));
    expect(container.textContent).toBe('6 6');
  });

  it('NgRx: its actions, reducers and selectors run on pathrx', async () => {
    const routes = [{ path: '', children: [{ path: 'sale', data: { title: 'Sale' }, children: [] }] }];
    const { providers, prices, saleStarted } = await load('coming-from/ngrx-app.ts');
    const { injector } = await createApplication({ providers: [providers, provideRouter(routes)] });
    await injector.get(Router).navigateByUrl('/sale');
    const all = selectSignal(prices.selectPricesState, { injector });
    runInInjectionContext(injector, injectStore).dispatch(saleStarted());
    expect([all(), document.title]).toEqual([{ tea: 1 }, 'Shop: Sale']);
  });

  it("NgRx: paths, queries and dispatches work on NgRx's own store", async () => {
    const [{ ngrxAsPathrx }, { prices, priceSet }] = await Promise.all(
      ['coming-from/ngrx-screen.ts', 'coming-from/ngrx-app.ts'].map(load),
    );
    const { injector } = await createApplication({
      providers: [provideNgRxStore({ prices: prices.reducer }), ngrxAsPathrx],
    });
    const [ngrx, store] = [injector.get(Store), runInInjectionContext(injector, injectStore)];
    const tea = record(store.select(['prices', 'tea']));
    const cheap = selectSignal(query('prices').where((price) => price < 4).size, { injector });
    const seen = [cheap()];
    ngrx.dispatch(priceSet({ id: 'milk', price: 1 }));
    seen.push(cheap());
    store.dispatch(priceSet({ id: 'tea', price: 5 }));
    expect([tea.values, [...seen, cheap()], ngrx.selectSignal(prices.selectPricesState)()]).toEqual([
      [3, 5],
      [1, 2, 1],
      { tea: 5, milk: 1 },
    ]);
  });

  it('Zustand: StoreProvider takes its hook', () => {
    const store = createZustand(() => ({ note: 'a' }));
    const { container } = render(h(StoreProvider, { store }, h(Note)));
    act(() => store.setState({ note: 'b' }));
    expect(container.textContent).toBe('b');
  });
});

describe('the recipe', async () => {
  const { reducer } = await load('recipes/note.ts');
  const wrote = (text) => ({ type: 'wrote', text });

  describe('for fetching with a thunk', () => {
    async function start() {
      const { store, showLabel } = await load('recipes/load-issues.ts');
      const requests = [];
      vi.stubGlobal('fetch', (url) => new Promise((answer, reject) => requests.push({ url, answer, reject })));
      return { store, request: (label) => ({ done: showLabel(label), ...requests.at(-1) }) };
    }
    const issues = [{ id: 1, title: 'Crash' }];

    it('is loading until the response arrives', async () => {
      const { store, request } = await start();
      const { url, answer, done } = request('a&b');
      expect([url, store.getState().status]).toEqual(['/api/issues?label=a%26b', 'loading']);
      answer(Response.json(issues));
      await done;
      expect(store.getState()).toEqual({ issues, status: 'idle' });
    });

    it.each([
      ['The server answered 503.', ({ answer }) => answer(new Response('', { status: 503 }))],
      ['Failed to fetch', ({ reject }) => reject(new TypeError('Failed to fetch'))],
    ])('shows the error "%s" until the next request', async (error, fail) => {
      const { store, request } = await start();
      const failing = request('bug');
      fail(failing);
      await failing.done;
      expect(store.getState()).toMatchObject({ status: 'failed', error });
      request('bug');
      expect([store.getState().status, store.getState().error]).toEqual(['loading', undefined]);
    });

    it('ignores a stale response and a stale failure', async () => {
      const { store, request } = await start();
      const [stale, failing, latest] = ['a', 'b', 'c'].map(request);
      failing.reject(new Error('Late'));
      await failing.done;
      expect(store.getState().status).toBe('loading');
      latest.answer(Response.json(issues));
      await latest.done;
      stale.answer(Response.json([]));
      await stale.done;
      expect(store.getState()).toEqual({ issues, status: 'idle' });
    });
  });

  it('for fetching with RxJS aborts an outdated request, and survives a failure', async () => {
    const { search } = await load('recipes/search.ts');
    const requests = [];
    vi.stubGlobal('fetch', (url, { signal }) => new Promise((answer) => requests.push({ url, signal, answer })));
    const store = createStore(reducer);
    const { values } = record(store.action$);
    runEffect(store, search);
    async function type(text) {
      const count = requests.length;
      store.dispatch({ type: 'typed', text });
      await waitFor(() => expect(requests).toHaveLength(count + 1), { timeout: 30_000 });
      return requests.at(-1);
    }
    const answers = () => values.filter(({ type }) => type !== 'typed');

    const outdated = await type('t');
    (await type('t&a')).answer(new Response('', { status: 503 }));
    await waitFor(() => expect(answers()).toEqual([{ type: 'failed', reason: 'The server answered 503.' }]));
    outdated.answer(Response.json(['late']));
    (await type('tea')).answer(Response.json(['green tea']));
    await waitFor(() => expect(answers().slice(1)).toEqual([{ type: 'found', results: ['green tea'] }]));
    expect([outdated.signal.aborted, requests[1].url]).toEqual([true, '/api/search?q=t%26a']);
  });

  it('for undo goes back and forth, and saves only the present', async () => {
    const { store, saved } = await load('recipes/undo.ts');
    const { values } = record(store.select('note'));
    for (const action of [wrote('a'), wrote('b'), ...['undo', 'undo', 'undo', 'redo'].map((type) => ({ type }))])
      store.dispatch(action);
    await saved.flush();
    expect([values, stored('editor')]).toEqual([['', 'a', 'b', 'a', '', 'a'], { note: 'a' }]);
  });

  it.each([
    ['createStore', (undoable) => createStore(reducer, undoable)],
    ['a Redux store', (undoable) => legacy_createStore(reducer, compose(pathrx(), undoable))],
  ])("for undo takes back a cursor's writes one by one, and not what persist restored, on %s", async (key, create) => {
    const store = create((await load('recipes/undo.ts')).undoable);
    localStorage.setItem(key, serialize({ note: 'restored' }));
    const saved = persist(store, { key, storage: localStorage });
    await saved.ready;
    const note = cursor(store, 'note');
    const { values } = record(note.select());
    store.dispatch(wrote('a'));
    note.set('b');
    note.set('c');
    for (const type of ['undo', 'undo', 'undo', 'undo']) store.dispatch({ type });
    expect(store.canUndo()).toBe(false);
    store.dispatch({ type: 'redo' });
    await saved.flush();
    expect([values, stored(key)]).toEqual([['restored', 'a', 'b', 'c', 'b', 'a', 'restored', 'a'], { note: 'a' }]);
  });

  it('for undo has no step for a fetch or a filter, and keeps what those changed', async () => {
    const merging = (state = { note: '', filter: '', status: 'idle' }, { changes }) =>
      changes ? { ...state, ...changes } : state;
    const store = createStore(merging, (await load('recipes/undo.ts')).undoable);
    store.dispatch({ type: 'requested', changes: { status: 'loading', requestId: 1 } });
    store.dispatch({ type: 'loaded', changes: { status: 'idle', note: 'fetched' } });
    cursor(store, 'filter').set('d');
    expect(store.canUndo()).toBe(false);
    cursor(store, 'note').set('edited');
    cursor(store, 'filter').set('dark');
    store.dispatch({ type: 'undo' });
    expect([store.getState(), store.canUndo()]).toEqual([
      { note: 'fetched', filter: 'dark', status: 'idle', requestId: 1 },
      false,
    ]);
  });

  it('for undo has no step for starting, or for a new sub-store', async () => {
    const store = createStore(reducer, compose((await load('recipes/undo.ts')).undoable, instrument()));
    subStore(store, 'widget', (state = 1) => state);
    expect([store.canUndo(), store.getState()]).toEqual([false, { note: '', widget: 1 }]);
  });

  it('for preferences saves, survives a corrupt text, and leaves a text that persist opens', async () => {
    const { createSavedStore } = await load('recipes/preferences.ts');
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    localStorage.setItem('preferences', '{');
    createSavedStore().dispatch(wrote('dark'));
    const later = createStore(reducer);
    persist(later, { key: 'preferences', storage: localStorage }).stop();
    expect([createSavedStore().getState(), later.getState()]).toEqual([{ note: 'dark' }, { note: 'dark' }]);
    expect(logged).toHaveBeenCalledOnce();
  });

  it('for undo leaves the saved state alone if an edit is undone while that is being read', async () => {
    const store = createStore(reducer, (await load('recipes/undo.ts')).undoable);
    const getItem = async (key) => (key === 'slow' ? serialize({ note: 'saved' }) : null);
    const saved = persist(store, { key: 'slow', storage: { getItem, setItem() {}, removeItem() {} } });
    store.dispatch(wrote('oops'));
    store.dispatch({ type: 'undo' });
    await saved.ready;
    expect(store.getState()).toEqual({ note: 'saved' });
  });

  describe.each([
    ['tags', ({ perLabel }) => perLabel.at(['new', 'issues']), 1],
    ['calendar', ({ perDay }) => perDay.at(41), { events: 1, shown: [[expect.anything(), { title: 'A', day: 41 }]] }],
    ['columns', ({ columns }) => columns.at(['done', 'best', 0, 0]), 7],
    [
      'jumping',
      ({ pageWith }) =>
        (state) =>
          pageWith(state, 7)(state)[0][0],
      7,
    ],
  ])('for %s', (name, selectorIn, shown) => {
    it('shows a changed row, and reads as many rows of a large table as of a small one', async () => {
      const selector = selectorIn(await load(`recipes/${name}.ts`));
      const reads = [100, 5000].map((size) => {
        let count = 0;
        const counting = (issue) => new Proxy(issue, { get: (target, field) => (count++, target[field]) });
        const issueAt = (id) => ({
          title: `Issue ${id}`,
          labels: ['bug'],
          status: ['open', 'done'][id % 2],
          votes: id,
          firstDay: id % 30,
          lastDay: (id % 30) + 2,
        });
        const issues = ImmutableMap(Array.from({ length: size }, (_, id) => [id, counting(issueAt(id))]));
        const store = createStore((state = { issues }) => state);
        const { values, stop } = record(store.select(selector));
        count = 0;
        const changed = { title: 'A', labels: ['bug', 'new'], status: 'done', votes: 1e6, firstDay: 40, lastDay: 42 };
        cursor(store, ['issues', 7]).set(counting(changed));
        const read = count;
        expect(values.at(-1)).toEqual(shown);
        stop();
        return read;
      });
      expect(reads[1]).toBe(reads[0]);
      expect(reads[0]).toBeLessThan(20);
    });
  });

  it('for users keeps them apart, and forgets one', async () => {
    const { signIn } = await load('recipes/session.ts');
    const first = signIn('1');
    first.store.dispatch(wrote('private'));
    await first.signOut();
    const again = signIn('1');
    expect([signIn('2'), again].map(({ store }) => store.getState().note)).toEqual(['', 'private']);
    await again.signOut({ forget: true });
    expect(Object.keys(localStorage).filter((key) => key.startsWith('notes:1'))).toEqual([]);
  });

  it('for waiting shows the fallback until the state is back', async () => {
    const { Restored } = await load('recipes/restored.tsx');
    let answer;
    const text = new Promise((resolve) => (answer = resolve));
    const store = createStore(reducer);
    const storage = { getItem: (key) => (key === 'app' ? text : null), setItem() {}, removeItem() {} };
    const saved = persist(store, { key: 'app', storage });
    const app = h(Suspense, { fallback: 'Loading' }, h(Restored, { saved }, h(StoreProvider, { store }, h(Note))));
    const { container } = await act(async () => render(app));
    expect(container.textContent).toBe('Loading');
    await act(async () => answer(serialize({ note: 'back' })));
    await screen.findByText('back');
  });

  it("for Next.js hydrates the server's HTML, and then restores", async () => {
    const { Providers } = await load('recipes/providers.tsx');
    localStorage.setItem('next-app', serialize({ note: 'saved' }));
    const app = h(StrictMode, null, h(Providers, null, h(Note)));
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(app);
    expect(container.textContent).toBe('Empty');
    const onRecoverableError = vi.fn();
    render(app, { container, hydrate: true, onRecoverableError });
    await screen.findByText('saved');
    expect(onRecoverableError).not.toHaveBeenCalled();
  });

  it('for Angular restores in the browser alone', async () => {
    const { noteStore } = await load('recipes/note-store.ts');
    localStorage.setItem('angular-app', serialize({ note: 'saved' }));
    class Page {
      note = selectSignal('note');
    }
    Component({ selector: 'app-root', template: '[{{ note() }}]' })(Page);
    const document = '<app-root></app-root>';

    window.document.body.innerHTML = document;
    await bootstrapApplication(Page, { providers: [noteStore] });
    await screen.findByText('[saved]');
    destroyPlatform();

    const config = { providers: [provideServerRendering(), noteStore] };
    expect(await renderApplication((context) => bootstrapApplication(Page, config, context), { document })).toContain(
      '>[]<',
    );
  });

  await load('recipes/editor.spec.tsx');
});

it('has run every file', () => {
  expect([...globalThis.filesRun].sort()).toEqual(files.map(({ name }) => name).sort());
});
