import { isPlainObject } from '@pathrx/select/extend';
import type { Dispatcher } from '../redux/redirect-thunk';
import type { Action, ReduxStore } from '../redux/types';
import type { ActionQueue, Reduced } from './action-queue';
import { isLocked, withoutReplays } from './replays';

/**
 * Fills the action queue of a store that Redux created. Actions are noted at the reducer, which all of them reach,
 * whoever dispatched them. An action is emitted when this `dispatch` returns. One that middleware after `pathrx()` has
 * dispatched is emitted after the store's listeners, or in a microtask if an enhancer puts those off.
 */
export class ActionCollector {
  readonly dispatch: Dispatcher;
  /** Whether `onReduced` was called for the store's latest action. Only `without-enhancer/` has to ask. */
  doesReducerReport = false;
  /** The latest action in the queue, until its state has been read from the store. */
  private awaitingState: Reduced | undefined = undefined;
  /** The action in `dispatch`, until it reaches the reducer. An enhancer may handle it alone, as undo does. */
  private underWay: { action: Action; before: unknown } | undefined = undefined;
  private readonly replayFilter: { enqueueIfNew(reduced: Reduced): void; stop(): void };
  private stopListening: (() => void) | undefined;

  constructor(
    private readonly store: ReduxStore<unknown, Action>,
    private readonly actions: ActionQueue,
  ) {
    this.dispatch = actions.holding(this.dispatchWhileHeld);
    this.replayFilter = withoutReplays(store, (reduced: Reduced) => this.enqueue(reduced));
    this.stopListening = store.subscribe(this.afterListeners);
  }

  onReduced(action: Action, state: unknown): void {
    this.doesReducerReport = true;
    this.underWay = undefined;
    if (this.actions.reduced$.observed) this.replayFilter.enqueueIfNew({ action, state });
  }

  private readonly dispatchWhileHeld: Dispatcher = (...args) => {
    const action = args[0];
    const store = this.store as { dispatch: Dispatcher };
    if (!this.actions.reduced$.observed || !isPlainObject(action)) return store.dispatch(...args);
    // In a dispatch from a listener or from middleware, the state is as far as the outer action has brought it.
    this.readFinalState();
    this.underWay = { action: action as Action, before: this.store.getState() };
    try {
      return store.dispatch(...args);
    } finally {
      this.readFinalState();
    }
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
    this.replayFilter.stop();
    this.stopListening?.();
    this.stopListening = undefined;
  }

  private readonly afterListeners = (): void => {
    if (this.underWay && !isLocked(this.store)) this.enqueueUnreduced(this.underWay.action);
    this.flush();
  };

  private readonly flush = (): void => {
    this.readFinalState();
    this.actions.flush();
  };

  /** Another reducer may wrap ours and add to its result, so the store has the last word on an action's state. */
  readFinalState(): void {
    const { underWay } = this;
    if (underWay && !Object.is(underWay.before, this.store.getState())) this.enqueueUnreduced(underWay.action);
    if (this.awaitingState) this.awaitingState.state = this.store.getState();
    this.underWay = undefined;
    this.awaitingState = undefined;
  }

  /** For an action that the store took without a call of `onReduced`. */
  private enqueueUnreduced(action: Action): void {
    this.doesReducerReport = false;
    this.underWay = undefined;
    this.enqueue({ action, state: this.store.getState() });
  }

  private enqueue(reduced: Reduced): void {
    const { actions } = this;
    // An enhancer may put off the listeners for a whole frame, as Redux Toolkit's autoBatchEnhancer does.
    if (!actions.isHeld && actions.size === 0) void Promise.resolve().then(this.flush);
    actions.add(reduced);
    this.awaitingState = reduced;
  }
}
