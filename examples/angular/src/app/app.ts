import { AsyncPipe, DecimalPipe, PercentPipe } from '@angular/common';
import { ChangeDetectionStrategy, Component, inject } from '@angular/core';
import { connect } from '@pathrx/angular';
import { shallowEqual } from '@pathrx/select';
import { dispatch, select } from '@pathrx/store/decorators';
import type { Observable } from 'rxjs';
import { FlightRow } from './flight-row';
import { type Action, airports, averageDelay, onTimeShare, page, selectState } from './state';
import { Watchlist } from './watchlist';

@Component({
  selector: 'app-root',
  imports: [AsyncPipe, DecimalPipe, PercentPipe, FlightRow],
  templateUrl: './app.html',
  styleUrl: './app.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  // Observables, for the async pipe. They are ready once `connect` has run.
  @select(['totals', 'landed']) declare protected readonly landed$: Observable<number>;
  @select(['totals', 'late']) declare protected readonly late$: Observable<number>;
  @select(onTimeShare) declare protected readonly onTimeShare$: Observable<number | null>;
  @select(averageDelay) declare protected readonly averageDelay$: Observable<number | null>;

  // Signals, with their paths checked and their types inferred.
  protected readonly page = selectState(page, shallowEqual);
  protected readonly airports = selectState(airports);
  protected readonly airport = selectState('airport');
  protected readonly isPlaying = selectState('isPlaying');
  protected readonly problem = selectState('problem');
  protected readonly flightCount = selectState((state) => state.flights.size);

  protected readonly watchlist = inject(Watchlist);

  constructor() {
    connect(this);
  }

  @dispatch() protected togglePlay(): Action {
    return { type: 'playToggled' };
  }

  @dispatch() protected advance(): Action {
    return { type: 'advanced' };
  }

  @dispatch() protected chooseAirport(airport: string): Action {
    return { type: 'airportChosen', airport };
  }
}
