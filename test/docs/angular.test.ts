// @vitest-environment jsdom
// Runs the named blocks of the Angular guide and of the READMEs, as the files of an app.
import '@angular/compiler';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import { destroyPlatform, ErrorHandler, TransferState } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { RouterTestingHarness } from '@angular/router/testing';
import { injectStore, provideStore } from '@pathrx/angular';
import { createStore, cursor } from '@pathrx/store';
import { deserialize } from '@pathrx/store/persist';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { record } from '../support/recording';
import { compileAngular } from './compile-angular';
import { fences, fileNameOf } from './pages';

const PAGES = ['README.md', 'docs/angular.md', 'packages/angular/README.md'];
const scratch = join(import.meta.dirname, '.angular-guide');
const blocks = fences.filter((block) => PAGES.includes(block.page) && fileNameOf(block));
const typeErrors = compileAngular(blocks, scratch);

const loaded = new Set();
function load(name) {
  loaded.add(`${name}.ts`);
  return import(/* @vite-ignore */ join(scratch, `${name}.js`));
}

let warn;
beforeEach(() => void (warn = vi.spyOn(console, 'warn')));
afterEach(() => {
  const warnings = [...warn.mock.calls];
  vi.restoreAllMocks();
  expect(warnings).toEqual([]);
});
afterAll(() => rmSync(scratch, { recursive: true, force: true }));

it('compiles with the options of a new CLI app', () => {
  expect(typeErrors).toEqual([]);
});

it("the package's README has an app that counts clicks", async () => {
  document.body.innerHTML = '<app-root></app-root>';
  await load('main');
  await vi.waitFor(() => expect(document.body.textContent).toBe('0'), 30_000);
  document.querySelector('button').click();
  await vi.waitFor(() => expect(document.body.textContent).toBe('1'), 30_000);
  destroyPlatform();
});

describe('the guide', () => {
  beforeAll(() => void TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting()));
  afterEach(() => void TestBed.resetTestingModule());

  /** Sets up the guide's app, and returns its store. */
  async function start(...providers) {
    const { appConfig } = await load('app.config');
    TestBed.configureTestingModule({ providers: [appConfig.providers, providers] });
    return TestBed.runInInjectionContext(injectStore);
  }

  async function textOf(fixture) {
    await fixture.whenStable();
    return fixture.nativeElement.textContent;
  }

  it("the first README's component counts clicks", async () => {
    const reducer = ({ cart } = { cart: { count: 0 } }, { type }) => ({
      cart: { count: cart.count + +(type === 'add') },
    });
    TestBed.configureTestingModule({ providers: [provideStore(() => createStore(reducer))] });
    const fixture = TestBed.createComponent((await load('counter')).Counter);
    expect(await textOf(fixture)).toBe('0');
    fixture.nativeElement.querySelector('button').click();
    expect(await textOf(fixture)).toBe('1');
  });

  it('has a path that follows an input and the state', async () => {
    const store = await start();
    const fixture = TestBed.createComponent((await load('user-name')).UserName);
    const shown = [];
    for (const id of [0, 7, 1]) {
      fixture.componentRef.setInput('id', id);
      shown.push(await textOf(fixture));
    }
    cursor(store, ['users', 1, 'name']).set('Grace');
    fixture.nativeElement.querySelector('button').click();
    expect([...shown, await textOf(fixture)]).toEqual(['Ada: 0', 'Nobody: 0', 'Alan: 0', 'Grace: 1']);
  });

  it('has a lazy route that loads the book of its URL, also after a request has failed', async () => {
    await load('books.routes');
    const handleError = vi.fn();
    const store = await start(provideHttpClient(), provideHttpClientTesting(), {
      provide: ErrorHandler,
      useValue: { handleError },
    });
    const http = TestBed.inject(HttpTestingController);
    expect(store.getState()).not.toHaveProperty('books');

    const harness = await RouterTestingHarness.create('/books/1');
    http.expectOne('/api/books/1').flush('', { status: 503, statusText: 'Busy' });
    expect([await textOf(harness.fixture), handleError.mock.calls.length]).toEqual(['Loading', 1]);
    await harness.navigateByUrl('/books/2');
    http.expectOne('/api/books/2').flush({ id: '2', title: 'Emma' });
    expect(await textOf(harness.fixture)).toBe('Emma');
  });

  it('has a configuration that transfers the state', async () => {
    const { root } = await load('state');
    TestBed.configureTestingModule({ providers: (await load('rendered.config')).renderedConfig.providers });
    const { text } = JSON.parse(TestBed.inject(TransferState).toJson()).pathrx;
    expect(deserialize(text)).toMatchObject(root(undefined, { type: '' }));
  });

  it('has decorators that select and dispatch until the component is destroyed', async () => {
    await start();
    const fixture = TestBed.createComponent((await load('panel')).Panel);
    expect(await textOf(fixture)).toBe('0');
    const { values } = record(fixture.componentInstance.count$);
    const complete = vi.fn();
    fixture.componentInstance.count$.subscribe({ complete });
    fixture.nativeElement.querySelector('button').click();
    expect(await textOf(fixture)).toBe('1');
    fixture.destroy();
    expect([values, complete.mock.calls.length]).toEqual([[0, 1], 1]);
  });

  describe('has a spec that', () => load('greeter.spec'));
});

it('has run every file', () => {
  expect([...loaded].sort()).toEqual(blocks.map(fileNameOf).sort());
});
