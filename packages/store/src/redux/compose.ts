import { assertFunction } from '@pathrx/select/extend';
import type { ExtensionOf, SomeEnhancer, StoreEnhancer } from './types';

type Enhancer = SomeEnhancer<{ getState: unknown }>;

type Step = (...args: never[]) => unknown;

/** What a list of enhancers adds to a store, all together. */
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
 * Joins functions from right to left: `compose(f, g)(x)` is `f(g(x))`.
 * @example createStore(reducer, compose(applyMiddleware(thunk), instrument()));
 */
export function compose<E extends readonly [Enhancer, ...Enhancer[]]>(...enhancers: E): StoreEnhancer<Extensions<E>>;
export function compose<F extends readonly Step[]>(...functions: F): Composed<F>;
export function compose(...functions: ((...args: unknown[]) => unknown)[]): unknown {
  functions.forEach((step, i) => assertFunction(step, `argument ${i + 1} of compose`));
  if (!functions.length) return (value: unknown) => value;
  return functions.reduceRight(
    (inner, outer) =>
      (...args) =>
        outer(inner(...args)),
  );
}
