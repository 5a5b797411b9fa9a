// Changed copies of any value, each made by its kind of container.
import { describeValue, expected } from '../errors/describe-value';
import { NOT_SET } from './container';
import { copierOf } from './container-of';
import { hasNoKeys } from './leaf';
import { readKey } from './read';

/** Why `key` cannot be written to or removed from a container, or `undefined` if it can. */
export function writeObstacle(container: unknown, key: unknown, isRemoval = false): string | undefined {
  const copier = copierOf(container);
  return copier ? copier.obstacle(container, key, isRemoval) : hasNoKeys(container);
}

/** A copy of a container with `key` set, or without it if `value` is `NOT_SET`. There must be no `writeObstacle`. */
export function withKey(container: unknown, key: unknown, value: unknown): unknown {
  const copier = copierOf(container)!;
  return value === NOT_SET ? copier.withoutKey!(container, key) : copier.withKey!(container, key, value);
}

/**
 * A container of the same type with many keys set, copied once, or the same one if none changed. `resolve` returns the
 * value to store for each entry.
 * @example withEntries({ a: 1 }, [['a', 2]], (incoming, stored) => incoming + stored) // { a: 3 }
 */
export function withEntries(
  container: unknown,
  entries: Iterable<readonly [unknown, unknown]>,
  resolve: (incoming: unknown, stored: unknown) => unknown,
): unknown {
  const copier = copierOf(container);
  let result = container;
  for (const [key, incoming] of entries) {
    const stored = readKey(result, key, NOT_SET);
    const value = resolve(incoming, stored === NOT_SET ? undefined : stored);
    if (Object.is(value, stored)) continue;
    const obstacle = writeObstacle(result, key);
    if (obstacle) throw new TypeError(`pathrx: cannot write the key ${describeValue(key)}: ${obstacle}.`);
    if (result !== container && copier?.setInCopy) copier.setInCopy(result, key, value);
    else result = withKey(result, key, value);
  }
  return result;
}

/**
 * A list or set of the same type with `values` added, or with only those. It is the same one if that changes nothing.
 * @example withValues(List([1]), [2]) // List [1, 2]
 */
export function withValues(collection: unknown, values: unknown[], mode: 'add' | 'replace' = 'add'): unknown {
  const isUnchanged = mode === 'add' ? values.length === 0 : holdsExactly(collection as Iterable<unknown>, values);
  if (isUnchanged) return collection;
  const copier = copierOf(collection);
  if (!copier?.withValues) throw expected('a list or a set to add values to', collection);
  return copier.withValues(collection, values, mode);
}

function holdsExactly(collection: Iterable<unknown>, values: unknown[]): boolean {
  const held = [...collection];
  return held.length === values.length && held.every((value, i) => Object.is(value, values[i]));
}
