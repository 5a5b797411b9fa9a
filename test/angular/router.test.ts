// @vitest-environment jsdom
import { inEachSetup } from './app.fixture';
import { provideLocationMocks } from '@angular/common/testing';
import { Component, inject, NgZone } from '@angular/core';
import { provideRouter, RedirectCommand, Router, RouterOutlet } from '@angular/router';
import { injectStore, provideEffects, provideState, provideStore, selectSignal } from '@pathrx/angular';
import { provideRouterState, routeChanged } from '@pathrx/angular/router';
import { combineReducers, createStore, ofType, pathrx, compose } from '@pathrx/store';
import { persist, serialize } from '@pathrx/store/persist';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import { configureStore } from '@reduxjs/toolkit';
import { EMPTY, map, NEVER } from 'rxjs';
import { expect, it, onTestFinished, vi } from 'vitest';
import { add, counter } from '../support/counter';
import { record } from '../support/recording';

const root = { count: counter };
const Page = Component({ template: '{{ created }} {{ id() }}' })(
  class {
    created = injectStore().getState().router.url;
    id = selectSignal(['router', 'params', 'id']);
  },
);
const Shell = Component({ template: '<router-outlet /><router-outlet name="side" />', imports: [RouterOutlet] })(
  class {},
);
const page = (path, more) => ({ path, component: Page, ...more });
const resolving = (path, resolve) => page(path, { resolve: { it: resolve } });
let isOpen;

const routes = [
  page(''),
  { path: 'old/:id', redirectTo: 'books/:id' },
  page('books/:id'),
  { path: 'shelves/:shelf', component: Shell, children: [page('books/:id'), page('notes/:note', { outlet: 'side' })] },
  page('guarded', { canActivate: [() => isOpen] }),
  resolving('empty', () => EMPTY),
  resolving('slow', () => NEVER),
  resolving('broken', () => Promise.reject(new Error('offline'))),
  resolving('bounce', () => new RedirectCommand(inject(Router).parseUrl('/guarded'))),
  { path: 'lazy', loadChildren: async () => [page(':id', { providers: [provideState('lazy', counter)] })] },
  page('misplaced', { providers: [provideRouterState()] }),
];

