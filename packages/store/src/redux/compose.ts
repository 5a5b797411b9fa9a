import { assertFunction } from '@pathrx/select/extend';
import type { ExtensionOf, SomeEnhancer, StoreEnhancer } from './types';

type Enhancer = SomeEnhancer<{ getState: unknown }>;

type Step = (...args: never[]) => unknown;

/** The members that a list of enhancers adds to a store. */
type Extensions<E extends readonly unknown[]> = E extends readonly [infer First, ...infer Rest]
  ? ExtensionOf<First> & Extensions<Rest>
  : unknown;

type Composed<F extends readonly Step[]> = F extends readonly []
  ? <T>(value: T) => T
  : F extends readonly [infer Only]
    ? Only
    : F extends readonly [(...args: never[]) => infer Result, ...Step[], (...args: infer Args) => unknown]
      ? (...args: Args) => Result
      : F[number];

/**
 * Composes functions from right to left: `compose(f, g)(x)` is `f(g(x))`.
 * @example createStore(reducer, compose(applyMiddleware(thunk), instrument()));
 */
export function compose<E extends readonly [Enhancer, ...Enhancer[]]>(...enhancers: E): StoreEnhancer<Extensions<E>>;
// Redux's type arguments: what passes between the functions, the arguments of the last, and the result.
export function compose<A, Args extends unknown[], R>(f: (a: A) => R, g: (...args: Args) => A): (...args: Args) => R;
export function compose<A, B, Args extends unknown[], R>(
  f: (b: B) => R,
  g: (a: A) => B,
  h: (...args: Args) => A,
): (...args: Args) => R;
export function compose<A, B, C, Args extends unknown[], R>(
  f: (c: C) => R,
  g: (b: B) => C,
  h: (a: A) => B,
  i: (...args: Args) => A,
): (...args: Args) => R;
export function compose<F extends readonly Step[]>(...functions: F): Composed<F>;
/* eslint-disable @typescript-eslint/no-unsafe-function-type, @typescript-eslint/no-explicit-any -- as in Redux, these check nothing */
export function compose<F extends Function>(only: F): F;
export function compose<R>(...functions: Function[]): (...args: any[]) => R;
/* eslint-enable @typescript-eslint/no-unsafe-function-type, @typescript-eslint/no-explicit-any */
export function compose(...given: unknown[]): unknown {
  given.forEach((step, i) => assertFunction(step, `argument ${i + 1} of compose`));
  const functions = given as ((...args: unknown[]) => unknown)[];
  if (!functions.length) return (value: unknown) => value;
  return functions.reduceRight(
    (inner, outer) =>
      (...args) =>
        outer(inner(...args)),
  );
}
