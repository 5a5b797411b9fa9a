// What native Maps and Sets have in common.
import { defineField, type Fields, withPrototypeOf } from './properties';

/** Whether an object is a Map or a Set, of this realm or another, such as an iframe's or a test runner's. */
export function isNative(value: object, type: MapConstructor | SetConstructor): boolean {
  if (value instanceof type) return true;
  if ((value as Fields)[Symbol.toStringTag] !== type.name) return false;
  try {
    // Any object can carry the tag, but the method works only on the real thing.
    type.prototype.has.call(value, undefined);
    return true;
  } catch {
    return false;
  }
}

/** Immer marks its drafts with this key. Their class and their fields tie them to the draft that they stand for. */
export const IMMER_DRAFT = /* @__PURE__ */ Symbol.for('immer-state');

/** To freeze a Map or a Set, Immer gives it methods of its own under these names, which throw. */
const MUTATORS: readonly PropertyKey[] = ['set', 'add', 'delete', 'clear'];

/** Gives a copy the class and the fields of its original, without what Immer has put there. */
export function likeOriginal<T extends object>(original: T, copy: T): T {
  if (IMMER_DRAFT in original) return copy;
  const fields: Fields = { ...(original as Fields) };
  for (const key of Reflect.ownKeys(fields)) {
    if (!MUTATORS.includes(key)) defineField(copy, key, fields[key]);
  }
  return withPrototypeOf(original, copy);
}
