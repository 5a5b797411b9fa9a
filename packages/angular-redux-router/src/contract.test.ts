// @vitest-environment jsdom
// The built package on Angular's real router. @angular-redux/router 10 runs beside it, so that what the tests say of the
// original is its real behaviour.
import 'zone.js';
import '@angular/compiler';
import { NgRedux, NgReduxModule } from '@angular-redux/store';
import { HashLocationStrategy, Location, LocationStrategy } from '@angular/common';
import { provideLocationMocks } from '@angular/common/testing';
import { ErrorHandler, inject, NgZone, provideZoneChangeDetection } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { provideRouter, Router, ROUTER_CONFIGURATION, withRouterConfig } from '@angular/router';
import * as ours from '@pathrx/angular-redux-router';
import { ActionCreators, instrument } from '@redux-devtools/instrument';
import fc from 'fast-check';
import { createRequire } from 'node:module';
import { combineReducers, createStore } from 'redux';
import { BehaviorSubject, Subject } from 'rxjs';
import { afterEach, describe, expect, it } from 'vitest';

const original = createRequire(import.meta.url)('original-router');

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());
afterEach(() => TestBed.resetTestingModule());

const settle = () => new Promise((resolve) => setTimeout(resolve));
const page = (path, canActivate = []) => ({ path, canActivate, children: [] });

function start({ NgReduxRouter, routerReducer, UPDATE_LOCATION }, { key = 'router', state, providers = [] } = {}) {
  const slowGuard = new Subject();
  const routes = [
    ...['', 'a', 'b', 'login'].map((path) => page(path)),
    { path: 'old', redirectTo: 'a' },
    page('refused', [() => false]),
    page('private', [() => inject(Router).parseUrl('/login')]),
    page('broken', [() => Promise.reject(new Error('The guard failed'))]),
    page('slow', [() => slowGuard]),
  ];
  TestBed.resetTestingModule().configureTestingModule({
    imports: [NgReduxModule, ours.NgReduxRouterModule.forRoot()],
    providers: [provideRouter(routes, withRouterConfig({ resolveNavigationPromiseOnError: true })), providers],
  });
  const [router, ngRedux, location] = [Router, NgRedux, Location].map((token) => TestBed.inject(token));
  location.replaceState('/');
  const store = createStore(combineReducers({ [key]: routerReducer }), state, instrument());
  ngRedux.provideStore(store);
  return {
    router,
    location,
    slowGuard,
    link: new NgReduxRouter(router, ngRedux, location),
    /** The URL in the browser, and the one in the store. */
    urls: () => [location.path(true), store.getState()[key]],
    actions: () =>
      Object.values(store.liftedStore.getState().actionsById)
        .map(({ action }) => action)
        .slice(1),
    visit: (url) => router.navigateByUrl(url).then(settle),
    request: (url) => Promise.resolve(ngRedux.dispatch({ type: UPDATE_LOCATION, payload: url })).then(settle),
    travel: (index) => Promise.resolve(store.liftedStore.dispatch(ActionCreators.jumpToState(index))).then(settle),
  };
}

async function startAt(library, url, options) {
  const app = start(library, options);
  app.link.initialize();
  await app.visit(url);
  return app;
}

const payloads = (app) => app.actions().map(({ payload }) => payload);

it('exports the same names', () => {
  expect(Object.keys(ours).sort()).toEqual(Object.keys(original).sort());
});

it('provides the service through forRoot, on the NgRedux of the app', async () => {
  const app = start(ours);
  TestBed.inject(ours.NgReduxRouter).initialize();
  await app.visit('/a');
  expect(app.urls()).toEqual(['/a', '/a']);
});

it('dispatches and navigates as the original does, in any order of links and actions', async () => {
  const step = fc.tuple(fc.constantFrom('visit', 'request'), fc.constantFrom('/a', '/b', '/b?q=1', '/login'));
  const play = async (library, script) => {
    const app = await startAt(library, '/');
    const urls = [];
    for (const [verb, url] of script) {
      await app[verb](url);
      urls.push(app.urls());
    }
    return { urls, actions: app.actions() };
  };
  await fc.assert(
    fc.asyncProperty(fc.array(step), async (script) => {
      expect(await play(ours, script)).toEqual(await play(original, script));
    }),
    { seed: 1, numRuns: 30 },
  );
});

