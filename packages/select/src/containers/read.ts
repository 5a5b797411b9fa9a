// Questions about any value, each answered by its kind of container.
import type { Family, Kind } from './container';
import { containerOf } from './container-of';

/**
 * How a value holds its children.
 * @example kindOf(List()) // 'immutable'
 */
export function kindOf(value: unknown): Kind {
  return containerOf(value).kind;
}

/**
 * How a collection addresses its children, or `undefined` for primitives and class instances.
 * @example familyOf(List()) // 'indexed'
 */
export function familyOf(value: unknown): Family | undefined {
  return containerOf(value).family(value);
}

/** Whether the order of a collection's entries is part of its value. */
export function isOrdered(value: unknown): boolean {
  return containerOf(value).isOrdered?.(value) ?? false;
}

/** One step of a path. */
export function readKey(container: unknown, key: unknown, notSet?: unknown): unknown {
  return containerOf(container).read(container, key, notSet);
}

/**
 * The `[key, value]` pairs of any container. A set's members are their own keys; a primitive has none.
 * @example [...entriesOf(['a'])] // [[0, 'a']]
 */
export function entriesOf(container: unknown): Iterable<[unknown, unknown]> {
  return containerOf(container).entries(container);
}
