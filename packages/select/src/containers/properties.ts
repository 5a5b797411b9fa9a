// What the containers that are JavaScript objects have in common.

export type Fields = Record<PropertyKey, unknown>;

/** Reads an own or inherited property, but none of `Object.prototype`, so that `'constructor'` is an ordinary key. */
export function readProperty(object: object, key: PropertyKey, notSet: unknown): unknown {
  let owner = object;
  while (!Object.hasOwn(owner, key)) {
    owner = Object.getPrototypeOf(owner) as object;
    // The last prototype of a chain is some realm's Object.prototype.
    if (!owner || !Object.getPrototypeOf(owner)) return notSet;
  }
  return (object as Fields)[key];
}

/** Sets a property without triggering a setter or `__proto__`. */
export function defineField(object: object, key: unknown, value: unknown): void {
  Object.defineProperty(object, key as PropertyKey, { value, writable: true, enumerable: true, configurable: true });
}

/** Gives a copy the class of its original. */
export function withPrototypeOf<T extends object>(original: object, copy: T): T {
  const prototype = Object.getPrototypeOf(original) as object | null;
  return prototype === Object.getPrototypeOf(copy) ? copy : (Object.setPrototypeOf(copy, prototype) as T);
}
