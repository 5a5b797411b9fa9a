import type { Container, Copier } from './container';
import { hasNoKeys } from './leaf';
import { defineField, type Fields, readProperty, withPrototypeOf } from './properties';

/**
 * Whether a value is an object literal or has no prototype, in this realm or another.
 * @example isPlainObject(new Date()) // false
 */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/** A Date, a URL and their like keep their content where a copy cannot reach it. */
function isBuiltIn(value: object): boolean {
  const tag = Object.prototype.toString.call(value).slice('[object '.length, -1);
  return tag !== 'Object' && tag in globalThis;
}

/** Plain objects and class instances. */
export const object: Container<object> = {
  kind: 'object',
  matches: () => true,
  family: (value) => (isPlainObject(value) ? 'keyed' : undefined),
  read: (value, key, notSet) => (typeof key === 'object' ? notSet : readProperty(value, key as PropertyKey, notSet)),
  entries(value) {
    const fields: Fields = { ...value };
    return Reflect.ownKeys(fields).map((key) => [key, fields[key]]);
  },
};

export const objectCopier: Copier<object> = {
  container: object,
  obstacle(value, key) {
    if (isBuiltIn(value)) return hasNoKeys(value);
    if (typeof key === 'object' || key === undefined)
      return 'an object takes only strings, numbers and symbols as keys. Use a Map';
    return undefined;
  },
  // Spread and computed keys define properties, so neither `__proto__` nor a setter is ever triggered.
  withKey: (original, key, value) => withPrototypeOf(original, { ...original, [key as PropertyKey]: value }),
  withoutKey(original, key) {
    if (!Object.hasOwn(original, key as PropertyKey)) return original;
    const copy: Fields = { ...original };
    delete copy[key as PropertyKey];
    return withPrototypeOf(original, copy);
  },
  setInCopy: defineField,
};
