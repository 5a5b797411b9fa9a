// Immutable builds its whole read API on two methods, `__iterate` and `__iterator`, and on `constructor(seq)` to turn
// a result back into the same kind of collection. That protocol is undocumented, and the same in versions 4 and 5.
// Our collections inherit from Immutable's prototypes and implement the protocol. They do not modify those prototypes.

/** Entries that can be read by position. */
export interface Positions {
  keyAt(position: number): unknown;
  valueAt(position: number): unknown;
  /** Negative if the key is absent. Without this method, keys are searched one by one. */
  positionOf?(key: unknown): number;
}

/** `size` positions from `origin`, upwards if `step` is 1 and downwards if it is -1. */
export interface Span {
  readonly positions: Positions;
  readonly origin: number;
  readonly size: number;
  readonly step: number;
}

export type Visitor = (value: unknown, key: unknown, collection: unknown) => unknown;

/** The inherited methods that our own methods call. */
export interface Inherited {
  get(key: unknown, notSet?: unknown): unknown;
  equals(other: unknown): boolean;
  toSeq(): {
    sort(comparator: unknown): Iterable<never>;
    sortBy(mapper: unknown, comparator: unknown): Iterable<never>;
  };
}

export const IS_ORDERED = '@@__IMMUTABLE_ORDERED__@@';

export const NOT_SET: unknown = {};

export const KEYS = 0;
const VALUES = 1;

/**
 * Creates a base class with the methods of an Immutable class.
 * `extends` fails, as its constructor does not return `this`.
 */
export function inheritFrom(parent: object): new () => Inherited {
  function Base(): void {}
  Base.prototype = (parent as { prototype: unknown }).prototype;
  return Base as unknown as new () => Inherited;
}

/** `__iterate`. If `isIndexed`, an entry's key is its index in the span. */
export function iterate(
  span: Span,
  isIndexed: boolean,
  collection: unknown,
  visit: Visitor,
  reverse?: boolean,
): number {
  const { positions, origin, size, step } = span;
  for (let done = 0; done < size; done++) {
    const index = reverse ? size - 1 - done : done;
    const position = origin + index * step;
    const key = isIndexed ? index : positions.keyAt(position);
    if (visit(positions.valueAt(position), key, collection) === false) return done + 1;
  }
  return size;
}

/** `__iterator`. `type` asks for keys, values or entries. */
export function iterator(span: Span, isIndexed: boolean, type: number, reverse?: boolean): IterableIterator<unknown> {
  const { positions, origin, size, step } = span;
  let done = 0;
  return {
    next() {
      if (done === size) return { value: undefined, done: true };
      const index = reverse ? size - 1 - done : done;
      done++;
      const position = origin + index * step;
      if (type === VALUES) return { value: positions.valueAt(position), done: false };
      const key = isIndexed ? index : positions.keyAt(position);
      return { value: type === KEYS ? key : [key, positions.valueAt(position)], done: false };
    },
    [Symbol.iterator]() {
      return this;
    },
  };
}

/**
 * The start and the size of `slice(begin, end)`. To Immutable, -0 counts from the end, which `takeLast(0)` relies on.
 */
export function resolveSlice(size: number, begin = 0, end = size): [start: number, size: number] {
  const resolve = (index: number): number =>
    Math.trunc(index < 0 || Object.is(index, -0) ? Math.max(size + index, 0) : Math.min(index, size)) || 0;
  const start = resolve(begin);
  return [start, Math.max(resolve(end) - start, 0)];
}