describe.each([
  ['@pathrx/angular-redux-router', ours],
  ['@angular-redux/router', original],
])('%s', (_, library) => {
  it('reduces to the payload, or to an empty string', () => {
    const { routerReducer, UPDATE_LOCATION: type } = library;
    expect(routerReducer(undefined, { type: 'other' })).toBe('');
    expect(routerReducer('/a', { type: 'other', payload: '/b' })).toBe('/a');
    expect(routerReducer('/a', { type, payload: '/b' })).toBe('/b');
    expect(routerReducer('/a', { type })).toBe('');
  });

  it('reports each new URL once, after redirects', async () => {
    const app = await startAt(library, '/old');
    await app.visit('/a');
    await app.visit('/b?q=1');
    await app.visit('/');
    const type = '@angular-redux/router::UPDATE_LOCATION';
    expect(app.actions()).toEqual(['/a', '/b?q=1', ''].map((payload) => ({ type, payload })));
  });

  it('lets the first URL win over a preloaded one, and is silent if they agree', async () => {
    expect((await startAt(library, '/a', { state: { router: '/b' } })).urls()).toEqual(['/a', '/a']);
    expect(payloads(await startAt(library, '/a', { state: { router: '/a' } }))).toEqual([]);
  });

  it("stores where a guard redirected the store's request", async () => {
    const app = await startAt(library, '/a');
    await app.request('/private');
    expect(payloads(app)).toEqual(['/a', '/private', '/login']);
  });

  it('travels in time without adding actions', async () => {
    const app = await startAt(library, '/a');
    await app.visit('/b');
    await app.travel(1);
    expect(app.urls()).toEqual(['/a', '/a']);
    await app.travel(0);
    expect(app.urls()).toEqual(['/a', '']);
    await app.travel(2);
    expect(app.urls()).toEqual(['/b', '/b']);
    expect(payloads(app)).toEqual(['/a', '/b']);
  });

  it('takes a selector, and a source of URLs', async () => {
    const app = start(library, { key: 'place' });
    const url$ = new Subject();
    app.link.initialize((state) => state.place, url$);
    await app.visit('/a');
    url$.next('/custom');
    expect(app.urls()).toEqual(['/a', '/custom']);
    await app.request('/b');
    expect(app.urls()).toEqual(['/b', '/b']);
  });

  it.each([
    ['no route matches', '/nowhere', /04002|Cannot match any routes/],
    ['a guard fails', '/broken', /The guard failed/],
  ])("reports the router's error to zone.js when %s", async (_, url, message) => {
    const providers = [provideZoneChangeDetection(), { provide: ROUTER_CONFIGURATION, useValue: {} }];
    const app = await startAt(library, '/a', { providers });
    const errors = [];
    TestBed.inject(NgZone).onError.subscribe((error) => errors.push(error.message));
    TestBed.inject(ErrorHandler).handleError = () => {};
    await app.request(url);
    expect(errors).toEqual([expect.stringMatching(message)]);
  });

  it.each([
    ['has led to a page', '/b', (app) => app.request('/b')],
    ['was redirected', '/old', (app) => app.visit('/b').then(() => app.request('/old'))],
    ['names the page that is showing', '/b', (app) => app.visit('/b').then(() => app.request('/b'))],
  ])('keeps a request that %s, when a source of URLs is silent and a link is refused', async (_, url, act) => {
    const app = start(library);
    app.link.initialize(undefined, new BehaviorSubject('/login'));
    await app.visit('/login');
    await act(app);
    await app.visit('/refused');
    expect(app.urls()).toEqual([url === '/old' ? '/a' : url, url]);
  });

  it('stops at destroy, and only then can be initialized again', async () => {
    const app = await startAt(library, '/a');
    expect(() => app.link.initialize()).toThrow('@angular-redux/router already initialized!');
    app.link.destroy();
    await app.request('/b');
    expect(app.urls()).toEqual(['/a', '/b']);
    app.link.initialize();
    await settle();
    expect(app.urls()).toEqual(['/b', '/b']);
    app.link.destroy();
    await app.visit('/login');
    expect(app.urls()).toEqual(['/login', '/b']);
  });
});

