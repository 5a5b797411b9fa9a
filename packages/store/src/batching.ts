import { assertFunction, isolated } from '@pathrx/select/extend';
import type { ActionQueue } from './action-queue';
import type { Action, ReduxStore } from './redux/types';

/** A store's `batch`, and a `subscribe` whose listeners wait for the end of it. */
export interface Batching {
  batch<T>(work: () => T): T;
  subscribe(listener: () => void): () => void;
  /** The outermost batch that is running, with the state that listeners were last told of. */
  running: { readonly stateBefore: unknown } | undefined;
}

export function createBatching(store: ReduxStore<unknown, Action>, actions: ActionQueue): Batching {
  const postponed = new Set<() => void>();
  const batching: Batching = { batch, subscribe, running: undefined };

  const tellPostponed = isolated(() => {
    for (const hear of postponed) {
      postponed.delete(hear);
      hear();
    }
  });

  function subscribe(listener: () => void): () => void {
    assertFunction(listener, 'the listener');
    const hear = (): void => {
      if (batching.running) postponed.add(hear);
      else listener();
    };
    const unsubscribe = store.subscribe(hear);
    return () => {
      unsubscribe();
      postponed.delete(hear);
    };
  }

  function batch<T>(work: () => T): T {
    assertFunction(work, 'the batch');
    if (batching.running) return work();
    return actions.hold(() => {
      batching.running = { stateBefore: store.getState() };
      try {
        return work();
      } finally {
        batching.running = undefined;
        tellPostponed();
      }
    });
  }

  return batching;
}
