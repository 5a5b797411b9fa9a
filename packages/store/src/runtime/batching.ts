import { assertFunction, isolated } from '@pathrx/select/extend';
import type { Action, ReduxStore } from '../redux/types';
import type { ActionQueue } from './action-queue';
import type { EarlySelections } from './early-selections';

/** A store's `batch`, and a `subscribe` whose listeners are not called until the batch ends. */
export class Batching {
  /** The outermost batch that is running, with the state from before it began. */
  running: { readonly stateBefore: unknown } | undefined = undefined;
  private readonly postponed = new Set<() => void>();

  constructor(
    private readonly actions: ActionQueue,
    private readonly early: EarlySelections,
  ) {}

  subscribe(store: ReduxStore<unknown, Action>, listener: () => void): () => void {
    assertFunction(listener, 'the listener');
    const notify = (): void => {
      if (this.running) return void this.postponed.add(notify);
      this.early.update();
      listener();
    };
    const unsubscribe = store.subscribe(notify);
    return () => {
      unsubscribe();
      this.postponed.delete(notify);
    };
  }

  batch<T>(store: ReduxStore<unknown, Action>, work: () => T): T {
    assertFunction(work, 'the batch');
    if (this.running) return work();
    return this.actions.hold(() => {
      this.running = { stateBefore: store.getState() };
      try {
        return work();
      } finally {
        this.running = undefined;
        this.notifyPostponed();
      }
    });
  }

  private readonly notifyPostponed = isolated(() => {
    for (const notify of this.postponed) {
      this.postponed.delete(notify);
      notify();
    }
  });
}
