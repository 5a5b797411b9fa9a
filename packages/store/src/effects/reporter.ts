import type { ActionQueue, Reduced } from '../runtime/action-queue';

interface Reporter {
  report(error: unknown): void;
  /** Whether an action came from `onError`. Restarting a broken effect for it would never end. */
  isFromOnError(reduced: Reduced): boolean;
}

/** Calls `onError`, and remembers what that dispatches. */
export function createReporter(actions: ActionQueue, onError: (error: unknown) => void): Reporter {
  const fromOnError = new WeakSet<object>();
  return {
    isFromOnError: (reduced) => fromOnError.has(reduced),
    report(error) {
      actions.hold(() => {
        const waitingBefore = actions.waiting.length;
        try {
          onError(error);
        } finally {
          for (const entry of actions.waiting.slice(waitingBefore)) fromOnError.add(entry);
        }
      });
    },
  };
}
