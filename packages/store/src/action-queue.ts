import { type Observable, Subject } from 'rxjs';
import type { Action } from './redux-types';

const MAX_ROUNDS = 10_000;

/**
 * Holds reduced actions until the outermost dispatch or batch ends. So `action$` has them in the order they were
 * reduced, however dispatches nest, and its subscribers find the selections already up to date.
 */
export interface ActionQueue {
  readonly action$: Observable<Action>;
  /** Queues an action. Only call it between `hold` and `release`. */
  push(action: Action): void;
  /** Takes back an action that turned out not to be reduced. */
  retract(action: Action): void;
  hold(): void;
  release(): void;
  /** Completes `action$`, after the actions that are waiting. */
  end(): void;
}

export function createActionQueue(): ActionQueue {
  const subject = new Subject<Action>();
  let waiting: Action[] = [];
  let holds = 0;
  let isEnding = false;

  function release(): void {
    try {
      for (let round = 0; holds === 1 && waiting.length; round++) {
        const actions = waiting;
        waiting = [];
        if (round > MAX_ROUNDS)
          throw new Error(
            'pathrx: action$ subscribers kept dispatching for 10,000 rounds. Skip the actions they cause.',
          );
        for (const action of actions) subject.next(action);
      }
    } finally {
      if (!--holds && isEnding) subject.complete();
    }
  }

  return {
    action$: subject.asObservable(),
    push(action) {
      if (subject.observed) waiting.push(action);
    },
    retract(action) {
      const position = waiting.lastIndexOf(action);
      if (position >= 0) waiting.splice(position, 1);
    },
    hold() {
      holds++;
    },
    release,
    end() {
      isEnding = true;
      if (!holds) subject.complete();
    },
  };
}
