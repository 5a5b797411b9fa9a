import { changedKeys } from '../diff/changed-keys';
import { NOT_SET } from '../containers/container';
import { isRecord } from '../containers/immutable';
import { familyOf, isOrdered, kindOf, readKey } from '../containers/read';

interface ValueObject {
  size?: number;
  valueOf?(): unknown;
  equals?(other: unknown): boolean;
  hashCode?(): number;
}

const areIdentical = (a: unknown, b: unknown): boolean => a === b || Object.is(a, b);

const isValueObject = (value: ValueObject): boolean =>
  typeof value.equals === 'function' && typeof value.hashCode === 'function';

/**
 * Compares as `Immutable.is` does, but skips what two Maps, Lists or Sets share. Plain objects and arrays are equal
 * only to themselves.
 * @example select(store, (state) => state.todos.filter((todo) => todo.done), valueEqual)
 */
export function valueEqual(a: unknown, b: unknown): boolean {
  if (areIdentical(a, b)) return true;
  if (!a || !b) return false;
  let [x, y] = [a as ValueObject, b as ValueObject];
  if (typeof x.valueOf === 'function' && typeof y.valueOf === 'function') {
    [x, y] = [x.valueOf() as ValueObject, y.valueOf() as ValueObject];
    if (areIdentical(x, y)) return true;
    if (!x || !y) return false;
  }
  if (!isValueObject(x) || !isValueObject(y)) return false;

  // Beyond a small share of the entries, looking each up twice is slower than `equals`, which also stops early.
  const keys =
    x.size === y.size && isDecidedByKeys(x) && isDecidedByKeys(y) && changedKeys(x, y, 8 + (x.size ?? 0) / 8);
  return keys ? keys.every((key) => valueEqual(readKey(x, key, NOT_SET), readKey(y, key, NOT_SET))) : !!x.equals!(y);
}

/** A diff does not show an OrderedMap's order, and a Record's class may have an `equals` of its own. */
function isDecidedByKeys(value: unknown): boolean {
  return kindOf(value) === 'immutable' && !isRecord(value) && (!isOrdered(value) || familyOf(value) === 'indexed');
}
