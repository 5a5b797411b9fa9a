// The main.ts of the new app: the components of docs/angular.md on one page, and one that forgets `connect`.
import { AsyncPipe } from '@angular/common';
import { provideHttpClient } from '@angular/common/http';
import { Component, inject, mergeApplicationConfig, NgZone } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { RouterLink, RouterOutlet } from '@angular/router';
import { provideStore } from '@pathrx/angular';
import { createStore } from '@pathrx/store';
import type { Observable } from 'rxjs';
import { appConfig } from './app/app.config';
import { Panel } from './app/panel';
import { injectStore, select, selectSignal } from './app/state';
import { UserName } from './app/user-name';

@Component({
  selector: 'app-island',
  template: '{{ count() }}',
  providers: [provideStore(() => createStore(() => ({ count: 100 })))],
})
export class Island {
  protected readonly count = selectSignal('count');
}

@Component({ selector: 'app-blank', imports: [AsyncPipe], template: '{{ count$ | async }}' })
export class Blank {
  @select() count$!: Observable<number>;
}

@Component({ selector: 'app-declared', imports: [AsyncPipe], template: '{{ count$ | async }}' })
export class Declared {
  @select() declare count$: Observable<number>;
}

@Component({
  selector: 'app-page',
  imports: [Panel, UserName, Island, Blank, Declared, RouterLink, RouterOutlet],
  template: `<p><app-panel /> | <app-user-name [id]="count()" /> | <app-island /></p>
    <app-blank /><app-declared /><a routerLink="/books/1">Book</a>
    <main><router-outlet /></main>`,
})
export class Page {
  protected readonly count = selectSignal('count');

  constructor() {
    const store = injectStore();
    inject(NgZone).runOutsideAngular(() => addEventListener('add', () => store.dispatch({ type: 'add' })));
  }
}

bootstrapApplication(Page, mergeApplicationConfig(appConfig, { providers: [provideHttpClient()] }));
