interface ValueObject {
  hashCode?(): unknown;
  valueOf?(): unknown;
}

/** The alias of the keys that, in a list, name no fixed slot: `-1`, `1.5` and `'length'`. */
export const RELATIVE = 'length';

/**
 * A diff names a key as the container stores it, but a path may spell that key another way: an equal value object,
 * `'5'` for slot 5, `-1` for the last slot. Keys that Immutable takes as equal have the same alias.
 */
export function aliasOf(key: unknown): unknown {
  if (typeof key !== 'object' || !key) return key;
  const value = (key as ValueObject).valueOf?.() ?? key;
  return (value as ValueObject).hashCode?.() ?? value;
}

/** The alias under which a watched key is filed. */
export function watchedAliasOf(key: unknown): unknown {
  return typeof key === 'number' && (key < 0 || key % 1) ? RELATIVE : aliasOf(key);
}
