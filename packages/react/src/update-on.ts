// The comparison behind `updateOnProps` and `updateOnStates`.
import { getIn, type Path, valueEqual } from '@pathrx/select';
import { expected } from '@pathrx/select/extend';

/** The names and key paths whose values decide whether a component renders. */
export type UpdateOn<Name = string> = readonly (Name | Path)[];

type Fields = Record<string, unknown>;

const NO_FIELDS: Fields = {};

export function assertUpdateOn(list: unknown, name: string): asserts list is UpdateOn | null | undefined {
  if (list === undefined || list === null) return;
  if (!Array.isArray(list)) throw expected(`${name} to be an array of names and key paths`, list);
  for (const entry of list) {
    if (typeof entry !== 'string' && !Array.isArray(entry))
      throw expected(`each entry of ${name} to be a name or a key path, such as 'user' or ['user', 'id']`, entry);
  }
}

/** Whether two sets of props or state have equal values at each entry of the list, or without a list at every key. */
export function areEqualOn(list: UpdateOn | null | undefined, previous: unknown, next: unknown): boolean {
  if (previous === next) return true;
  // The state of a component that has none is null.
  const a = (previous ?? NO_FIELDS) as Fields;
  const b = (next ?? NO_FIELDS) as Fields;
  if (list) {
    return list.every((entry) =>
      typeof entry === 'string'
        ? valueEqual(a[entry], b[entry])
        : valueEqual(entry.reduce(step, a), entry.reduce(step, b)),
    );
  }
  for (const key in b) if (!valueEqual(a[key], b[key])) return false;
  for (const key in a) if (a[key] !== undefined && !(key in b)) return false;
  return true;
}

/**
 * Reads more than `getIn` does, because react-immutable-pure-component did: anything with `get` and `has`, such as
 * URLSearchParams, and any own property, such as a string's length. Reading less would leave a screen stale.
 */
function step(container: unknown, key: unknown): unknown {
  if (container === undefined || container === null) return undefined;
  const map = container as Map<unknown, unknown>;
  if (typeof map.get === 'function' && typeof map.has === 'function') return map.has(key) ? map.get(key) : undefined;
  if (typeof key !== 'object' && Object.hasOwn(container, key as string)) return (container as Fields)[key as string];
  return getIn<unknown>(container, [key]);
}
