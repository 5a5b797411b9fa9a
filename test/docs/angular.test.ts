// @vitest-environment jsdom
// Runs the named blocks of the Angular guide and of the package's README, as the files of an app.
import '@angular/compiler';
import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { destroyPlatform } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { provideRouter } from '@angular/router';
import { RouterTestingHarness } from '@angular/router/testing';
import { injectStore } from '@pathrx/angular';
import { cursor } from '@pathrx/store';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, vi } from 'vitest';
import { record } from '../support/recording';
import { compileAngular } from './compile-angular';
import { fences, fileNameOf } from './pages';

const PAGES = ['docs/angular.md', 'packages/angular/README.md'];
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

it("the README's app counts clicks", async () => {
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

  it('has an app that counts clicks', async () => {
    await start();
    const fixture = TestBed.createComponent((await load('app')).App);
    expect(await textOf(fixture)).toBe('Clicks: 0');
    fixture.nativeElement.querySelector('button').click();
    expect(await textOf(fixture)).toBe('Clicks: 1');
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
    expect([...shown, await textOf(fixture)]).toEqual(['Ada', 'Nobody', 'Alan', 'Grace']);
  });

  it('has a lazy route whose reducer receives every action after the route has loaded', async () => {
    const routes = [
      { path: 'clicks', loadChildren: () => load('clicks.routes') },
      { path: 'away', children: [] },
    ];
    const store = await start(provideRouter(routes));
    store.dispatch({ type: 'add' });
    expect(store.getState()).not.toHaveProperty('clicks');

    const harness = await RouterTestingHarness.create('/clicks');
    expect(await textOf(harness.fixture)).toBe('0 clicks');
    store.dispatch({ type: 'add' });
    expect(await textOf(harness.fixture)).toBe('1 clicks');

    await harness.navigateByUrl('/away');
    store.dispatch({ type: 'add' });
    await harness.navigateByUrl('/clicks');
    expect([await textOf(harness.fixture), store.getState().count]).toEqual(['2 clicks', 3]);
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
