import { type Comparator, select, type Select, type Selector } from '@pathrx/select';
import { isolated, selectStrategy } from '@pathrx/select/extend';
import { AsyncSubject, Observable } from 'rxjs';
import { observableKey } from './redux/observable-key';
import { outerDispatchOf } from './redux/outer-dispatch';
import type { Action, AnyAction, Dispatch, ReduxStore, UnknownAction } from './redux/types';
import { EARLY } from './runtime/early-selections';
import { RUNTIME, type Runtime } from './runtime/runtime';

/** What pathrx adds to a Redux store. */
export interface StoreAdditions<S, A extends Action = UnknownAction> {
  /**
   * Returns an observable of part of the state. It emits the current value at once, and then each new value.
   * @example store.select(['users', id, 'name']).subscribe(console.log);
   */
  select: Select<S>;
  /** Emits the whole state on subscription, and after each change. */
  readonly state$: Observable<S>;
  /** Emits each action after it was reduced, in the order in which the actions were reduced. */
  readonly action$: Observable<A>;
  /**
   * Runs `work`. Its dispatches are reduced at once, but listeners and selections are notified once, at the end.
   * @example store.batch(() => rows.forEach((row) => store.dispatch({ type: 'add', row })));
   */
  batch<T>(work: () => T): T;
  /** Completes `state$`, `action$` and every selection. */
  destroy(): void;
}

/** A Redux store with observable selections. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as in Redux, a bare `Store` takes any store
export interface Store<S = any, A extends Action = UnknownAction, StateExt = unknown>
  extends ReduxStore<S, A, StateExt>, StoreAdditions<S & StateExt, A> {
  /** Reduces an action, and then calls the listeners. */
  // An action whose type is an interface, as NgRx's are, is an `AnyAction` but no `UnknownAction`. An action creator is
  // one too, and `call` keeps that out.
  dispatch: Dispatch<A | (UnknownAction extends A ? AnyAction & { call?: never } : never)>;
}

/** Adds `StoreAdditions` to a store that has all its enhancers, so that selections see what its `getState` returns. */
export function extendStore(inner: ReduxStore<unknown, Action>, runtime: Runtime): Store<unknown, Action> {
  const { actions, batching } = runtime;
  const subscribe = (listener: () => void): (() => void) => batching.subscribe(inner, listener);
  const destroyed$ = new AsyncSubject<void>();
  /** Completes after `destroyed$`, once the actions that were still queued have been emitted. */
  const actionsEnded$ = new AsyncSubject<never>();

  // The source of all this store's selections. It emits no state: on each signal, the subscription index
  // (engine/connection.ts in @pathrx/select) calls `getState`.
  const changeSignal = Object.assign(
    new Observable<void>((subscriber) => {
      subscriber.add(subscribe(() => subscriber.next()));
      destroyed$.subscribe(subscriber);
    }),
    { getState: inner.getState, [EARLY]: runtime.early.updates },
  );

  const action$ = new Observable<Action>((subscriber) => {
    subscriber.add(actions.reduced$.subscribe(({ action }) => subscriber.next(action)));
    actionsEnded$.subscribe(subscriber);
  });

  function destroy(): void {
    destroyed$.next();
    destroyed$.complete();
    actions.afterWaiting(() => actionsEnded$.complete());
  }

  const selectState = (selector?: Selector, comparator?: Comparator<unknown>): Observable<unknown> =>
    select<unknown>(changeSignal, selector!, comparator);
  const state$ = Object.assign(selectState(), { [selectStrategy]: selectState });

  return {
    ...inner,
    dispatch: isolated(outerDispatchOf(inner)),
    subscribe,
    select: selectState,
    state$,
    action$,
    batch: <T>(work: () => T): T => batching.batch(inner, work),
    destroy,
    [RUNTIME]: runtime,
    [selectStrategy]: selectState,
    [observableKey()]: () => state$,
  } as Store<unknown, Action>;
}
