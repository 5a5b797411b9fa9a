import { Observable, type OperatorFunction } from 'rxjs';
import { assertFunction, expected } from './errors/describe-value';
import { checkSelector } from './engine/cell-for';
import { indexOf } from './engine/subscription-index';
import { keysOf } from './paths/get-in';
import type { CheckedPath, Comparator, Key, ListPath, Path, Selector, Settled, ValueAt } from './paths/path-types';
import { isSource, selectStrategy, type Source } from './engine/source';

/** An unchecked key or path. It is only accepted when the caller names the result, as in `select<T>(...)`. */
type Unchecked<T> = [T] extends [never] ? never : Selector | ListPath;

/** The type of a `select` method over the state `S`. */
export interface Select<S> {
  (selector?: undefined, comparator?: Comparator<S>): Observable<S>;
  <T>(selector: (state: S) => T, comparator?: Comparator<NoInfer<T>>): Observable<T>;
  <T = never>(selector: Unchecked<T>, comparator?: Comparator<NoInfer<T>>): Observable<Settled<T>>;
  <const P extends Key | Path | ListPath>(
    selector: CheckedPath<S, P>,
    comparator?: Comparator<ValueAt<S, P>>,
  ): Observable<ValueAt<S, P>>;
}

/**
 * Observes part of a state: its current value at once, and then each change. A key or a path costs nothing while
 * other parts change. Without a source, it is a pipeable operator.
 * @example select(store, ['users', id, 'name']).subscribe(console.log);
 * @example state$.pipe(select('count'));
 */
export function select<S>(source: Source<S>, selector?: undefined, comparator?: Comparator<NoInfer<S>>): Observable<S>;
export function select<S, T>(
  source: Source<S>,
  selector: (state: S) => T,
  comparator?: Comparator<NoInfer<T>>,
): Observable<T>;
export function select<T = never>(
  source: Source<unknown>,
  selector: Unchecked<T>,
  comparator?: Comparator<NoInfer<T>>,
): Observable<Settled<T>>;
export function select<S>(selector?: undefined, comparator?: Comparator<S>): OperatorFunction<S, S>;
export function select<S, T>(selector: (state: S) => T, comparator?: Comparator<NoInfer<T>>): OperatorFunction<S, T>;
export function select<T = never>(
  selector: Unchecked<T>,
  comparator?: Comparator<NoInfer<T>>,
): OperatorFunction<unknown, Settled<T>>;
export function select<S, const P extends Key | Path | ListPath>(
  selector: CheckedPath<S, P>,
  comparator?: Comparator<ValueAt<S, P>>,
): OperatorFunction<S, ValueAt<S, P>>;
export function select<S, const P extends Key | Path | ListPath>(
  source: Source<S>,
  selector: CheckedPath<S, P>,
  comparator?: Comparator<ValueAt<S, P>>,
): Observable<ValueAt<S, P>>;
export function select(first?: unknown, second?: unknown, third?: unknown): unknown {
  if (isSource(first)) return selectFrom(first, second as Selector, third as Comparator<unknown>);
  if (second !== undefined && typeof second !== 'function')
    throw expected('the first argument of select to be a store or an Observable', first);
  if (first !== undefined) checkSelector(first as Selector);
  return (source: Source<unknown>) => selectFrom(source, first as Selector, second as Comparator<unknown>);
}

/** `select` without its overloads. */
export function selectFrom(
  source: Source<unknown> & {
    [selectStrategy]?(selector: Selector, comparator?: Comparator<unknown>): Observable<unknown>;
  },
  selector: Selector = [],
  comparator?: Comparator<unknown>,
): Observable<unknown> {
  if (source[selectStrategy]) return source[selectStrategy](keysOf(selector) ?? selector, comparator);
  const checked = checkSelector(selector);
  if (comparator !== undefined) assertFunction(comparator, 'the comparator');
  return new Observable((subscriber) => indexOf(source).subscribe(checked, comparator, subscriber));
}
