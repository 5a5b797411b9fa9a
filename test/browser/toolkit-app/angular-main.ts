import '@angular/compiler';
import { ChangeDetectionStrategy, Component, inject, provideZonelessChangeDetection, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { provideRouter, Router, RouterOutlet } from '@angular/router';
import { injectStore, provideStore, selectSignal } from '@pathrx/angular';
import { createAppStore, fetchNext, selectCount, selectFirstRequest } from './store';

@Component({
  selector: 'app-root',
  imports: [RouterOutlet],
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `
    <button (click)="fetch()">Fetch</button>
    <button (click)="toggle()">Toggle</button>
    <p id="fetched">{{ fetched() }}</p>
    <p id="status">{{ request().status }}</p>
    <p id="count">{{ count() }}</p>
    <p id="first">{{ first() }}</p>
    <p id="log">{{ log() }}</p>
    <router-outlet />
  `,
})
class App {
  store = injectStore();
  router = inject(Router);
  fetched = signal('');
  request = selectSignal(selectFirstRequest);
  count = selectSignal(selectCount);
  first = selectSignal(['books', 'entities', 0, 'title']);
  log = selectSignal((state) => state.log.join());

  async fetch() {
    this.fetched.set((await fetchNext(this.store)).title);
  }

  toggle() {
    return this.router.navigateByUrl(this.router.url === '/arrivals' ? '/' : '/arrivals');
  }
}

const routes = [
  { path: '', children: [] },
  { path: 'arrivals', loadChildren: () => import('./angular-arrivals') },
];

bootstrapApplication(App, {
  providers: [provideZonelessChangeDetection(), provideStore(createAppStore), provideRouter(routes)],
});
