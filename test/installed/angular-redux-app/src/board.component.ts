import { select, select$, Transformer } from '@angular-redux/store';
import { ChangeDetectionStrategy, Component } from '@angular/core';
import { Observable } from 'rxjs';
import { map } from 'rxjs/operators';
import { RoundService } from './round.service';
import { AppState } from './state';

export const toTotal: Transformer<AppState['players'], number> = (players$) =>
  players$.pipe(map((players) => Object.values(players).reduce((total, player) => total + player.score, 0)));

@Component({
  selector: 'app-board',
  standalone: false,
  changeDetection: ChangeDetectionStrategy.Default,
  template: `
    <h1>Round {{ round$ | async }}: {{ total$ | async }} points, {{ count$ | async }} players</h1>
    <p id="history">{{ rounds.history.join(' ') }}</p>
    <p id="zone">{{ rounds.heardInZone ? 'in' : 'outside' }} the zone</p>
    <app-player *ngFor="let index of [0, 1]" [index]="index"></app-player>
    <button id="next" (click)="rounds.next()">Next round</button>
    <button id="outside" (click)="rounds.nextFromOutsideAngular()">Next round, soon</button>
  `,
})
export class BoardComponent {
  @select() round$: Observable<number>;
  @select$(['players'], toTotal) readonly total$: Observable<number>;
  @select((state: AppState) => Object.keys(state.players).length) count$: Observable<number>;

  constructor(public rounds: RoundService) {}
}
