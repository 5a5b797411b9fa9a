import { type Comparator, select, type Select, type Selector } from '@pathrx/select';
import { assertFunction, isolated, selectStrategy } from '@pathrx/select/extend';
import { AsyncSubject, Observable } from 'rxjs';
import type { ActionQueue } from './action-queue';
import { observableKey } from './redux/observable-key';
import type { Action, ReduxStore, UnknownAction } from './redux/types';

/** What pathrx adds to a Redux store. */
export interface StoreAdditions<S, A extends Action = UnknownAction> {
  /**
   * Observes part of the state: its current value at once, and then each change.
   * @example store.select(['users', id, 'name']).subscribe(console.log);
   */
  select: Select<S>;
  /** The whole state, now and at each change. */
  readonly state$: Observable<S>;
  /** Each action, after it was reduced and in that order. */
  readonly action$: Observable<A>;
  /**
   * Runs `work`. Its dispatches are reduced at once, but listeners and selections hear once, at the end.
   * @example store.batch(() => rows.forEach((row) => store.dispatch({ type: 'add', row })));
   */
  batch<T>(work: () => T): T;
  /** Completes `state$`, `action$` and every selection. */
  destroy(): void;
}

/** A Redux store with observable selections. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in Redux, a bare `Store` takes any store
export interface Store<S = any, A extends Action = UnknownAction, StateExt = unknown>
  extends ReduxStore<S, A, StateExt>, StoreAdditions<S & StateExt, A> {}

/** Puts the additions on top of a finished store, so that they see the state as its enhancers present it. */
export function extendStore(
  inner: ReduxStore<unknown, Action>,
  { subject, queue, hold }: ActionQueue,
): Store<unknown, Action> {
  const postponed = new Set<() => void>();
  const destroyed$ = new AsyncSubject<void>();
  let batches = 0;

  function subscribe(listener: () => void): () => void {
    assertFunction(listener, 'the listener');
    const hear = (): void => {
      if (batches > 0) postponed.add(hear);
      else listener();
    };
    const unsubscribe = inner.subscribe(hear);
    return () => {
      unsubscribe();
      postponed.delete(hear);
    };
  }

  function batch<T>(work: () => T): T {
    assertFunction(work, 'the batch');
    return hold(() => {
      try {
        batches++;
        return work();
      } finally {
        batches--;
        if (batches === 0) tellPostponed();
      }
    });
  }

  const tellPostponed = isolated(() => {
    for (const hear of postponed) {
      postponed.delete(hear);
      hear();
    }
  });

  // The one source of all this store's selections. It only signals: the index asks `getState` for the state.
  const feed = Object.assign(
    new Observable<void>((subscriber) => {
      subscriber.add(subscribe(() => subscriber.next()));
      destroyed$.subscribe(subscriber);
    }),
    { getState: inner.getState },
  );

  function destroy(): void {
    destroyed$.next();
    destroyed$.complete();
    hold(() => queue.push(undefined));
  }

  const selectState = (selector?: Selector, comparator?: Comparator<unknown>): Observable<unknown> =>
    select<unknown>(feed, selector!, comparator);
  const state$ = Object.assign(selectState(), { [selectStrategy]: selectState });

  return {
    ...inner,
    dispatch: isolated(inner.dispatch),
    subscribe,
    select: selectState,
    state$,
    action$: Object.assign(subject.asObservable(), { queue }),
    batch,
    destroy,
    [selectStrategy]: selectState,
    [observableKey()]: () => state$,
  } as Store<unknown, Action>;
}
