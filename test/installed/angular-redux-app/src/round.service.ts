import { dispatch, NgRedux } from '@angular-redux/store';
import { Injectable, NgZone } from '@angular/core';
import { AppState } from './state';

@Injectable()
export class RoundService {
  /** Filled by a selection that is made before the store is configured. */
  readonly history: number[] = [];
  heardInZone = false;

  constructor(
    private ngRedux: NgRedux<AppState>,
    private zone: NgZone,
  ) {
    ngRedux.select<number>('round').subscribe((round) => {
      this.history.push(round);
      this.heardInZone = NgZone.isInAngularZone();
    });
  }

  @dispatch() next = () => ({ type: 'NEXT_ROUND' });

  nextFromOutsideAngular() {
    this.zone.runOutsideAngular(() => setTimeout(() => this.ngRedux.dispatch({ type: 'NEXT_ROUND' }), 20));
  }
}
