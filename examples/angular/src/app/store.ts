import { DestroyRef, inject } from '@angular/core';
import { createStore, ofType, runEffect, type Store } from '@pathrx/store';
import { persist } from '@pathrx/store/persist';
import { catchError, defer, EMPTY, interval, map, type Observable, of, switchMap } from 'rxjs';
import { loadFlights } from './load-flights';
import { landedCount, nextId } from './queries';
import { type Action, reducer, type State } from './state';

const STEP_MS = 1200;

const load = (): Observable<Action> =>
  defer(loadFlights).pipe(
    map((flights): Action => ({ type: 'loaded', flights })),
    catchError((error: Error) => of<Action>({ type: 'loadFailed', problem: error.message })),
  );

/** Time runs on to the chosen airport's next arrival, so flights elsewhere land meanwhile. */
function landNext(state: State): Action {
  const first = landedCount(state);
  const last = nextId(state) ?? -1;
  return { type: 'landed', ids: Array.from({ length: last + 1 - first }, (_, i) => first + i) };
}

export function createBoardStore(): Store<State, Action> {
  const store = createStore(reducer);
  const saved = persist(store, {
    key: 'pathrx-arrivals',
    storage: () => window.localStorage,
    paths: [['airport'], ['watchlist']],
  });

  runEffect(store, load);
  runEffect(store, (action$) =>
    action$.pipe(
      ofType('advanced'),
      map(() => landNext(store.getState())),
    ),
  );
  runEffect(store, () =>
    store.select('isPlaying').pipe(
      switchMap((isPlaying) => (isPlaying ? interval(STEP_MS) : EMPTY)),
      map((): Action => ({ type: 'advanced' })),
    ),
  );

  inject(DestroyRef).onDestroy(() => {
    saved.stop();
    store.destroy();
  });
  return store;
}
