import { naturalOrder } from '@pathrx/sorted/extend';

/**
 * The order that `orderBy` takes by default: least first, and then `null` and `undefined`.
 * @example flights.orderBy([['isReversed']], (isReversed) => ({ by: delay, compare: isReversed ? descending : ascending }))
 */
export function ascending(a: unknown, b: unknown): number {
  return naturalOrder(a, b);
}

/**
 * Greatest first. `null` and `undefined` still come last.
 * @example flights.orderBy((flight) => flight.delay, descending)
 */
export function descending(a: unknown, b: unknown): number {
  return a == null || b == null ? naturalOrder(a, b) : naturalOrder(b, a);
}
