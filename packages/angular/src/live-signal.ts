import { signal, untracked, type WritableSignal } from '@angular/core';
import type { Store } from '@pathrx/store';
import type { Observable } from 'rxjs';

/** A value that is read as a signal is, and kept up to date until it is stopped. */
export interface LiveSignal {
  readonly value: () => unknown;
  stop(): void;
}

/** The latest value of a selection. Starting writes to no signal, so unlike `toSignal` it may be done in `computed`. */
export function latestOf(selection$: Observable<unknown>): LiveSignal {
  let value: WritableSignal<unknown> | undefined;
  const subscription = selection$.subscribe((next) => {
    // Untracked, because Angular refuses a write if the dispatch came from a template, and the value would be lost.
    if (value) untracked(() => value!.set(next));
    else value = signal(next);
  });
  return { value: value!, stop: () => subscription.unsubscribe() };
}

const sharedStates = /* @__PURE__ */ new WeakMap<Store, LiveSignal & { users: number }>();

/** The whole state. All callers share one signal, so a dispatch writes once. */
export function stateOf(store: Store): LiveSignal {
  const shared = sharedStates.get(store) ?? { ...latestOf(store.state$), users: 0 };
  sharedStates.set(store, shared);
  shared.users++;
  let last: { state: unknown } | undefined;
  return {
    value: () => (last ? last.state : shared.value()),
    stop() {
      if (last) return;
      last = { state: untracked(shared.value) };
      shared.users--;
      if (shared.users > 0) return;
      sharedStates.delete(store);
      shared.stop();
    },
  };
}
