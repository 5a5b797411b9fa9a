import { dispatch, PathSelector, select, WithSubStore } from '@angular-redux/store';
import { ChangeDetectionStrategy, Component, Input } from '@angular/core';
import { Observable } from 'rxjs';
import { playerReducer } from './state';

@WithSubStore({ basePathMethodName: 'getBasePath', localReducer: playerReducer })
@Component({
  selector: 'app-player',
  standalone: false,
  changeDetection: ChangeDetectionStrategy.OnPush,
  template: `<button (click)="score(5)">{{ name$ | async }} {{ score$ | async }}</button>`,
})
export class PlayerComponent {
  @Input() index: number;
  @select() name$: Observable<string>;
  @select('score') score$: Observable<number>;

  getBasePath(): PathSelector | null {
    return this.index === undefined ? null : ['players', this.index];
  }

  @dispatch()
  score(points: number) {
    return { type: 'SCORE', points };
  }
}
