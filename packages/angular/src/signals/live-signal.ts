import { signal, untracked, type WritableSignal } from '@angular/core';
import { select, type Source } from '@pathrx/select';
import { early } from '@pathrx/select/extend';
import { catchError, type Observable, of } from 'rxjs';

/** A value that is read as a signal is, and kept up to date until it is stopped. */
export interface LiveSignal {
  readonly value: () => unknown;
  stop(): void;
}

/** What a signal holds in place of a value, before an Observable has emitted or after it has failed. */
class Failure {
  constructor(readonly error: unknown) {}
}

/** The latest value of a selection. Starting writes to no signal, so unlike `toSignal` it may be done in `computed`. */
function latestOf(selection$: Observable<unknown>): LiveSignal {
  let value: WritableSignal<unknown> | undefined;
  const subscription = selection$.subscribe((next) => {
    // Untracked, because Angular refuses a write if the dispatch came from a template, and the value would be lost.
    if (value) untracked(() => value!.set(next));
    else value = signal(next);
  });
  value ??= signal(new Failure(noStateYet()));
  return { value, stop: () => subscription.unsubscribe() };
}

function noStateYet(): Error {
  return new Error(
    "pathrx: the signal was read before selectSignal's store had emitted a state. Pass a BehaviorSubject, or start the " +
      'Observable with startWith(initialState).',
  );
}

/** Throws a `Failure` when it is read. A store always has a state, so its reads skip that (the "angular" benchmark). */
function throwingFailures(store: Source<unknown>, live: LiveSignal): LiveSignal {
  if ('getState' in store) return live;
  function value(): unknown {
    const held = live.value();
    if (held instanceof Failure) throw held.error;
    return held;
  }
  return { value, stop: live.stop };
}

/** The latest value of a selection from `store`. */
export function selectionOf(store: Source<unknown>, selection$: Observable<unknown>): LiveSignal {
  return throwingFailures(store, latestOf(selection$));
}

const sharedStates = /* @__PURE__ */ new WeakMap<Source<unknown>, LiveSignal & { users: number }>();

/** The whole state. All callers share one signal, so a dispatch writes once. */
export function stateOf(store: Source<unknown>): LiveSignal {
  const shared = sharedStates.get(store) ?? { ...latestOf(statesOf(store)), users: 0 };
  sharedStates.set(store, shared);
  shared.users++;
  let last: { state: unknown } | undefined;
  return throwingFailures(store, {
    value: () => (last ? last.state : shared.value()),
    stop() {
      if (last) return;
      last = { state: untracked(shared.value) };
      shared.users--;
      if (shared.users > 0) return;
      sharedStates.delete(store);
      shared.stop();
    },
  });
}

function statesOf(store: Source<unknown>): Observable<unknown> {
  const state$ = select(store, early([]));
  return 'getState' in store ? state$ : state$.pipe(catchError((error) => of(new Failure(error))));
}
