import { type Comparator, type Path, select, type Selector, type Source } from '@pathrx/select';
import { assertFunction, within } from '@pathrx/select/extend';
import { concat, defer, distinctUntilChanged, EMPTY, type Observable, of, ReplaySubject, takeUntil } from 'rxjs';

/** The selections of a sub-store. They go through the index of its parent, and end when it is disposed. */
export class SubSelections {
  private readonly ended$ = new ReplaySubject<void>(1);
  /** While they are being ended: the state that they have not been told of. */
  private untold$: Observable<unknown> = EMPTY;

  constructor(
    private readonly parent: Source<unknown>,
    private readonly path: Path,
  ) {}

  readonly select = (selector?: Selector, comparator?: Comparator<unknown>): Observable<unknown> => {
    if (comparator !== undefined) assertFunction(comparator, 'the comparator');
    return concat(
      select(this.parent, within(this.path, selector), comparator).pipe(takeUntil(this.ended$)),
      defer(() => select<unknown>(this.untold$, selector!)),
    ).pipe(
      distinctUntilChanged((lastEmitted, next) => Object.is(lastEmitted, next) || !!comparator?.(lastEmitted, next)),
    );
  };

  /** Completes every selection, after `untold` if there is one. */
  end(untold?: { state: unknown }): void {
    if (untold) this.untold$ = of(untold.state);
    this.ended$.next();
    this.untold$ = EMPTY;
  }
}
