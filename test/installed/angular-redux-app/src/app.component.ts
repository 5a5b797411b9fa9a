import { UPDATE_LOCATION } from '@angular-redux/router';
import { dispatch, select } from '@angular-redux/store';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Observable } from 'rxjs';

@Component({
  selector: 'app-root',
  standalone: false,
  changeDetection: ChangeDetectionStrategy.Default,
  template: `
    <p id="status">{{ title$ | async }} at {{ router$ | async }}, {{ cheers$ | async }} cheers</p>
    <a routerLink="/settings">Settings</a>
    <button id="back" (click)="backToBoard()">Back to the board</button>
    <router-outlet></router-outlet>
  `,
})
export class AppComponent {
  @select(['settings', 'title']) title$: Observable<string>;
  @select() router$: Observable<string>;
  @select() cheers$: Observable<number>;

  @dispatch()
  backToBoard() {
    return { type: UPDATE_LOCATION, payload: '/board' };
  }
}
