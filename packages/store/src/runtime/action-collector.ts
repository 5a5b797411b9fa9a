import { isPlainObject } from '@pathrx/select/extend';
import type { Dispatcher } from '../redux/redirect-thunk';
import type { Action, ReduxStore } from '../redux/types';
import type { ActionQueue, Reduced } from './action-queue';
import { isLocked, withoutReplays } from './replays';

/**
 * Fills the action queue of a store that Redux created. Actions are recorded at the reducer, because every action
 * reaches it, whoever dispatched. An action is emitted when this `dispatch` returns. Middleware that comes after
 * `pathrx()` bypasses this `dispatch`. Its actions are emitted after the store's listeners have run, or in a microtask
 * if an enhancer delays the listeners.
 */
export class ActionCollector {
  readonly dispatch: Dispatcher;
  /** Whether `onReduced` was called for the store's latest action. Only `without-enhancer/` reads this. */
  doesReducerReport = false;
  /** The latest action in the queue, until its state has been read from the store. */
  private awaitingState: Reduced | undefined = undefined;
  /** The action being dispatched, until it reaches the reducer. An enhancer such as undo may never pass it on. */
  private dispatching: { action: Action; before: unknown } | undefined = undefined;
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
    this.dispatching = undefined;
    if (this.actions.reduced$.observed) this.replayFilter.enqueueIfNew({ action, state });
  }

  private readonly dispatchWhileHeld: Dispatcher = (...args) => {
    const action = args[0];
    const store = this.store as { dispatch: Dispatcher };
    if (!this.actions.reduced$.observed || !isPlainObject(action)) return store.dispatch(...args);
    // In a nested dispatch, from a listener or middleware, the current state is the outer action's result.
    this.readFinalState();
    this.dispatching = { action: action as Action, before: this.store.getState() };
    try {
      return store.dispatch(...args);
    } finally {
      this.readFinalState();
    }
  };

  /** Adds a listener, and moves the collector's listener after it, so that selections update before effects run. */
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
    if (this.dispatching && !isLocked(this.store)) this.enqueueUnreduced(this.dispatching.action);
    this.flush();
  };

  private readonly flush = (): void => {
    this.readFinalState();
    this.actions.flush();
  };

  /** Reads an action's resulting state from the store, because an outer reducer may have changed pathrx's result. */
  readFinalState(): void {
    const { dispatching } = this;
    if (dispatching && !Object.is(dispatching.before, this.store.getState())) this.enqueueUnreduced(dispatching.action);
    if (this.awaitingState) this.awaitingState.state = this.store.getState();
    this.dispatching = undefined;
    this.awaitingState = undefined;
  }

  /** For an action that the store handled without a call of `onReduced`. */
  private enqueueUnreduced(action: Action): void {
    this.doesReducerReport = false;
    this.dispatching = undefined;
    this.enqueue({ action, state: this.store.getState() });
  }

  private enqueue(reduced: Reduced): void {
    const { actions } = this;
    // An enhancer may delay the listeners for a whole frame, as Redux Toolkit's autoBatchEnhancer does.
    if (!actions.isHeld && actions.size === 0) void Promise.resolve().then(this.flush);
    actions.add(reduced);
    this.awaitingState = reduced;
  }
}
