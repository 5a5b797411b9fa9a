import { knownSizeOf } from '../containers/children-of';
import { isRecord } from '../containers/immutable';
import { entriesOf, familyOf } from '../containers/read';
import { isObject } from './tables';

const MAX_VALUES = 10_000;
const DEPTH_COMPARED = 4;

/** Whether two values are equal at every depth. It returns false if that takes too long to find out, or a getter throws. */
export function hasSameContent(first: unknown, second: unknown): boolean {
  const pairs: [unknown, unknown][] = [[first, second]];
  try {
    // `pairs` grows during the loop.
    for (const [a, b] of pairs) {
      if (Object.is(a, b)) continue;
      if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
      const isSame = a instanceof Date ? Object.is(Number(a), Number(b)) : addEntries(pairs, a, b);
      if (!isSame) return false;
    }
    return true;
  } catch {
    return false;
  }
}

/** Adds the entries of two collections side by side. It returns false if they cannot be compared, or have other keys. */
function addEntries(pairs: [unknown, unknown][], a: object, b: object): boolean {
  // A class instance may keep its content in private fields.
  if ((!familyOf(a) && !isRecord(a)) || knownSizeOf(a) !== knownSizeOf(b)) return false;
  const entriesOfB = entriesOf(b)[Symbol.iterator]();
  for (const [key, value] of entriesOf(a)) {
    const other = entriesOfB.next();
    if (other.done || pairs.length > MAX_VALUES) return false;
    if (!Object.is(key, other.value[0])) pairs.push([key, other.value[0]]);
    pairs.push([value, other.value[1]]);
  }
  return !!entriesOfB.next().done;
}

/** A loose comparison of content, by which closures, class instances and values below a certain depth can be alike. */
export function looksAlike(a: unknown, b: unknown, depth = DEPTH_COMPARED): boolean {
  if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return true;
  if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date) return Object.is(Number(a), Number(b));
  if (depth === 0) return true;
  const [ofA, ofB] = [a, b].map((value) => [...entriesOf(value)].flat()) as [unknown[], unknown[]];
  return ofA.length === ofB.length && ofA.every((child, i) => looksAlike(child, ofB[i], depth - 1));
}
