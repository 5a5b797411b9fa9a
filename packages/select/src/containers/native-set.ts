import type { Container, Copier } from './container';
import { hasNoKeys } from './leaf';
import { object } from './object';
import { withPrototypeOf } from './properties';

/** A path reads a Set's properties, such as `size`, and cannot write into it. */
export const nativeSet: Container<Set<unknown>> = {
  kind: 'object',
  matches: (value) => value instanceof Set,
  family: () => 'set',
  read: (set, key, notSet) => object.read(set, key, notSet),
  entries: (set) => set.entries(),
};

export const nativeSetCopier: Copier<Set<unknown>> = {
  container: nativeSet,
  obstacle: hasNoKeys,
  withValues(set, values, mode) {
    const copy = new Set(mode === 'add' ? [...set, ...values] : values);
    return mode === 'add' && copy.size === set.size ? set : withPrototypeOf(set, copy);
  },
};
