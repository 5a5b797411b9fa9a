import type { Container, Copier } from './container';
import { defineField, readProperty } from './properties';

export const NEEDS_INDEX =
  'a list takes only whole-number indexes. Use an index, or keep this data in a Map or an object';

/** Whether a key is an array index, as a number or in its one spelling as a string. */
export function isIndex(key: unknown): key is number | string {
  return typeof key === 'string' ? key === `${+key >>> 0}` : typeof key === 'number' && key >>> 0 === key;
}

export const array: Container<unknown[]> = {
  kind: 'array',
  matches: (value) => Array.isArray(value),
  family: () => 'indexed',
  isOrdered: () => true,
  read: (list, key, notSet) => (isIndex(key) || key === 'length' ? readProperty(list, key, notSet) : notSet),
  entries: (list) => list.entries(),
};

export const arrayCopier: Copier<unknown[]> = {
  container: array,
  obstacle: (_list, key) => (isIndex(key) ? undefined : NEEDS_INDEX),
  withKey(list, key, value) {
    const copy = list.slice();
    copy[Number(key)] = value;
    return copy;
  },
  withoutKey(list, key) {
    const copy = list.slice();
    copy.splice(Number(key), 1);
    return copy;
  },
  setInCopy: defineField,
  withValues: (list, values, mode) => (mode === 'add' ? list : list.slice(0, 0)).concat(values),
};
