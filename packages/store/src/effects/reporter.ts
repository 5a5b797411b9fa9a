import type { Subscription } from 'rxjs';
import type { QueuedActions } from '../action-queue';
import type { Action } from '../redux/types';

interface Reporter {
  report(error: unknown): void;
  /** Whether the action being emitted came from `onError`. Restarting a broken effect for it would never end. */
  isEcho(): boolean;
}

/** Calls `onError`, and remembers what that dispatches. It must be made before the effect subscribes to `action$`. */
export function createReporter(
  action$: QueuedActions,
  onError: (error: unknown) => void,
  lifetime: Subscription,
): Reporter {
  const { queue } = action$;
  const echoes: (Action | undefined)[] = [];
  let reporting = 0;
  let isQueuedEcho = false;

  lifetime.add(
    action$.subscribe((action) => {
      isQueuedEcho = echoes[0] === action;
      if (isQueuedEcho) echoes.shift();
    }),
  );

  return {
    // Outside a dispatch, its actions are emitted while `onError` runs. Inside one, they wait in the queue.
    isEcho: () => reporting > 0 || isQueuedEcho,
    report(error) {
      const waitingBefore = queue.length;
      reporting++;
      try {
        onError(error);
      } finally {
        reporting--;
        echoes.push(...queue.slice(waitingBefore));
      }
    },
  };
}
