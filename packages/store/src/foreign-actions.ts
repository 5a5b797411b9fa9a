import { isPlainObject } from '@pathrx/select/extend';
import type { ActionQueue, Reduced } from './action-queue';
import { alwaysFollowed, follow, type Follower } from './followers';
import { type Dispatcher, isRtkQueryThunk, redirectThunk, type Thunk } from './redux/redirect-thunk';
import { isLocked, withoutReplays } from './redux/replays';
import type { Action, ReduxStore } from './redux/types';

/**
 * Fills the action queue of a store that pathrx did not create. With `withPaths`, every action is heard at the reducer.
 * Without it the reducer is out of reach, and only what goes in through this `dispatch` can be heard.
 */
export class ForeignActions implements Follower {
  readonly rootId: object;
  private hasWithPaths = false;
  /** The actions that were noted on their way in, and whose dispatch has not returned. */
  private readonly goingIn = new Set<Reduced>();
  /** The latest action, until its state has been read from the store. */
  private unsettled: Reduced | undefined = undefined;
  /** How often `withPaths` has reported, and how often the store has called its listeners. */
  private readonly counts = { reports: 0, notices: 0 };
  private readonly reductions: { add(reduced: Reduced): void; stop(): void };
  private readonly unfollow = follow(this);
  /** Emits the actions that did not come through this `dispatch`. */
  private readonly flush = (): void => {
    if (this.hasWithPaths) this.settle();
    this.actions.flush();
  };
  private readonly onNotice = (): void => {
    this.counts.notices++;
    this.flush();
  };
  private stopListening: () => void;

  constructor(
    private readonly store: ReduxStore<unknown, Action>,
    private readonly actions: ActionQueue,
  ) {
    this.rootId = actions;
    this.reductions = withoutReplays(store, (reduced: Reduced) => this.enqueue(reduced));
    this.stopListening = store.subscribe(this.onNotice);
  }

  getState(): unknown {
    return this.store.getState();
  }

  isInterested(): boolean {
    return !this.hasWithPaths || this.actions.reduced$.observed || alwaysFollowed.has(this.rootId);
  }

  onReduced(action: Action, state: unknown): void {
    this.hasWithPaths = true;
    this.counts.reports++;
    for (const noted of this.goingIn) this.takeBack(noted);
    if (this.actions.reduced$.observed) this.reductions.add({ action, state });
  }

  readonly dispatch: Dispatcher = (action, ...extra) => {
    const forward = (value: unknown): unknown => this.store.dispatch(value as Action, ...extra);
    if (typeof action === 'function') return forward(this.heardThunk(action as Thunk));
    if (!isPlainObject(action)) return forward(action);
    return this.actions.hold(() => {
      // In a dispatch from a listener or from middleware, the state is as far as the outer action has brought it.
      this.settle();
      try {
        return this.hasWithPaths
          ? this.expectReport(action as Action, forward)
          : this.noteGoingIn(action as Action, forward);
      } finally {
        this.settle();
      }
    });
  };

  /** Adds a listener. Actions are emitted after all of these have been called, so that selections are up to date. */
  readonly subscribe = (listener: () => void): (() => void) => {
    const unsubscribe = this.store.subscribe(listener);
    if (!this.actions.reduced$.isStopped) {
      this.stopListening();
      this.stopListening = this.store.subscribe(this.onNotice);
    }
    return unsubscribe;
  };

  stop(): void {
    this.unfollow();
    this.reductions.stop();
    this.stopListening();
  }

  private heardThunk(thunk: Thunk): Thunk {
    const isLeftAlone = this.hasWithPaths || isRtkQueryThunk(thunk, () => this.getState());
    return isLeftAlone ? thunk : redirectThunk(thunk, this.dispatch);
  }

  /** A reducer that wraps `withPaths` may add to the state that it reported, so the store has the last word. */
  private settle(): void {
    if (this.unsettled) this.unsettled.state = this.getState();
    this.unsettled = undefined;
  }

  /** If the store takes an action and `withPaths` says nothing of it, the reducer has been replaced by one without. */
  private expectReport(action: Action, forward: (action: Action) => unknown): unknown {
    if (!this.actions.reduced$.observed) return forward(action);
    const { reports, notices } = this.counts;
    const result = forward(action);
    if (this.counts.reports === reports && this.counts.notices > notices && !isLocked(this.store)) {
      this.hasWithPaths = false;
      this.enqueue({ action, state: this.getState() });
    }
    return result;
  }

  private noteGoingIn(action: Action, forward: (action: Action) => unknown): unknown {
    const before = this.getState();
    const noted: Reduced = { action, state: before };
    this.enqueue(noted);
    this.goingIn.add(noted);
    try {
      return forward(action);
    } catch (error) {
      // If the state changed, it was a listener that threw, and the action was reduced.
      if (Object.is(this.getState(), before)) this.takeBack(noted);
      throw error;
    } finally {
      this.goingIn.delete(noted);
    }
  }

  private takeBack(noted: Reduced): void {
    if (!this.goingIn.delete(noted)) return;
    this.actions.waiting = this.actions.waiting.filter((entry) => entry !== noted);
    this.actions.size--;
  }

  private enqueue(reduced: Reduced): void {
    const { actions } = this;
    // An enhancer may put off the listeners for a whole frame, as Redux Toolkit's autoBatchEnhancer does.
    if (!actions.isHeld && actions.size === 0) void Promise.resolve().then(this.flush);
    actions.add(reduced);
    this.unsettled = reduced;
  }
}
