import { describeValue, isolated } from '@pathrx/select/extend';
import { Subject } from 'rxjs';
import type { Dispatcher } from '../redux/redirect-thunk';
import type { Action } from '../redux/types';
import type { EarlySelections } from './early-selections';

const MAX_ROUNDS = 10_000;

/** An action, and the state that resulted from it. */
export interface Reduced {
  readonly action: Action;
  state: unknown;
}

/**
 * Queues reduced actions until the outermost dispatch or batch ends. So `action$` emits them in the order they were
 * reduced, even when dispatches nest, and selections are up to date before its subscribers run.
 */
export class ActionQueue {
  readonly reduced$ = new Subject<Reduced>();
  /** The actions that are still to be emitted and the callbacks of `afterWaiting`, in order. */
  waiting: (Reduced | (() => void))[] = [];
  /** How many actions have not been emitted yet. */
  size = 0;
  isHeld = false;

  constructor(private readonly early: EarlySelections) {}

  add(reduced: Reduced): void {
    this.waiting.push(reduced);
    this.size++;
  }

  /** Runs `work`, and then emits the queued actions. In a nested call, the outermost call emits them. */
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
   * Wraps `dispatch` in `hold`, without a closure for each call ("enhancer" benchmark). A thunk does not hold the
   * queue, so effects receive each of its actions before the thunk continues.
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

  /** Runs `work` once the actions that are queued now have been emitted. */
  afterWaiting(work: () => void): void {
    this.waiting.push(work);
    if (this.size === 0) this.flush();
  }

  /** Emits the queued actions, unless a dispatch or batch is holding the queue. */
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
          this.early.update();
          this.reduced$.next(entry);
        }
      }
    }
  });
}

function endlessLoopError(last: Reduced | undefined): Error {
  return new Error(
    `pathrx: subscribers kept dispatching for 10,000 rounds. The last action was ${describeValue(last?.action.type)}. ` +
      'Look for an effect or a subscriber of action$ that reacts to its own action.',
  );
}
