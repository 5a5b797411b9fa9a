import { isPlainObject } from '@pathrx/select/extend';
import { type Dispatcher, redirectThunk, type Thunk } from '../redux/redirect-thunk';
import type { Action, ReduxStore } from '../redux/types';
import { ActionCollector } from '../runtime/action-collector';
import type { Reduced } from '../runtime/action-queue';
import type { Runtime } from '../runtime/runtime';
import type { RegisteredStore } from './store-registry';
import { mustRunOnOriginal } from './rtk-query-thunks';

/**
 * Fills the action queue of a store without the enhancer. Once `withPaths` has reported an action, `collector` takes
 * over, as with the enhancer. Until then, only the actions that pass through this `dispatch` can be recorded.
 */
export class FallbackCollector implements RegisteredStore {
  readonly collector: ActionCollector;
  /** The actions that were queued before being dispatched, and whose dispatch has not returned. */
  private readonly inFlight = new Set<Reduced>();
  /** The latest of them, until its state has been read from the store. */
  private awaitingState: Reduced | undefined = undefined;

  constructor(
    readonly store: ReduxStore<unknown, Action>,
    readonly runtime: Runtime,
  ) {
    this.collector = new ActionCollector(store, runtime.actions);
  }

  isInterested(): boolean {
    const { actions, features, reductionListeners } = this.runtime;
    return !this.collector.doesReducerReport || actions.reduced$.observed || !!features || reductionListeners.size > 0;
  }

  onReduced(action: Action, state: unknown): void {
    for (const queued of this.inFlight) this.unqueue(queued);
    this.collector.onReduced(action, state);
  }

  readonly dispatch: Dispatcher = (action, ...extra) => {
    if (this.collector.doesReducerReport) return this.collector.dispatch(action, ...extra);
    const forward = (value: unknown): unknown => this.store.dispatch(value as Action, ...extra);
    if (isPlainObject(action)) return this.runtime.actions.hold(() => this.queueAndDispatch(action as Action, forward));
    if (typeof action !== 'function' || mustRunOnOriginal(action as Thunk, this.store)) return forward(action);
    return forward(redirectThunk(action as Thunk, this.dispatch));
  };

  private queueAndDispatch(action: Action, forward: (action: Action) => unknown): unknown {
    this.readFinalState();
    const before = this.store.getState();
    const queued: Reduced = { action, state: before };
    this.runtime.actions.add(queued);
    this.inFlight.add(queued);
    this.awaitingState = queued;
    try {
      return forward(action);
    } catch (error) {
      // If the state changed, it was a listener that threw, and the action was reduced.
      if (Object.is(this.store.getState(), before)) this.unqueue(queued);
      throw error;
    } finally {
      this.inFlight.delete(queued);
      this.readFinalState();
    }
  }

  private readFinalState(): void {
    if (this.awaitingState) this.awaitingState.state = this.store.getState();
    this.awaitingState = undefined;
    this.collector.readFinalState();
  }

  private unqueue(queued: Reduced): void {
    if (!this.inFlight.delete(queued)) return;
    const { actions } = this.runtime;
    actions.waiting = actions.waiting.filter((entry) => entry !== queued);
    actions.size--;
  }
}
