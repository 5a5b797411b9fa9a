// Real applications, with and without zone.js, on both kinds of store.
import '@angular/compiler';
import {
  Component,
  createEnvironmentInjector,
  ErrorHandler,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
  runInInjectionContext,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { injectStore, provideStore } from '@pathrx/angular';
import { combineReducers, createStore, pathrx } from '@pathrx/store';
import { configureStore } from '@reduxjs/toolkit';
import { afterEach, beforeAll, beforeEach, describe, expect, onTestFinished, vi } from 'vitest';

const stores = {
  createStore: (reducers) => createStore(combineReducers(reducers)),
  Toolkit: (reducer) =>
    configureStore({
      reducer,
      middleware: (defaults) => defaults({ serializableCheck: false, immutableCheck: false }),
      enhancers: (defaults) => defaults().concat(pathrx()),
    }),
};

// Zoneless is first, since zone.js cannot be unloaded.
const changeDetections = { zoneless: provideZonelessChangeDetection, 'zone.js': provideZoneChangeDetection };

/** Runs the tests for each of the four setups. A test fails if it prints a warning or an error. */
export function inEachSetup(defineTests) {
  for (const [mode, changeDetection] of Object.entries(changeDetections)) {
    describe.each(Object.entries(stores))(`${mode}, %s`, (_, makeStore) => {
      if (mode === 'zone.js') beforeAll(() => import('zone.js'));
      beforeEach(() =>
        ['log', 'warn', 'error'].forEach((name) => vi.spyOn(console, name).mockImplementation(() => {})),
      );
      afterEach(() => {
        const printed = [...console.warn.mock.calls, ...console.error.mock.calls];
        vi.restoreAllMocks();
        expect(printed).toEqual([]);
      });
      const start = (reducers, providers, options) =>
        startApp([changeDetection(), providers, reducers ? provideStore(() => makeStore(reducers)) : []], options);
      defineTests({ start, makeStore, changeDetection });
    });
  }
}

let components = 0;

/** Angular warns of two components that it cannot tell apart. */
export const uniqueHost = () => ({ 'data-id': `${components++}` });

async function startApp(providers, { template = '', imports = [], page = '' } = {}) {
  document.body.innerHTML = `<app-root></app-root>${page}`;
  const errors = [];
  const Root = Component({ selector: 'app-root', template, imports, host: uniqueHost() })(class {});
  const app = await bootstrapApplication(Root, {
    providers: [{ provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } }, providers],
  }).catch((error) => {
    // Angular also prints an error that stops the app from starting.
    console.error.mockClear();
    throw error;
  });
  onTestFinished(() => app.destroyed || app.destroy());
  const run = (work) => runInInjectionContext(app.injector, work);
  return {
    app,
    errors,
    run,
    get store() {
      return run(injectStore);
    },
    /** An injector like a lazy route's. */
    child: (...more) => createEnvironmentInjector(more, app.injector),
    async text() {
      await app.whenStable();
      return document.querySelector('app-root').textContent;
    },
  };
}
