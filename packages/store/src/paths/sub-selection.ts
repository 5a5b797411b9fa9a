import { type Comparator, type Path, select, type Selector, type Source } from '@pathrx/select';
import { assertFunction, within } from '@pathrx/select/extend';
import { concat, defer, distinctUntilChanged, EMPTY, type Observable, of, ReplaySubject, takeUntil } from 'rxjs';

/** The selections of a sub-store. They use the parent's subscription index, and complete on `dispose`. */
export class SubSelections {
  private readonly ended$ = new ReplaySubject<void>(1);
  /** Set only during `end`: the last state, if the selections have not emitted it yet. */
  private pending$: Observable<unknown> = EMPTY;

  constructor(
    private readonly parent: Source<unknown>,
    private readonly path: Path,
  ) {}

  readonly select = (selector?: Selector, comparator?: Comparator<unknown>): Observable<unknown> => {
    if (comparator !== undefined) assertFunction(comparator, 'the comparator');
    return concat(
      select(this.parent, within(this.path, selector), comparator).pipe(takeUntil(this.ended$)),
      defer(() => select<unknown>(this.pending$, selector!)),
    ).pipe(
      distinctUntilChanged((lastEmitted, next) => Object.is(lastEmitted, next) || !!comparator?.(lastEmitted, next)),
    );
  };

  /** Completes every selection. With `pending`, each selection first emits its value for that state. */
  end(pending?: { state: unknown }): void {
    if (pending) this.pending$ = of(pending.state);
    this.ended$.next();
    this.pending$ = EMPTY;
  }
}
