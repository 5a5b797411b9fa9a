import { NOT_SET } from './containers/container';
import { assertFunction, expected } from './errors/describe-value';
import type { Cell } from './engine/cell';
import { applySelector, cellFor, checkSelector, MAKE_CELL } from './engine/cell-for';
import { areSame, DerivedCell } from './engine/derived-cell';
import type { PathNode } from './engine/path-node';
import { abortTrial } from './engine/tracking';
import type { CheckedPath, Key, ListPath, Path, Selector, ValueAt } from './paths/path-types';

// Where no state type is named, paths select `any`, so that the combiner can declare its own parameters.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Untyped = any;

/** Each input as it should be: a path up to its first wrong key, and then the keys that would be right. */
type CorrectedInputs<S, I> = {
  readonly [N in keyof I]: [I[N]] extends [Key | Path | ListPath]
    ? CheckedPath<S, I[N]>
    : CheckedPath<S, Exclude<I[N], (state: never) => unknown>> | ((state: S) => unknown);
};

/** The type for a parameter that takes inputs as `derive` does, and infers `I` from them. A wrong key is reported at that key. */
export type CheckedInputs<S, I> = NoInfer<CorrectedInputs<S, I>> | ([I] extends [CorrectedInputs<S, I>] ? I : never);

/** The values of the inputs `I` in the state `S`. */
export type InputValues<S, I extends readonly unknown[]> = {
  -readonly [N in keyof I]: I[N] extends (state: never) => infer R ? R : ValueAt<S, I[N]>;
};

/** What the function inputs ask of the state, all together. */
type Needs<I extends readonly unknown[]> = I extends readonly [infer First, ...infer Rest]
  ? (First extends (state: infer S) => unknown ? (unknown extends S ? unknown : S) : unknown) & Needs<Rest>
  : unknown;

/** `derive`, with its paths checked against the state `S`. */
type DeriveFor<S> = <const I extends readonly (Selector<S> | ListPath)[], R>(
  inputs: CheckedInputs<S, I>,
  combine: (...values: InputValues<S, I>) => R,
) => (state: S) => R;

/**
 * A memoised selector over other selectors. It runs only when an input has changed, once for all its subscribers.
 * Call it with no arguments to name the state's type.
 * @example const total = derive<State>()([['cart', 'price'], ['cart', 'count']], (price, count) => price * count);
 */
export function derive<S>(): DeriveFor<S>;
export function derive<const I extends readonly (Selector<Untyped> | ListPath)[], R>(
  inputs: I,
  combine: (...values: InputValues<Untyped, I>) => R,
): (state: Needs<I>) => R;
export function derive(
  ...args: [inputs?: readonly (Selector | ListPath)[], combine?: (...values: unknown[]) => unknown]
): unknown {
  if (!args.length) return derive;
  const [inputs, combine] = args as Required<typeof args>;
  if (!Array.isArray(inputs) || !inputs.length)
    throw expected("derive's inputs to be an array of one or more selectors", inputs);
  assertFunction(combine, "derive's combiner");
  const selectors = (inputs as Selector[]).map(checkSelector);

  // Direct calls and every index share this memo. Each index also has a cell, so stores cannot evict each other.
  let lastStamp = NOT_SET;
  let lastInputs: unknown[] | undefined;
  let result: unknown;
  const run = (values: unknown[], stamp: unknown): unknown => {
    if (!areSame(lastInputs, values)) {
      // A tracked function that calls this one is also run on proxies, which must not replace the memo.
      abortTrial('cache');
      result = combine(...values);
      lastInputs = values;
    }
    lastStamp = stamp;
    return result;
  };

  /** A function among the inputs may make a fresh object at every call, so the result for one state is kept. */
  const runOnce = (state: unknown, readInputs: () => unknown[]): unknown => {
    const stamp = stampOf(state);
    return Object.is(stamp, lastStamp) ? result : run(readInputs(), stamp);
  };

  const derived = (state: unknown): unknown =>
    runOnce(state, () => selectors.map((selector) => applySelector(selector, state)));
  const hasFunctions = selectors.some((selector) => typeof selector === 'function');

  const cells = new WeakMap<PathNode, Cell>();
  const makeCell = (scope: PathNode): Cell => {
    let cell = cells.get(scope);
    if (!cell) {
      cell = new DerivedCell(
        selectors.map((selector) => cellFor(scope, selector)),
        (values) => (hasFunctions ? runOnce(scope.value, () => values) : run(values, NOT_SET)),
        () => cells.delete(scope),
        combine,
      );
      cells.set(scope, cell);
    }
    return cell;
  };
  return Object.assign(derived, { [MAKE_CELL]: makeCell });
}

const stamps = /* @__PURE__ */ new WeakMap<object, object>();

/** Stands for a state in a comparison, without keeping that state in memory. */
function stampOf(state: unknown): unknown {
  if (typeof state !== 'object' || state === null) return state;
  if (!stamps.has(state)) stamps.set(state, {});
  return stamps.get(state);
}
