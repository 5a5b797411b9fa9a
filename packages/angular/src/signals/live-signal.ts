import { signal, untracked, type WritableSignal } from '@angular/core';
import { select, type Source } from '@pathrx/select';
import { early } from '@pathrx/select/extend';
import { catchError, type Observable, of } from 'rxjs';

/** A value that is read as a signal is, and kept up to date until it is stopped. */
export interface LiveSignal {
  readonly value: () => unknown;
  stop(): void;
}

/** What a signal holds in place of a value. Reading the signal throws the error. */
class Failure {
  constructor(readonly error: unknown) {}
}

function valueOf(held: unknown): unknown {
  if (held instanceof Failure) throw held.error;
  return held;
}

/** The latest value of a selection. Starting writes to no signal, so unlike `toSignal` it may be done in `computed`. */
export function latestOf(selection$: Observable<unknown>): LiveSignal {
  let held: WritableSignal<unknown> | undefined;
  const subscription = selection$.subscribe((next) => {
    // Untracked, because Angular refuses a write if the dispatch came from a template, and the value would be lost.
    if (held) untracked(() => held!.set(next));
    else held = signal(next);
  });
  held ??= signal(new Failure(noStateYet()));
  return { value: () => valueOf(held!()), stop: () => subscription.unsubscribe() };
}

function noStateYet(): Error {
  return new Error(
    "pathrx: the signal was read before selectSignal's store had emitted a state. Pass a BehaviorSubject, or start the " +
      'Observable with startWith(initialState).',
  );
}

const sharedStates = /* @__PURE__ */ new WeakMap<Source<unknown>, LiveSignal & { users: number }>();

/** The whole state. All callers share one signal, so a dispatch writes once. */
export function stateOf(store: Source<unknown>): LiveSignal {
  const shared = sharedStates.get(store) ?? { ...latestOf(statesOf(store)), users: 0 };
  sharedStates.set(store, shared);
  shared.users++;
  let last: { held: unknown } | undefined;
  return {
    value: () => (last ? valueOf(last.held) : shared.value()),
    stop() {
      if (last) return;
      last = { held: heldBy(shared) };
      shared.users--;
      if (shared.users > 0) return;
      sharedStates.delete(store);
      shared.stop();
    },
  };
}

function statesOf(store: Source<unknown>): Observable<unknown> {
  return select(store, early([])).pipe(catchError((error) => of(new Failure(error))));
}

function heldBy({ value }: LiveSignal): unknown {
  try {
    return untracked(value);
  } catch (error) {
    return new Failure(error);
  }
}
