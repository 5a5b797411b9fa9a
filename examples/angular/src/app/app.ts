import { CdkVirtualScrollViewport, ScrollingModule } from '@angular/cdk/scrolling';
import { AsyncPipe, DecimalPipe, PercentPipe } from '@angular/common';
import { afterRenderEffect, ChangeDetectionStrategy, Component, inject, viewChild } from '@angular/core';
import { connect } from '@pathrx/angular';
import { dispatch, select } from '@pathrx/store/decorators';
import type { Observable } from 'rxjs';
import { FlightRow } from './flight-row';
import * as queries from './queries';
import { type Action, selectState } from './state';
import { Watchlist } from './watchlist';

/** In pixels, as in flight-row.css. */
const ROW_HEIGHT = 44;

@Component({
  selector: 'app-root',
  imports: [AsyncPipe, DecimalPipe, PercentPipe, ScrollingModule, FlightRow],
  templateUrl: './app.html',
  styleUrl: './app.css',
  changeDetection: ChangeDetectionStrategy.OnPush,
})
export class App {
  // Observables, for the async pipe. They are ready once `connect` has run.
  @select(queries.landedCount) declare protected readonly landed$: Observable<number>;
  @select(queries.lateCount) declare protected readonly late$: Observable<number>;
  @select(queries.onTimeShare) declare protected readonly onTimeShare$: Observable<number | null>;
  @select(queries.averageDelay) declare protected readonly averageDelay$: Observable<number | null>;

  // Signals, with their paths checked and their types inferred.
  protected readonly board = selectState(queries.board);
  private readonly nextPosition = selectState(queries.nextPosition);
  protected readonly airports = selectState(queries.airports);
  protected readonly airport = selectState('airport');
  protected readonly isPlaying = selectState('isPlaying');
  protected readonly problem = selectState('problem');
  protected readonly flightCount = selectState(queries.flightCount);

  protected readonly watchlist = inject(Watchlist);
  protected readonly rowHeight = ROW_HEIGHT;
  private readonly viewport = viewChild.required(CdkVirtualScrollViewport);
  private followed: { board: number[]; position: number } | undefined;

  constructor() {
    connect(this);
    afterRenderEffect(() => this.follow(this.board(), Math.max(this.nextPosition() - 1, 0)));
  }

  /** Keeps the latest arrival in view, unless the user has scrolled away from it. */
  private follow(board: number[], position: number): void {
    const viewport = this.viewport();
    const isInView = (row: number): boolean => {
      const top = row * ROW_HEIGHT - viewport.measureScrollOffset();
      return top >= 0 && top + ROW_HEIGHT <= viewport.getViewportSize();
    };
    const isFollowing = board !== this.followed?.board || isInView(this.followed.position);
    if (isFollowing && !isInView(position)) viewport.scrollToIndex(position);
    this.followed = { board, position };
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
