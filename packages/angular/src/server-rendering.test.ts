import '@angular/compiler';
import { AsyncPipe } from '@angular/common';
import {
  Component,
  inject,
  InjectionToken,
  PendingTasks,
  provideZoneChangeDetection,
  provideZonelessChangeDetection,
} from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideServerRendering, renderApplication } from '@angular/platform-server';
import { dispatch, select } from '@pathrx/select/decorators';
import { combineReducers, createStore } from '@pathrx/store';
import { firstValueFrom, Subject } from 'rxjs';
import { expect, it } from 'vitest';
import { add, counter } from '../../../test/support/counter';
import { record } from '../../../test/support/recording';
import { connect, provideStore, selectSignal } from './index';

const VISIT = new InjectionToken('visit');

/** Dispatches once as it is made, and again when its request's data arrives. */
class Page {
  count = selectSignal('count');
  add = add;
  constructor() {
    connect(this);
    const visit = inject(VISIT);
    visit.seen = record(this.count$);
    this.add(visit.amount);
    inject(PendingTasks).run(async () => void this.add(await firstValueFrom(visit.data$)));
    visit.started$.next();
  }
}
select()(Page.prototype, 'count$');
dispatch()(Page.prototype, 'add');
Component({ selector: 'app-root', imports: [AsyncPipe], template: '[{{ count() }} {{ count$ | async }}]' })(Page);

// One list for all requests, as an app's configuration is.
const providers = [provideServerRendering(), provideStore(() => createStore(combineReducers({ count: counter })))];

// Zoneless is first, since zone.js cannot be unloaded.
it.each([
  ['zoneless', provideZonelessChangeDetection, false],
  ['with zone.js', provideZoneChangeDetection, true],
])('two renders at once share no state, %s', async (_, changeDetection, hasZone) => {
  if (hasZone) await import('zone.js/node');
  const visits = [1, 20].map((amount) => ({ amount, started$: new Subject(), data$: new Subject() }));
  const started = visits.map(({ started$ }) => firstValueFrom(started$));
  const pages = visits.map((visit) =>
    renderApplication((context) => bootstrapApplication(Page, { providers: [providers, changeDetection()] }, context), {
      document: '<app-root></app-root>',
      platformProviders: [{ provide: VISIT, useValue: visit }],
    }),
  );
  await Promise.race([Promise.all(started), ...pages]);

  // The later request ends first, and its application is destroyed while the earlier one still waits.
  visits[1].data$.next(300);
  expect(await pages[1]).toContain('[320 320]');
  expect(visits[0].seen).toMatchObject({ values: [0, 1], isComplete: false });
  visits[0].data$.next(4000);
  expect(await pages[0]).toContain('[4001 4001]');

  expect(visits.map(({ seen }) => seen)).toMatchObject([
    { values: [0, 1, 4001], isComplete: true },
    { values: [0, 20, 320], isComplete: true },
  ]);
});
