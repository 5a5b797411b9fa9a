import type { ActionQueue, Reduced } from '../runtime/action-queue';

interface Reporter {
  report(error: unknown): void;
  /** Whether `onError` dispatched this action. Restarting a failing effect for it would loop for ever. */
  isFromOnError(reduced: Reduced): boolean;
}

/** Calls `onError`, and remembers the actions that it dispatches. */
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
