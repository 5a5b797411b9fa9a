import { type Effect, ofType, select } from '@pathrx/store';
import { catchError, defer, EMPTY, interval, map, type Observable, of, startWith, switchMap, zip } from 'rxjs';
import type { Flight } from '../flights/state';
import type { AppAction, State } from '../store';
import { loadFlights } from './load-flights';
import type { FeedAction } from './state';

/** The share of the flights that have landed when the board opens. */
const HEAD_START = 0.5;

/** Loads the flights and reports their landings. A new request ends the replay before it. */
export const followFeed: Effect<State, AppAction> = (action$, state$) =>
  action$.pipe(
    ofType('feed/requested'),
    switchMap(() =>
      defer(loadFlights).pipe(
        switchMap((flights) => replay(flights, ticks(state$))),
        catchError((error: Error) => of<FeedAction>({ type: 'feed/failed', error: error.message })),
      ),
    ),
  );

function ticks(state$: Observable<State>): Observable<unknown> {
  return select(state$, 'feed').pipe(
    switchMap(({ isPaused, flightsPerSecond }) => (isPaused ? EMPTY : interval(1000 / flightsPerSecond))),
  );
}

/** Stands in for a server's socket: first the timetable, and then one landing at each tick. */
function replay(flights: Flight[], tick$: Observable<unknown>): Observable<FeedAction> {
  const past = flights.slice(0, flights.length * HEAD_START);
  const coming = flights.slice(past.length);
  const timetable = [...past, ...coming.map((flight) => ({ ...flight, delay: null }))];
  return zip(coming, tick$).pipe(
    map(([flight]): FeedAction => ({ type: 'feed/landed', flight })),
    startWith<FeedAction>({ type: 'feed/loaded', flights: timetable }),
  );
}