describe('where the original lets the two drift apart', () => {
  it.each([
    ['a guard refuses', '/a', (app) => app.request('/refused'), ['/a', '/refused'], '/a'],
    ['no route matches', '/a', (app) => app.request('/nowhere'), ['/a', '/nowhere'], '/a'],
    ['a guard redirects to this page', '/login', (app) => app.request('/private'), ['/login', '/private'], '/login'],
    ['a link has a fragment', '/a', (app) => app.visit('/b#top'), ['/b#top', '/b'], '/b#top'],
    ['only the fragment changes', '/a', (app) => app.visit('/a#top'), ['/a#top', '/a'], '/a#top'],
    [
      'a refused link interrupts a request',
      '/a',
      (app) => app.request('/slow').then(() => app.visit('/refused')),
      ['/a', '/slow'],
      '/a',
    ],
    [
      'time travel goes from the first page to the root',
      '/a',
      (app) =>
        app
          .visit('/')
          .then(() => app.travel(1))
          .then(() => app.travel(2)),
      ['/a', ''],
      '',
    ],
  ])('keeps them together when %s', async (_, first, act, drifted, url) => {
    const urlsWith = async (library) => {
      const app = await startAt(library, first);
      await act(app);
      return app.urls();
    };
    expect(await urlsWith(original)).toEqual(drifted);
    expect(await urlsWith(ours)).toEqual([url, url]);
  });

  it('catches up when it is initialized after the first navigation', async () => {
    const urlsWith = async (library) => {
      const app = start(library);
      await app.visit('/a');
      app.link.initialize();
      return app.urls();
    };
    expect(await urlsWith(original)).toEqual(['/a', '']);
    expect(await urlsWith(ours)).toEqual(['/a', '/a']);
  });
});

it('leaves a request in the store while its guard decides, even if it replaced another', async () => {
  const app = await startAt(ours, '/a');
  await app.request('/slow?n=1');
  await app.request('/slow?n=2');
  expect(app.urls()).toEqual(['/a', '/slow?n=2']);
  app.slowGuard.next(false);
  await settle();
  expect(payloads(app)).toEqual(['/a', '/slow?n=1', '/slow?n=2', '/a']);
});

it('puts back the last request that led to a page, when a source of URLs is silent', async () => {
  const app = start(ours);
  app.link.initialize(undefined, new BehaviorSubject('/a'));
  await app.request('/b');
  await app.request('/refused');
  expect(app.urls()).toEqual(['/b', '/b']);
});

it('dispatches nothing when a link is refused', async () => {
  const app = await startAt(ours, '/a');
  await app.visit('/refused');
  expect(payloads(app)).toEqual(['/a']);
});

it('keeps the fragment of a request, with hash URLs too', async () => {
  for (const providers of [[], [{ provide: LocationStrategy, useClass: HashLocationStrategy }]]) {
    const app = await startAt(ours, '/a', { providers });
    await app.request('/b#top');
    expect([app.router.url, ...payloads(app)]).toEqual(['/b#top', '/a', '/b#top']);
  }
});

it('follows the back button', async () => {
  const app = await startAt(ours, '/a', { providers: provideLocationMocks() });
  app.router.setUpLocationChangeListener();
  await app.request('/b');
  app.location.back();
  await expect.poll(app.urls).toEqual(['/a', '/a']);
});

it('refuses a selector that is no function, and can then be initialized', () => {
  const { link } = start(ours);
  expect(() => link.initialize('router')).toThrow('takes a function that finds the URL');
  expect(() => link.initialize()).not.toThrow();
});