inEachSetup(({ start, makeStore }) => {
  async function open(reducers = root, providers = []) {
    isOpen = false;
    const app = await start(
      reducers,
      [providers, provideRouterState(), provideRouter(routes), provideLocationMocks()],
      {
        template: '<router-outlet />',
        imports: [RouterOutlet],
      },
    );
    await app.text();
    const router = app.app.injector.get(Router);
    const go = (url) => app.app.injector.get(NgZone).run(() => router.navigateByUrl(url));
    return Object.assign(app, { router, go, state: () => app.store.getState().router });
  }

  it('keeps plain data, with the params of the whole primary route', async () => {
    const { go, state } = await open();
    expect(state()).toStrictEqual({ url: '/', params: {}, queryParams: {}, fragment: null });
    const url = '/shelves/top/(books/7;view=wide//side:notes/3)?tag=a&tag=b&q=x#end';
    await go(url);
    expect(state()).toStrictEqual({
      url,
      params: { shelf: 'top', id: '7', view: 'wide' },
      queryParams: { tag: ['a', 'b'], q: 'x' },
      fragment: 'end',
    });
    await go('/shelves/top/(side:notes/3)');
    expect(state().params).toEqual({ shelf: 'top' });
  });

  it("is current before the page's component is created, after a redirect and on a lazy route", async () => {
    const { go, text, store } = await open();
    await go('/old/1');
    expect(await text()).toBe('/books/1 1');
    await go('/lazy/2');
    expect([await text(), store.getState().lazy]).toEqual(['/lazy/2 2', 0]);
  });

  it('dispatches once for a navigation, for ofType, and keeps the parts that are equal', async () => {
    const load = (action$) =>
      action$.pipe(
        ofType(routeChanged),
        map(({ payload }) => add(+(payload.params.id ?? 0))),
      );
    const { go, store } = await open(root, [provideEffects(load)]);
    await go('/books/5?tag=a&tag=b');
    const parts = ['params', 'queryParams'].map((key) => record(store.select(['router', key])).values);
    await go('/books/5?tag=a&tag=b#end');
    await go('/books/5?tag=a&tag=b#end');
    expect([store.getState().count, parts.map(({ length }) => length)]).toEqual([10, [1, 1]]);
  });

  it.each(['/guarded', '/empty', '/broken', '/bounce', '/nowhere'])(
    'is right again after %s has failed',
    async (url) => {
      const { go, state, text } = await open();
      await go('/books/1');
      await go(url).catch(() => {});
      expect([await text(), state().url, state().params]).toEqual(['/books/1 1', '/books/1', { id: '1' }]);
    },
  );

  it.each(['/books/1', '/guarded'])('is right again when %s has overtaken a slow navigation', async (url) => {
    const { go, state, text } = await open();
    await go('/books/1');
    void go('/slow');
    await vi.waitFor(() => expect(state().url).toBe('/slow'));
    await go(url);
    expect([await text(), state().url]).toEqual(['/books/1 1', '/books/1']);
  });

  it('navigates on time travel, and records nothing for it', async () => {
    const original = makeStore(root).select
      ? createStore(combineReducers(root), compose(instrument()))
      : configureStore({ reducer: root, devTools: false, enhancers: (all) => all().concat(pathrx(), instrument()) });
    const { go, router, text } = await open(null, [provideStore(() => original)]);
    const history = () => original.liftedStore.getState().stagedActionIds;
    await go('/books/1');
    const first = history().length - 1;
    await go('/books/2');
    const { length } = history();
    for (const [index, url] of [
      [first, '/books/1'],
      [0, '/books/1'],
      [length - 1, '/books/2'],
    ]) {
      original.liftedStore.dispatch(ActionCreators.jumpToState(index));
      await text();
      expect([router.url, history().length]).toEqual([url, length]);
    }
  });

  const later = (text) => new Promise((resolve) => setTimeout(resolve, 20, text));

  it.each([
    ['at once', (text) => text, []],
    ['later', later, []],
    ['with the router excluded', later, ['router']],
  ])('ignores a saved route that is restored %s', async (_, answer, exclude) => {
    const router = { url: '/books/9', params: { id: '9' }, queryParams: {}, fragment: null };
    const getItem = (key) => answer(key === 'app' ? serialize({ count: 4, router }) : null);
    const original = makeStore(root);
    const saved = persist(original, { key: 'app', exclude, storage: { getItem, setItem() {}, removeItem() {} } });
    onTestFinished(saved.stop);
    const app = await open(null, [provideStore(() => original)]);
    await app.go('/books/1');
    await saved.ready;
    await app.text();
    expect([app.router.url, app.state().url, app.store.getState().count]).toEqual(['/books/1', '/books/1', 4]);
    await saved.flush();
    // Without `exclude`, persist may report the two routes as a conflict, and Redux the key as unknown.
    if (exclude.length === 0) console.error.mockClear();
  });

  it("replaces a preloaded route before the app's first navigation", async () => {
    const router = { url: '/books/9', params: { id: '9' }, queryParams: {}, fragment: null };
    const original = createStore(combineReducers(root), { count: 0, router });
    const app = await open(null, [provideStore(() => original)]);
    expect([app.router.url, app.state().url]).toEqual(['/', '/']);
  });

  it('stays right when the whole state is set to an earlier one', async () => {
    const { go, store, router, state, text } = await open();
    const earlier = store.getState();
    await go('/books/1');
    store.dispatch({ type: '@@pathrx/set', path: [], value: earlier });
    await text();
    expect([router.url, state().url]).toEqual(['/books/1', '/books/1']);
  });

  it.each([
    ['rolls back', (earlier) => earlier],
    ['resets', () => undefined],
  ])('stays right when the root reducer %s', async (_, replace) => {
    const inner = combineReducers(root);
    const reducer = (state, action) => inner(action.type === 'replace' ? replace(action.earlier) : state, action);
    const { go, store, router, state, text } = await open(null, [provideStore(() => createStore(reducer))]);
    const earlier = store.getState();
    await go('/books/1');
    store.dispatch({ type: 'replace', earlier });
    await text();
    expect([router.url, state().url]).toEqual(['/books/1', '/books/1']);
  });

  it('names the remedy in a route, and when the root reducer has the key', async () => {
    const { go } = await open();
    await expect(go('/misplaced')).rejects.toThrow(/provideRouterState\(\) serves the whole application.*Move it/);
    await expect(open({ router: counter })).rejects.toThrow('already has a reducer for ["router"]. Remove that one');
  });
});

it("names the replacement for NgRx's routerReducer, which has no default state", () => {
  expect(() => createStore(combineReducers({ router: (state) => state }))).toThrow(
    "If this is NgRx's routerReducer, remove it, and add provideRouterState()",
  );
});
