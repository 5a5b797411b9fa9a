import { assertFunction, describeValue } from '@pathrx/select/extend';
import { List } from 'immutable';

/**
 * An order, as `Array.prototype.sort` takes it: negative if `a` comes first, positive if `b` does, and 0 for a tie.
 * @example const descending: Compare<number> = (a, b) => b - a;
 */
export type Compare<T> = (a: T, b: T) => number;

export type Order = Compare<unknown>;

/**
 * The default order. It returns `NaN` for two values that it cannot compare.
 * A read then finds nothing, and a write throws.
 * @example naturalOrder('a', 'b') // -1
 */
export function naturalOrder(a: unknown, b: unknown): number {
  if (typeof a === 'number' && typeof b === 'number') return a === b ? 0 : a - b;
  if (typeof a !== 'string' || typeof b !== 'string') return orderOfOthers(a, b);
  if (a === b) return 0;
  return a < b ? -1 : 1;
}

const lateness = (value: unknown): number => (value === undefined ? 2 : Number(value === null));

function orderOfOthers(a: unknown, b: unknown): number {
  if (a == null || b == null) return lateness(a) - lateness(b);
  if (typeof a === 'bigint' && typeof b === 'bigint') return Number(a - b);
  if (typeof a === 'boolean' && typeof b === 'boolean') return Number(a) - Number(b);
  if (a instanceof Date && b instanceof Date) return a.getTime() - b.getTime();
  if (List.isList(a) && List.isList(b)) return orderOfOthers(a.toArray(), b.toArray());
  if (!Array.isArray(a) || !Array.isArray(b)) return NaN;
  for (let i = 0; i < a.length && i < b.length; i++) {
    const order = naturalOrder(a[i], b[i]);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

export function checkComparator(comparator: unknown): Order | undefined {
  if (comparator !== undefined) assertFunction(comparator, 'the comparator');
  return comparator as Order | undefined;
}

/** Whether a comparator's result is a tie. The usual `a - b` returns `NaN` for two equal infinities. */
export function isTie(answer: unknown, a: unknown, b: unknown): boolean {
  return answer === 0 || (Number.isNaN(answer) && typeof a === 'number' && a === b);
}

/** Returns `order(a, b)`. Throws if the result is not negative, positive or a tie. */
export function compareStrictly(order: Order, a: unknown, b: unknown): number {
  const answer = order(a, b);
  if (answer < 0 || answer > 0) return answer;
  if (isTie(answer, a, b)) return 0;
  throw unorderable(order, a, b, answer);
}

/** Throws unless a key ties with itself. Otherwise the key could be stored, but never found again. */
export function assertOrderable(order: Order, key: unknown): void {
  const answer = order(key, key);
  if (!isTie(answer, key, key)) throw unorderable(order, key, key, answer);
}

export function unorderable(order: Order, a: unknown, b: unknown, answer: unknown): TypeError {
  const pair = Object.is(a, b) ? `${describeValue(a)} against itself` : `${describeValue(a)} and ${describeValue(b)}`;
  return new TypeError(
    order === naturalOrder
      ? `pathrx: cannot order ${pair}. The default order takes values of one type: numbers but not NaN, strings, ` +
          'bigints, booleans, valid Dates, or arrays or Lists of those. Convert the values, or pass a comparator.'
      : `pathrx: cannot order ${pair}: the comparator returned ${describeValue(answer)}. ` +
          'It must return a negative number, a positive number, or 0 for a tie.',
  );
}

const opposites = /* @__PURE__ */ new WeakMap<Order, Order | undefined>();

/**
 * Reverses a comparator. `undefined` means the default order.
 * The result is cached, and reversing it returns the original.
 */
export function oppositeOf(comparator: Order | undefined): Order | undefined {
  const order = comparator ?? naturalOrder;
  if (!opposites.has(order)) {
    const opposite: Order = (a, b) => order(b, a);
    opposites.set(order, opposite).set(opposite, comparator);
  }
  return opposites.get(order);
}
