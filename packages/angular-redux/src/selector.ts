import type { Observable } from 'rxjs';

/** `any`, where @angular-redux/store declares it. Apps compile against that, and would not against `unknown`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any
export type Untyped = any;

/**
 * Returns `true` if a new value equals the last one emitted. The new value is then not emitted.
 * @example const sameId: Comparator = (a, b) => a.id === b.id;
 */
export type Comparator = (x: Untyped, y: Untyped) => boolean;

/**
 * Receives the observable of the selected value and the class instance, and returns the observable for a `@select$` field.
 * @example const double: Transformer<number, number> = (n$) => n$.pipe(map((n) => n * 2));
 */
export type Transformer<RootState, V> = (store$: Observable<RootState>, scope: Untyped) => Observable<V>;

/**
 * One key of the state.
 * @example const key: PropertySelector = 'count';
 */
export type PropertySelector = string | number | symbol;

/**
 * The keys that lead from the root of the state to a value.
 * @example const path: PathSelector = ['users', 0, 'name'];
 */
export type PathSelector = (string | number)[];

/**
 * A function of the state. It runs at every new state.
 * @example const count: FunctionSelector<State, number> = (state) => state.count;
 */
export type FunctionSelector<RootState, S> = (s: RootState) => S;

/**
 * A key, a path or a function.
 * @example const selector: Selector<State, string> = ['user', 'name'];
 */
export type Selector<RootState, S> = PropertySelector | PathSelector | FunctionSelector<RootState, S>;

/** `selector`, unless it is one of the ways in which apps say "none": `undefined`, `null` or `''`. */
export function selectorOr<T, Fallback>(selector: T | undefined, fallback: Fallback): T | Fallback {
  return selector == null || selector === '' ? fallback : selector;
}
