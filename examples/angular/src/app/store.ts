import { DestroyRef, inject } from '@angular/core';
import { createStore, runEffect, type Store } from '@pathrx/store';
import { persist } from '@pathrx/store/persist';
import { catchError, defer, EMPTY, interval, map, type Observable, of, switchMap } from 'rxjs';
import { loadFlights } from './load-flights';
import { type Action, reducer, type State } from './state';

const STEP_MS = 1200;

const load = (): Observable<Action> =>
  defer(loadFlights).pipe(
    map((flights): Action => ({ type: 'loaded', flights })),
    catchError((error: Error) => of<Action>({ type: 'loadFailed', problem: error.message })),
  );

export function createBoardStore(): Store<State, Action> {
  const store = createStore(reducer);
  const saved = persist(store, { key: 'pathrx-arrivals', storage: localStorage, paths: [['airport'], ['watchlist']] });

  runEffect(store, load);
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
