import { type Comparator, type Path, select, type Selector } from '@pathrx/select';
import { selectStrategy, within } from '@pathrx/select/extend';
import { BehaviorSubject, Observable, type Subscription } from 'rxjs';
import type { ActionQueue } from '../action-queue';
import { internalsOf, type Store } from '../extend-store';
import type { Action } from '../redux/types';

/**
 * The `state$` of one effect. The store is ahead of the actions that wait in its queue, so an effect has a state of its
 * own, which moves in step with the actions as it hears them.
 */
export class EffectState {
  readonly state$: Observable<unknown>;
  private readonly actions: ActionQueue;
  private readonly shown$: BehaviorSubject<unknown>;
  /** Whether the effect is hearing an action, and has not answered it yet. */
  private isHearing = false;

  constructor(
    private readonly root: Store<unknown, Action>,
    private readonly path: Path,
    private readonly lifetime: Subscription,
  ) {
    this.actions = internalsOf(root).actions;
    this.shown$ = new BehaviorSubject(root.getState());
    this.state$ = Object.assign(this.select(), { [selectStrategy]: this.select.bind(this) });
    lifetime.add(root.subscribe(() => this.actions.afterWaiting(this.catchUp)));
  }

  /** Runs `hear` with `state$` at the state that an action made. */
  at(rootState: unknown, hear: () => void): void {
    this.shown$.next(rootState);
    this.isHearing = true;
    hear();
    this.isHearing = false;
  }

  /** An effect that reads the state after it has dispatched must find what it wrote. */
  noteDispatch(): void {
    this.isHearing = false;
  }

  /** Follows the changes that come with no action, such as time travel, once no action is left to come. */
  private readonly catchUp = (): void => {
    if (this.lifetime.closed) return;
    if (this.actions.size > 0) this.actions.afterWaiting(this.catchUp);
    else this.shown$.next(this.root.getState());
  };

  private select(selector?: Selector, comparator?: Comparator<unknown>): Observable<unknown> {
    const rooted = within(this.path, selector);
    // What a first emission dispatches is held, so that it is heard when this selection can move again.
    return new Observable((subscriber) =>
      this.actions.hold(() => select(this.sourceForNewSubscriber(), rooted, comparator).subscribe(subscriber)),
    );
  }

  /** One that starts from the store's own state joins the others when they have come as far, so it never goes back. */
  private sourceForNewSubscriber(): Observable<unknown> {
    const current = this.root.getState();
    if (this.isHearing || Object.is(this.shown$.value, current)) return this.shown$;
    return new Observable((subscriber) => {
      subscriber.next(current);
      this.actions.afterWaiting(() => {
        this.shown$.next(current);
        this.shown$.subscribe(subscriber);
      });
    });
  }
}
