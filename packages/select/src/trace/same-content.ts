import { knownSizeOf } from '../containers/children-of';
import { isRecord } from '../containers/immutable';
import { entriesOf, familyOf } from '../containers/read';
import { isObject } from '../tracked/tables';

const MAX_VALUES = 10_000;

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
