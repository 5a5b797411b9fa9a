// What a selector's new result says, beside the one before.
import { isPlainObject } from '../containers/object';
import { entriesOf } from '../containers/read';
import { NoValue } from '../engine/no-value';
import { isObject } from './tables';

const DEPTH_COMPARED = 4;

/** A loose comparison of content. A pure selector may return new objects and closures after a cache miss. */
export function looksAlike(a: unknown, b: unknown): boolean {
  try {
    return isAlikeTo(DEPTH_COMPARED, a, b);
  } catch {
    // A getter has thrown.
    return false;
  }
}

function isAlikeTo(depth: number, a: unknown, b: unknown): boolean {
  if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return true;
  if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date) return Object.is(Number(a), Number(b));
  if (depth === 0) return true;
  const [ofA, ofB] = [a, b].map((value) => [...entriesOf(value)].flat()) as [unknown[], unknown[]];
  return ofA.length === ofB.length && ofA.every((child, i) => isAlikeTo(depth - 1, child, ofB[i]));
}

/**
 * Whether the selector has lost what it selected, as a row's does when the row is deleted: it throws, or a value has
 * become `undefined` or `null`. With `hasFields`, the result is a few named values, such as props, and any of them counts.
 */
export function hasLostValue(previous: unknown, result: unknown, hasFields: boolean): boolean {
  if (result instanceof NoValue || isGone(previous, result)) return true;
  if (!hasFields || !isPlainObject(previous) || !isPlainObject(result)) return false;
  try {
    return Object.keys(previous).some((key) => isGone(previous[key], result[key]));
  } catch {
    return false;
  }
}

const isNothing = (value: unknown): boolean => value === undefined || value === null;

const isGone = (previous: unknown, next: unknown): boolean => isNothing(next) && !isNothing(previous);
