// What pathrx needs of a kind of container. To add a kind, write one file in this folder that exports a `Container` and,
// unless it is read-only, a `Copier`, and list them in container-of.ts. Paths, selections, `changes`, merging and
// `combineReducers` then work on it. Its watched keys are read one by one unless it has a `diffStrategy`, `valueEqual`
// needs its own `equals`, storing it needs a codec, and the types of its paths are in paths/path-types.ts.

/** How a value holds its children. `'object'` covers plain objects and class instances. */
export type Kind = 'immutable' | 'map' | 'array' | 'object' | 'leaf';

/** How a collection addresses its children. */
export type Family = 'keyed' | 'indexed' | 'set';

/** Stands for a missing child where `undefined` could be a stored value. */
export const NOT_SET: unknown = {};

/** How to recognise, read and list the values of type `T`. */
export interface Container<T = unknown> {
  /** What `kindOf` reports. The list is public and closed, so a new kind says `'object'`, which is thus no sign of properties. */
  readonly kind: Kind;
  /** Whether an object, which is never a plain one, is of this kind. It runs during a dispatch, so it must be quick. */
  matches(value: object): boolean;
  /** `undefined` for a value that `merge` should replace whole, such as a class instance. */
  family(container: T): Family | undefined;
  /** Whether the order of the entries is part of the value. It is not, if this is left out. */
  isOrdered?(container: T): boolean;
  /** The child at `key`, or `notSet`. */
  read(container: T, key: unknown, notSet: unknown): unknown;
  entries(container: T): Iterable<[unknown, unknown]>;
}

/** How to make changed copies of them. It stands apart so that an app that only selects does not bundle it. */
export interface Copier<T = unknown> {
  readonly container: Container<T>;
  /** Why `key` cannot be set, or with `isRemoval` removed, with the remedy, or `undefined` if it can. */
  obstacle(container: T, key: unknown, isRemoval: boolean): string | undefined;
  /** A copy, of the same type, with `key` set. It may be left out if there is always an obstacle. */
  withKey?(container: T, key: unknown, value: unknown): T;
  /** A copy, of the same type, without `key`. */
  withoutKey?(container: T, key: unknown): T;
  /** Sets a further key in what `withKey` returned, where copying again for each key would be slow. */
  setInCopy?(copy: T, key: unknown, value: unknown): void;
  /** For lists and sets: a copy with `values` added to its own, or in their place. */
  withValues?(container: T, values: unknown[], mode: 'add' | 'replace'): T;
}
