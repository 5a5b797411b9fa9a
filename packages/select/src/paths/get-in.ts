import { NOT_SET } from '../containers/container';
import { familyOf, readKey } from '../containers/read';
import { expected } from '../errors/describe-value';
import type { CheckedPath, ListPath, Path, Settled, StoredAt, ValueAt, ValueAtOr } from './path-types';

/** The keys of an array or an Immutable List, as a copy, or `undefined` for anything else. */
export function keysOf(path: unknown): Path | undefined {
  return familyOf(path) === 'indexed' ? [...(path as Iterable<unknown>)] : undefined;
}

export function checkPath(path: unknown): Path {
  const keys = Array.isArray(path) ? path : keysOf(path);
  if (!keys) throw expected("a path, which is an array of keys such as ['user', 'name']", path);
  return keys;
}

/**
 * Turns a key or a path into a new array of keys.
 * @example toPath('user') // ['user']
 */
export function toPath(path: unknown): Path {
  const keys = keysOf(path);
  if (keys) return keys;
  if (['string', 'number', 'symbol'].includes(typeof path)) return [path];
  throw expected('a key or an array of keys ([] for the whole state)', path);
}

/** `getIn` without its types and its check. */
export function readPath(value: unknown, path: Path, notSet?: unknown): unknown {
  for (const key of path) {
    value = readKey(value, key, NOT_SET);
    if (value === NOT_SET) return notSet;
  }
  return value;
}

/**
 * Reads the value at a path, through any mix of containers. If there is none, it returns `notSet`.
 * @example getIn({ users: Map({ ada: { age: 36 } }) }, ['users', 'ada', 'age']) // 36
 */
export function getIn<T = never>(
  value: unknown,
  path: [T] extends [never] ? never : Path | ListPath,
  notSet?: NoInfer<T>,
): Settled<T>;
export function getIn<S, const P extends Path | ListPath>(value: S, path: CheckedPath<S, P>): ValueAt<S, P>;
export function getIn<S, const P extends Path | ListPath, N = StoredAt<S, P>>(
  value: S,
  path: CheckedPath<S, P>,
  notSet: N,
): ValueAtOr<S, P, N>;
export function getIn(value: unknown, path: Path | ListPath, notSet?: unknown): unknown {
  return readPath(value, checkPath(path), notSet);
}

/**
 * Whether a path leads to a value, even a stored `undefined`. The path is not type-checked.
 * @example hasIn({ a: undefined }, ['a']) // true
 */
export function hasIn(value: unknown, path: Path | ListPath): boolean {
  return readPath(value, checkPath(path), NOT_SET) !== NOT_SET;
}
