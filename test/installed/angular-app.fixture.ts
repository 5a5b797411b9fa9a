// The main.ts of the new app: the components of docs/angular.md on one page.
import { Component, NgZone, inject } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { injectStore, provideStore, selectSignal } from '@pathrx/angular';
import { createStore } from '@pathrx/store';
import { App } from './app/app';
import { appConfig } from './app/app.config';
import { Panel } from './app/panel';
import { UserName } from './app/user-name';

@Component({
  selector: 'app-island',
  template: '{{ count() }}',
  providers: [provideStore(() => createStore(() => ({ count: 100 })))],
})
export class Island {
  protected readonly count = selectSignal<number>('count');
}

@Component({
  selector: 'app-page',
  imports: [App, Panel, UserName, Island],
  template: '<app-root /> | <app-panel /> | <app-user-name [id]="count()" /> | <app-island />',
})
export class Page {
  protected readonly count = selectSignal<number>('count');

  constructor() {
    const store = injectStore();
    inject(NgZone).runOutsideAngular(() => addEventListener('add', () => store.dispatch({ type: 'add' })));
  }
}

bootstrapApplication(Page, appConfig);
