import { isPlainObject } from '@pathrx/select/extend';
import type { Dispatcher } from '../redux/redirect-thunk';
import type { Action, ReduxStore } from '../redux/types';
import type { ActionQueue, Reduced } from './action-queue';
import { isLocked, withoutReplays } from './replays';

/**
 * Fills the action queue of a store that Redux created. Actions are noted at the reducer, which all of them reach,
 * whoever dispatched them. They are emitted when `dispatch` returns, or else after the store's listeners: middleware
 * that comes after `pathrx()` has a `dispatch` of its own.
 */
export class ActionCollector {
  /** Whether `onReduced` was called for the store's latest action. */
  isAtReducer = false;
  /** The latest action in the queue, until its state has been read from the store. */
  private unsettled: Reduced | undefined = undefined;
  /** The action in `dispatch`, until it reaches the reducer. An enhancer may handle it alone, as undo does. */
  private underWay: { action: Action; before: unknown } | undefined = undefined;
  private readonly reductions: { add(reduced: Reduced): void; stop(): void };
  private stopListening: (() => void) | undefined;

  constructor(
    private readonly store: ReduxStore<unknown, Action>,
    private readonly actions: ActionQueue,
  ) {
    this.reductions = withoutReplays(store, (reduced: Reduced) => this.enqueue(reduced));
    this.stopListening = store.subscribe(this.afterListeners);
  }

  onReduced(action: Action, state: unknown): void {
    this.isAtReducer = true;
    this.underWay = undefined;
    if (this.actions.reduced$.observed) this.reductions.add({ action, state });
  }

  readonly dispatch: Dispatcher = (action, ...extra) => {
    // A thunk is not held, so that effects receive each of its actions before it goes on.
    if (!this.actions.reduced$.observed || !isPlainObject(action))
      return this.store.dispatch(action as Action, ...extra);
    return this.actions.hold(() => {
      // In a dispatch from a listener or from middleware, the state is as far as the outer action has brought it.
      this.settle();
      this.underWay = { action: action as Action, before: this.store.getState() };
      try {
        return this.store.dispatch(action as Action, ...extra);
      } finally {
        this.settle();
      }
    });
  };

  /** Adds a listener, and moves the collector's own behind it, so that effects find the selections up to date. */
  readonly subscribe = (listener: () => void): (() => void) => {
    const unsubscribe = this.store.subscribe(listener);
    if (this.stopListening) {
      this.stopListening();
      this.stopListening = this.store.subscribe(this.afterListeners);
    }
    return unsubscribe;
  };

  stop(): void {
    this.reductions.stop();
    this.stopListening?.();
    this.stopListening = undefined;
  }

  private readonly afterListeners = (): void => {
    if (this.underWay && !isLocked(this.store)) this.enqueueUnreduced(this.underWay.action);
    this.flush();
  };

  private readonly flush = (): void => {
    this.settle();
    this.actions.flush();
  };

  /** Another reducer may wrap ours and add to its result, so the store has the last word on an action's state. */
  settle(): void {
    const { underWay } = this;
    if (underWay && !Object.is(underWay.before, this.store.getState())) this.enqueueUnreduced(underWay.action);
    if (this.unsettled) this.unsettled.state = this.store.getState();
    this.underWay = undefined;
    this.unsettled = undefined;
  }

  /** For an action that the store took without a call of `onReduced`. */
  private enqueueUnreduced(action: Action): void {
    this.isAtReducer = false;
    this.underWay = undefined;
    this.enqueue({ action, state: this.store.getState() });
  }

  private enqueue(reduced: Reduced): void {
    const { actions } = this;
    // An enhancer may put off the listeners for a whole frame, as Redux Toolkit's autoBatchEnhancer does.
    if (!actions.isHeld && actions.size === 0) void Promise.resolve().then(this.flush);
    actions.add(reduced);
    this.unsettled = reduced;
  }
}
