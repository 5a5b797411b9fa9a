import { type Comparator, type Path, select, type Selector } from '@pathrx/select';
import { selectStrategy, within } from '@pathrx/select/extend';
import { BehaviorSubject, concat, Observable } from 'rxjs';
import type { Store } from '../extend-store';
import type { Action } from '../redux/types';
import type { ActionQueue } from '../runtime/action-queue';
import { runtimeOf } from '../runtime/runtime';

/**
 * The `state$` of one effect. In a batch, the store reduces several actions before effects receive the first. So each
 * effect has its own view of the state, which advances with each action that the effect receives.
 */
export class EffectState {
  readonly state$: Observable<unknown>;
  private readonly actions: ActionQueue;
  private readonly visibleState$: BehaviorSubject<unknown>;
  /** Emits `visibleState$`, and after `end` the store's own state. */
  private readonly source$: Observable<unknown>;
  private readonly stopListening: () => void;
  /** True until the actions queued before the effect started are emitted. Their states are older than its first one. */
  private isAhead = true;
  /** While the effect receives an action: the store's state and queue size at the start of that delivery. */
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

  /** Runs `receive` with `state$` set to the state that an action produced. */
  withState(rootState: unknown, receive: () => void): void {
    if (!this.isAhead) this.visibleState$.next(rootState);
    this.receiving = { state: this.root.getState(), queueSize: this.actions.size };
    receive();
    this.receiving = undefined;
  }

  /** Switches remaining subscribers to the store's `state$`, which completes them if the store was destroyed. */
  end(): void {
    this.stopListening();
    this.visibleState$.complete();
  }

  /**
   * Applies changes that have no action, such as time travel. If an action is queued, it will update the state instead.
   */
  private readonly catchUp = (): void => {
    if (this.actions.size === 0) this.visibleState$.next(this.root.getState());
  };

  private select(selector?: Selector, comparator?: Comparator<unknown>): Observable<unknown> {
    const rooted = within(this.path, selector);
    // Queue any action that the first emission dispatches, until this subscription is ready to emit again.
    return new Observable((subscriber) =>
      this.actions.hold(() => select(this.sourceForNewSubscriber(), rooted, comparator).subscribe(subscriber)),
    );
  }

  /**
   * A subscriber created while handling an action gets that action's state, unless the effect has dispatched since. Any
   * other subscriber starts with the store's current state. It switches to `source$` once the queued actions are
   * emitted, so it never receives an older state.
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
