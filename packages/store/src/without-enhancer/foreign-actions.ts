import { isPlainObject } from '@pathrx/select/extend';
import { type Dispatcher, redirectThunk, type Thunk } from '../redux/redirect-thunk';
import type { Action, ReduxStore } from '../redux/types';
import { ActionCollector } from '../runtime/action-collector';
import type { Reduced } from '../runtime/action-queue';
import type { Runtime } from '../runtime/runtime';
import type { Follower } from './followers';
import { isLeftToOriginal } from './rtk-query-thunks';

/**
 * Fills the action queue of a store without the enhancer. Once `withPaths` has reported an action, the collector does
 * that, as for the enhancer. Until then only the actions that go in through this `dispatch` can be noted.
 */
export class ForeignActions implements Follower {
  readonly collector: ActionCollector;
  /** The actions that were noted on their way in, and whose dispatch has not returned. */
  private readonly goingIn = new Set<Reduced>();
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
    for (const noted of this.goingIn) this.takeBack(noted);
    this.collector.onReduced(action, state);
  }

  readonly dispatch: Dispatcher = (action, ...extra) => {
    if (this.collector.doesReducerReport) return this.collector.dispatch(action, ...extra);
    const forward = (value: unknown): unknown => this.store.dispatch(value as Action, ...extra);
    if (isPlainObject(action)) return this.runtime.actions.hold(() => this.noteGoingIn(action as Action, forward));
    if (typeof action !== 'function' || isLeftToOriginal(action as Thunk, this.store)) return forward(action);
    return forward(redirectThunk(action as Thunk, this.dispatch));
  };

  private noteGoingIn(action: Action, forward: (action: Action) => unknown): unknown {
    this.readFinalState();
    const before = this.store.getState();
    const noted: Reduced = { action, state: before };
    this.runtime.actions.add(noted);
    this.goingIn.add(noted);
    this.awaitingState = noted;
    try {
      return forward(action);
    } catch (error) {
      // If the state changed, it was a listener that threw, and the action was reduced.
      if (Object.is(this.store.getState(), before)) this.takeBack(noted);
      throw error;
    } finally {
      this.goingIn.delete(noted);
      this.readFinalState();
    }
  }

  private readFinalState(): void {
    if (this.awaitingState) this.awaitingState.state = this.store.getState();
    this.awaitingState = undefined;
    this.collector.readFinalState();
  }

  private takeBack(noted: Reduced): void {
    if (!this.goingIn.delete(noted)) return;
    const { actions } = this.runtime;
    actions.waiting = actions.waiting.filter((entry) => entry !== noted);
    actions.size--;
  }
}
