import { NOT_SET } from '../containers/container';
import { entriesOf, familyOf, isOrdered, kindOf, readKey } from '../containers/read';

/**
 * Whether two containers of one type have the same keys, with values that are the same by `Object.is`.
 * @example select(store, (state) => ({ name: state.name, age: state.age }), shallowEqual)
 */
export function shallowEqual(a: unknown, b: unknown): boolean {
  if (Object.is(a, b)) return true;
  if (kindOf(a) === 'leaf' || kindOf(b) === 'leaf' || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b))
    return false;

  const aEntries = [...entriesOf(a)];
  const bEntries = [...entriesOf(b)];
  if (aEntries.length !== bEntries.length) return false;
  // An instance with no fields in sight, such as a Date, keeps its content elsewhere.
  if (!aEntries.length) return familyOf(a) !== undefined;

  if (isOrdered(a)) return aEntries.every((entry, i) => entry.every((part, j) => Object.is(part, bEntries[i]![j])));
  if (familyOf(a) === 'set') return aEntries.every(([member]) => (b as Set<unknown>).has(member));
  return aEntries.every(([key, value]) => Object.is(value, readKey(b, key, NOT_SET)));
}
