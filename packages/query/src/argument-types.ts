// The types of a step's inputs and of a join's other collection. For a common mistake, the parameter's type becomes a
// string literal that explains it, so the compiler prints the explanation at the wrong argument.
import type { CheckedPath, Key, Path, ValueAt } from '@pathrx/select';
import type { CheckedInputs, EntryKey, EntryValue } from '@pathrx/select/extend';

/** Whether `I` is wrong as a list of inputs but right as one path, as `['filter', 'text']` usually is. */
type IsBarePath<S, I> = [I] extends [readonly [Key, Key, ...Key[]]]
  ? [I] extends [CheckedInputs<S, I>]
    ? false
    : [I] extends [CheckedPath<S, I>]
      ? true
      : false
  : false;

type KeyText<K> = K extends string ? `'${K}'` : K extends number ? `${K}` : 'key';

type KeysText<P> = P extends readonly [infer First, ...infer Rest]
  ? Rest extends readonly []
    ? KeyText<First>
    : `${KeyText<First>}, ${KeysText<Rest>}`
  : '...';

/** The inputs of a step such as `where`. They are checked as the inputs of `derive` are. */
export type StepInputs<S, I> =
  IsBarePath<S, I> extends true
    ? `Each item is a separate input. For one path, write [[${KeysText<I>}]]`
    : CheckedInputs<S, I>;

/** A number also matches that number as a string, as it does in a plain object. */
export type ForeignKey<K> = K | (K extends string ? number : never) | null | undefined;

/** Whether a join received a path. For a query, the compiler leaves `P` at its default or widens it to its constraint. */
type IsPath<P> = [P] extends [never] ? false : Key | Path extends P ? false : true;

type CollectionAt<S, P> = Exclude<ValueAt<S, P>, null | undefined>;

/** A key or path of `S` that leads to a collection. */
export type JoinPath<S, P> =
  IsPath<P> extends false
    ? never
    : unknown extends CollectionAt<S, P>
      ? CheckedPath<S, P>
      : [CollectionAt<S, P>] extends [object]
        ? CheckedPath<S, P>
        : 'A join needs a collection of rows, but this path selects a single value';

/** Printed when a join receives a selector that does not return an Immutable Map. */
export type JoinHint = 'Pass a path, or a query without orderBy. Wrap any other selector in query()';

/** The type of the other collection's keys: found by the path `P`, or else `K`, which is inferred from a query. */
export type JoinedKey<S, P, K> = IsPath<P> extends true ? EntryKey<CollectionAt<S, P>> : K;

/** The type of the other collection's rows, found in the same way. */
export type JoinedRow<S, P, V> = IsPath<P> extends true ? EntryValue<CollectionAt<S, P>> : V;
