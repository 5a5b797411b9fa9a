// Paths as @angular-redux/store's apps know them: a state class may bring its own `getIn` and `setIn`, and a reducer
// may have changed an object in place.
import { getIn, setIn } from '@pathrx/select';
import { isPlainObject, kindOf } from '@pathrx/select/extend';

export type Path = readonly unknown[];

interface OwnMethods {
  getIn(path: unknown[]): unknown;
  setIn(path: unknown[], value: unknown): unknown;
}

/** Whether a value handles the paths below it by itself. Immutable's methods do not count: pathrx knows its types. */
export function hasOwn(method: keyof OwnMethods, value: unknown): value is OwnMethods {
  return typeof (value as Partial<OwnMethods> | undefined)?.[method] === 'function' && kindOf(value) !== 'immutable';
}

/** Whether the same value may hold other children later. A frozen Map or class instance still can. */
export function isMutable(value: unknown): boolean {
  const kind = kindOf(value);
  if (kind === 'leaf' || kind === 'immutable') return false;
  const isData = kind === 'array' || isPlainObject(value);
  return !isData || !Object.isFrozen(value) || hasOwn('getIn', value);
}

/** One step down, whatever methods the container has. */
export function readKey(container: unknown, key: unknown): unknown {
  return getIn<unknown>(container, [key]);
}

export function readPath(state: unknown, path: Path): unknown {
  let value = state;
  for (const [depth, key] of path.entries()) {
    if (hasOwn('getIn', value)) return value.getIn(path.slice(depth));
    value = readKey(value, key);
  }
  return value;
}

/** A copy of `state` with `next` at a path. The copy is made even if `next` is there already, as it may have changed. */
export function writePath(state: unknown, path: Path, next: unknown): unknown {
  let value = state;
  for (const [depth, key] of path.entries()) {
    if (hasOwn('setIn', value)) return copyWith(state, path.slice(0, depth), value.setIn(path.slice(depth), next));
    value = readKey(value, key);
  }
  return copyWith(state, path, next);
}

function copyWith(state: unknown, path: Path, next: unknown): unknown {
  const isThere = getIn<unknown>(state, path) === next;
  return setIn(isThere ? setIn(state, path, null) : state, path, next);
}
