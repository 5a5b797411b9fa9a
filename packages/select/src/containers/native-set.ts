import type { Container, Copier } from './container';
import { hasNoKeys } from './leaf';
import { isNative, likeOriginal } from './native';
import { object } from './object';

/** A Set's members are their own keys. A path also reads its properties, and `size` always is that one. */
export const nativeSet: Container<Set<unknown>> = {
  kind: 'object',
  matches: (value) => isNative(value, Set),
  family: () => 'set',
  read: (set, key, notSet) => (key !== 'size' && set.has(key) ? key : object.read(set, key, notSet)),
  entries: (set) => set.entries(),
};

export const nativeSetCopier: Copier<Set<unknown>> = {
  container: nativeSet,
  obstacle: (set, _key, isRemoval) => (isRemoval ? undefined : hasNoKeys(set)),
  withoutKey(set, member) {
    const copy = new Set(set);
    return copy.delete(member) ? likeOriginal(set, copy) : set;
  },
  withValues(set, values, mode) {
    const copy = new Set(mode === 'add' ? [...set, ...values] : values);
    return mode === 'add' && copy.size === set.size ? set : likeOriginal(set, copy);
  },
};
