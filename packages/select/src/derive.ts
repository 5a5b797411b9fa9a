import { NOT_SET } from './containers/container';
import { assertFunction, expected } from './errors/describe-value';
import type { Cell } from './engine/cell';
import { cellFor, checkSelector, MAKE_CELL } from './engine/cell-for';
import { areSame, DerivedCell } from './engine/derived-cell';
import type { PathNode } from './engine/path-node';
import type { CheckedPath, Selector, ValueAt } from './paths/path-types';
import { applySelector } from './engine/within';

// Where no state type is named, paths select `any`, so that the combiner can declare its own parameters.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Untyped = any;

type Inputs<S, I> = {
  [N in keyof I]: CheckedPath<S, Exclude<I[N], (state: never) => unknown>> | ((state: S) => unknown);
};

/** The type for a parameter that takes inputs as `derive` does, and infers `I` from them. */
// The first member infers and checks. The second adds nothing, but puts the right keys into the error message.
export type CheckedInputs<S, I> = (I & NoInfer<Inputs<S, I>>) | NoInfer<Inputs<S, I>>;

/** The values of the inputs `I` in the state `S`. */
export type InputValues<S, I extends readonly unknown[]> = {
  -readonly [N in keyof I]: I[N] extends (state: never) => infer R ? R : ValueAt<S, I[N]>;
};

/** What the function inputs ask of the state, all together. */
type Needs<I extends readonly unknown[]> = I extends readonly [infer First, ...infer Rest]
  ? (First extends (state: infer S) => unknown ? (unknown extends S ? unknown : S) : unknown) & Needs<Rest>
  : unknown;

/** `derive`, with its paths checked against the state `S`. */
type DeriveFor<S> = <const I extends readonly Selector<S>[], R>(
  inputs: CheckedInputs<S, I>,
  combine: (...values: InputValues<S, I>) => R,
) => (state: S) => R;

/**
 * A memoised selector over other selectors. It runs only when an input has changed, once for all its subscribers.
 * Call it with no arguments to name the state's type.
 * @example const total = derive<State>()([['cart', 'price'], ['cart', 'count']], (price, count) => price * count);
 */
export function derive<S>(): DeriveFor<S>;
export function derive<const I extends readonly Selector<Untyped>[], R>(
  inputs: I,
  combine: (...values: InputValues<Untyped, I>) => R,
): (state: Needs<I>) => R;
export function derive(...args: [inputs?: readonly Selector[], combine?: (...values: unknown[]) => unknown]): unknown {
  if (!args.length) return derive;
  const [inputs, combine] = args as Required<typeof args>;
  if (!Array.isArray(inputs) || !inputs.length)
    throw expected("derive's inputs to be an array of one or more selectors", inputs);
  assertFunction(combine, "derive's combiner");
  const selectors = inputs.map(checkSelector);

  // Direct calls and every index share this memo. Each index also has a cell, so stores cannot evict each other.
  let lastState = NOT_SET;
  let lastInputs: unknown[] | undefined;
  let result: unknown;
  const run = (state: unknown, values: unknown[]): unknown => {
    if (Object.is(state, lastState)) return result;
    if (!areSame(lastInputs, values)) {
      result = combine(...values);
      lastInputs = values;
    }
    lastState = state;
    return result;
  };

  const derived = (state: unknown): unknown =>
    Object.is(state, lastState)
      ? result
      : run(
          state,
          selectors.map((selector) => applySelector(selector, state)),
        );

  const cells = new WeakMap<PathNode, Cell>();
  const makeCell = (scope: PathNode): Cell => {
    let cell = cells.get(scope);
    if (!cell) {
      cell = new DerivedCell(
        selectors.map((selector) => cellFor(scope, selector)),
        (values) => run(scope.value, values),
        () => cells.delete(scope),
      );
      cells.set(scope, cell);
    }
    return cell;
  };
  return Object.assign(derived, { [MAKE_CELL]: makeCell });
}
