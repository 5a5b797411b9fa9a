import { signal, untracked } from '@angular/core';
import type { Comparator, Selector } from '@pathrx/select';
import type { Store } from '@pathrx/store';
import { distinctUntilChanged, filter, type Observable, startWith, Subject, switchMap } from 'rxjs';

export type SelectorFunction = (state: unknown) => unknown;

/** The function selectors that a test has overridden on one store. The functions themselves are never changed. */
export class FunctionOverrides {
  private readonly replacements = signal(new Map<SelectorFunction, SelectorFunction>());
  private readonly overridden$ = new Subject<SelectorFunction>();

  constructor(private readonly store: Store) {
    store.action$.subscribe({ complete: () => this.overridden$.complete() });
  }

  set(selector: SelectorFunction, value: unknown): void {
    untracked(() => this.replacements.update((all) => new Map(all).set(selector, () => value)));
    this.overridden$.next(selector);
  }

  /** The store's `select`. A selection switches when its function is overridden. */
  readonly select = (selector?: Selector, comparator?: Comparator<unknown>): Observable<unknown> => {
    const original$ = this.store.select<unknown>(selector!, comparator);
    if (typeof selector !== 'function') return original$;
    return this.overridden$.pipe(
      filter((overridden) => overridden === selector),
      startWith(selector),
      switchMap(() => {
        const replacement = untracked(this.replacements).get(selector as SelectorFunction);
        return replacement ? this.store.select(replacement) : original$;
      }),
      distinctUntilChanged((last, next) => Object.is(last, next) || !!comparator?.(last, next)),
    );
  };

  /** The selector for a signal to use. A function becomes one that reads the overrides, which are a signal too. */
  readonly forSignal = (selector: Selector): Selector => {
    if (typeof selector !== 'function') return selector;
    const original = selector as SelectorFunction;
    return (state: unknown) => (this.replacements().get(original) ?? original)(state);
  };
}
