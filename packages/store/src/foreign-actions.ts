import { isPlainObject } from '@pathrx/select/extend';
import type { ActionQueue, Reduced } from './action-queue';
import { alwaysFollowed, follow, type Follower } from './followers';
import { type Dispatcher, isRtkQueryThunk, redirectThunk, type Thunk } from './redux/redirect-thunk';
import { withoutReplays } from './redux/replays';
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
  private lastNoted: Reduced | undefined = undefined;
  private readonly reductions: { add(reduced: Reduced): void; stop(): void };
  private readonly unfollow = follow(this);
  /** Emits the actions that did not come through this `dispatch`. */
  private readonly flush = (): void => this.actions.flush();
  private stopListening: () => void;

  constructor(
    private readonly store: ReduxStore<unknown, Action>,
    private readonly actions: ActionQueue,
  ) {
    this.rootId = actions;
    this.reductions = withoutReplays(store, (reduced: Reduced) => this.enqueue(reduced));
    this.stopListening = store.subscribe(this.flush);
  }

  getState(): unknown {
    return this.store.getState();
  }

  isInterested(): boolean {
    return !this.hasWithPaths || this.actions.reduced$.observed || alwaysFollowed.has(this.rootId);
  }

  onReduced(action: Action, state: unknown): void {
    this.hasWithPaths = true;
    for (const noted of this.goingIn) this.takeBack(noted);
    if (this.actions.reduced$.observed) this.reductions.add({ action, state });
  }

  readonly dispatch: Dispatcher = (action, ...extra) => {
    const forward = (value: unknown): unknown => this.store.dispatch(value as Action, ...extra);
    if (typeof action === 'function') return forward(this.heardThunk(action as Thunk));
    if (!isPlainObject(action)) return forward(action);
    return this.actions.hold(() => (this.hasWithPaths ? forward(action) : this.noteGoingIn(action as Action, forward)));
  };

  /** Adds a listener. Actions are emitted after all of these have been called, so that selections are up to date. */
  readonly subscribe = (listener: () => void): (() => void) => {
    const unsubscribe = this.store.subscribe(listener);
    if (!this.actions.reduced$.isStopped) {
      this.stopListening();
      this.stopListening = this.store.subscribe(this.flush);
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

  private noteGoingIn(action: Action, forward: (action: Action) => unknown): unknown {
    const before = this.getState();
    const noted: Reduced = { action, state: before };
    // A dispatch from a listener or from middleware: the state is as far as the outer action has brought it.
    if (this.lastNoted && this.goingIn.has(this.lastNoted)) this.lastNoted.state = before;
    this.lastNoted = noted;
    this.actions.add(noted);
    this.goingIn.add(noted);
    try {
      return forward(action);
    } catch (error) {
      // If the state changed, it was a listener that threw, and the action was reduced.
      if (Object.is(this.getState(), before)) this.takeBack(noted);
      throw error;
    } finally {
      this.goingIn.delete(noted);
      if (this.lastNoted === noted) noted.state = this.getState();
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
  }
}
