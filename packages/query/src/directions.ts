import { assertFunction, expected } from '@pathrx/select/extend';
import type { Compare } from '@pathrx/sorted';
import { naturalOrder } from '@pathrx/sorted/extend';
import { List } from 'immutable';

type Order = Compare<unknown>;

/** One comparator, or one for each column if the sort key is an array. */
export type Comparators<SortKey> = Compare<SortKey> | readonly Compare<never>[];

/**
 * The default order of `orderBy`: smallest first, with `null` and `undefined` last.
 * @example flights.orderBy([['isReversed']], (isReversed) => ({ by: delay, compare: isReversed ? descending : ascending }))
 */
export function ascending(a: unknown, b: unknown): number {
  return naturalOrder(a, b);
}

/**
 * Largest first. `null` and `undefined` still come last.
 * If the sort key is an array, this applies to each of its items.
 * @example flights.orderBy((flight) => flight.delay, descending)
 */
export function descending(a: unknown, b: unknown): number {
  if (a == null || b == null) return naturalOrder(a, b);
  if (typeof a !== 'object') return naturalOrder(b, a);
  if (List.isList(a) && List.isList(b)) return descending(a.toArray(), b.toArray());
  if (!Array.isArray(a) || !Array.isArray(b)) return naturalOrder(b, a);
  return compareColumns(a, b, () => descending) ?? b.length - a.length;
}

/** Compares the first column that differs. Returns `undefined` if all the columns that both arrays have are equal. */
function compareColumns(a: unknown[], b: unknown[], orderAt: (column: number) => Order): number | undefined {
  for (let column = 0; column < a.length && column < b.length; column++) {
    // `a - b` is NaN for two equal infinities.
    const answer = a[column] === b[column] && typeof a[column] === 'number' ? 0 : orderAt(column)(a[column], b[column]);
    if (answer !== 0) return answer;
  }
  return undefined;
}

/** Checks a comparator argument, which may be `undefined`, a function, or an array with a function for each column. */
export function toComparator(given: unknown, name: string): Order {
  if (given === undefined || given === ascending) return naturalOrder;
  if (!Array.isArray(given)) {
    assertFunction(given, name);
    return given as Order;
  }
  const orders = given.map((order, i) => toComparator(order, `${name} for column ${i + 1}`));
  const orderAt = (column: number): Order => orders[column] ?? naturalOrder;
  return (a, b) => {
    if (a == null || b == null) return naturalOrder(a, b);
    const [these, those] = [columnsOf(a), columnsOf(b)];
    return compareColumns(these, those, orderAt) ?? these.length - those.length;
  };
}

function columnsOf(sortKey: unknown): unknown[] {
  if (Array.isArray(sortKey)) return sortKey;
  if (List.isList(sortKey)) return sortKey.toArray();
  throw expected('an array to sort by, as there is a comparator for each column', sortKey);
}
