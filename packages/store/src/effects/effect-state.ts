import { type Comparator, type Path, select, type Selector } from '@pathrx/select';
import { selectStrategy, within } from '@pathrx/select/extend';
import { BehaviorSubject, concat, Observable } from 'rxjs';
import type { Store } from '../extend-store';
import type { Action } from '../redux/types';
import type { ActionQueue } from '../runtime/action-queue';
import { runtimeOf } from '../runtime/runtime';

/**
 * The `state$` of one effect. The store is ahead of the actions that wait in its queue, so an effect has a state of its
 * own, which moves in step with the actions as it receives them.
 */
export class EffectState {
  readonly state$: Observable<unknown>;
  private readonly actions: ActionQueue;
  private readonly visibleState$: BehaviorSubject<unknown>;
  /** What is shown, and after `end` the store's own state. */
  private readonly source$: Observable<unknown>;
  private readonly stopListening: () => void;
  /** The actions that were waiting when the effect began made older states than the one that it began with. */
  private isAhead = true;
  /** While the effect receives an action: how far the store had come when that began. */
  private receiving: { state: unknown; queueSize: number } | undefined = undefined;

  constructor(
    private readonly root: Store<unknown, Action>,
    private readonly path: Path,
  ) {
    this.actions = runtimeOf(root).actions;
    this.visibleState$ = new BehaviorSubject(root.getState());
    this.source$ = concat(this.visibleState$, root.state$);
    this.state$ = Object.assign(this.select(), { [selectStrategy]: this.select.bind(this) });
    this.stopListening = root.subscribe(() => this.actions.afterWaiting(this.catchUp));
    this.actions.afterWaiting(() => {
      this.isAhead = false;
    });
  }

  /** Runs `receive` with `state$` at the state that an action made. */
  withState(rootState: unknown, receive: () => void): void {
    if (!this.isAhead) this.visibleState$.next(rootState);
    this.receiving = { state: this.root.getState(), queueSize: this.actions.size };
    receive();
    this.receiving = undefined;
  }

  /** Hands the subscribers that are left over to the store's `state$`, which completes them if it was destroyed. */
  end(): void {
    this.stopListening();
    this.visibleState$.complete();
  }

  /** Follows the changes that come with no action, such as time travel. An action still to come brings a later state. */
  private readonly catchUp = (): void => {
    if (this.actions.size === 0) this.visibleState$.next(this.root.getState());
  };

  private select(selector?: Selector, comparator?: Comparator<unknown>): Observable<unknown> {
    const rooted = within(this.path, selector);
    // What a first emission dispatches is held, so that it is received when this selection can move again.
    return new Observable((subscriber) =>
      this.actions.hold(() => select(this.sourceForNewSubscriber(), rooted, comparator).subscribe(subscriber)),
    );
  }

  /**
   * A read that is made for an action gets that action's state, unless the effect has dispatched since. Any other starts
   * from the store's own state, and joins the rest when they have come as far, so that it never goes back.
   */
  private sourceForNewSubscriber(): Observable<unknown> {
    const { receiving, actions } = this;
    const current = this.root.getState();
    const isForAction = receiving?.queueSize === actions.size && Object.is(receiving.state, current);
    if (isForAction || Object.is(this.visibleState$.value, current)) return this.source$;
    return new Observable((subscriber) => {
      subscriber.next(current);
      actions.afterWaiting(() => {
        this.visibleState$.next(current);
        this.source$.subscribe(subscriber);
      });
    });
  }
}
