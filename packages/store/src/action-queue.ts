import { describeValue, isolated } from '@pathrx/select/extend';
import { type Observable, Subject } from 'rxjs';
import type { Action } from './redux/types';

const MAX_ROUNDS = 10_000;

/**
 * Holds reduced actions until the outermost dispatch or batch ends. So `action$` has them in the order they were
 * reduced, however dispatches nest, and its subscribers find the selections already up to date.
 */
export interface ActionQueue {
  readonly subject: Subject<Action>;
  /** What the subject has yet to emit. `undefined` completes it. */
  readonly queue: (Action | undefined)[];
  /** Runs `work`, and then emits what is queued, unless an outer call will. */
  hold<T>(work: () => T): T;
}

/** A root store's `action$`, which lets effects see what is on its way. */
export type QueuedActions = Observable<Action> & Pick<ActionQueue, 'queue'>;

export function createActionQueue(): ActionQueue {
  const subject = new Subject<Action>();
  const queue: ActionQueue['queue'] = [];
  let isHeld = false;

  function emit(): void {
    try {
      for (let round = 0; queue.length; round++) {
        const actions = queue.splice(0);
        if (round > MAX_ROUNDS)
          throw new Error(
            `pathrx: subscribers kept dispatching for 10,000 rounds, each in answer to the last action, now ${describeValue(actions[0]?.type)}. ` +
              'Look for an effect or a subscriber of action$ that answers its own action.',
          );
        for (const action of actions) {
          if (action) subject.next(action);
          else subject.complete();
        }
      }
    } finally {
      isHeld = false;
    }
  }

  const emitIsolated = isolated(emit);

  function hold<T>(work: () => T): T {
    if (isHeld) return work();
    isHeld = true;
    try {
      return work();
    } finally {
      if (queue.length > 0) emitIsolated();
      else isHeld = false;
    }
  }

  return { subject, queue, hold };
}
