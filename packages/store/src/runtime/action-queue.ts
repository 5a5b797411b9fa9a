import { describeValue, isolated } from '@pathrx/select/extend';
import { Subject } from 'rxjs';
import type { Dispatcher } from '../redux/redirect-thunk';
import type { Action } from '../redux/types';

const MAX_ROUNDS = 10_000;

/** An action, and the state that it made. */
export interface Reduced {
  readonly action: Action;
  state: unknown;
}

/**
 * Holds reduced actions until the outermost dispatch or batch ends. So `action$` has them in the order they were
 * reduced, however dispatches nest, and its subscribers find the selections already up to date.
 */
export class ActionQueue {
  readonly reduced$ = new Subject<Reduced>();
  /** What is still to be emitted, and between that the work given to `afterWaiting`. */
  waiting: (Reduced | (() => void))[] = [];
  /** How many actions have not been emitted yet. */
  size = 0;
  isHeld = false;

  add(reduced: Reduced): void {
    this.waiting.push(reduced);
    this.size++;
  }

  /** Runs `work`, and then emits what is waiting, unless an outer call will. */
  hold<R>(work: () => R): R;
  hold<T, R>(work: (value: T) => R, value: T): R;
  hold(work: (value: unknown) => unknown, value?: unknown): unknown {
    if (this.isHeld) return work(value);
    this.isHeld = true;
    try {
      return work(value);
    } finally {
      this.release();
    }
  }

  /**
   * The same `dispatch`, which holds the queue as `hold` does, without a closure for each call ("enhancer" benchmark). A
   * thunk is not held, so that effects receive each of its actions before it goes on.
   */
  holding(dispatch: Dispatcher): Dispatcher {
    return (...args) => {
      if (this.isHeld || typeof args[0] === 'function') return dispatch(...args);
      this.isHeld = true;
      try {
        return dispatch(...args);
      } finally {
        this.release();
      }
    };
  }

  /** Runs `work` once the actions that are waiting now have been emitted. */
  afterWaiting(work: () => void): void {
    this.waiting.push(work);
    if (this.size === 0) this.flush();
  }

  /** Emits what is waiting, unless that is being held. */
  flush(): void {
    if (!this.isHeld) this.hold(() => {});
  }

  private release(): void {
    try {
      if (this.waiting.length > 0) this.emit();
    } finally {
      this.isHeld = false;
      this.size = 0;
    }
  }

  private readonly emit = isolated(() => {
    for (let round = 0; this.waiting.length > 0; round++) {
      const entries = this.waiting;
      this.waiting = [];
      if (round > MAX_ROUNDS) throw endlessLoopError(entries.find((entry) => typeof entry !== 'function'));
      for (const entry of entries) {
        if (typeof entry === 'function') {
          entry();
        } else {
          this.size--;
          this.reduced$.next(entry);
        }
      }
    }
  });
}

function endlessLoopError(last: Reduced | undefined): Error {
  return new Error(
    `pathrx: subscribers kept dispatching for 10,000 rounds, each in answer to the last action, now ${describeValue(last?.action.type)}. ` +
      'Look for an effect or a subscriber of action$ that answers its own action.',
  );
}
