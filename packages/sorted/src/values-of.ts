import { expected } from '@pathrx/select/extend';
import { isCollection } from 'immutable';

/** What an iterable yields, in a new array. */
export function valuesOf(iterable: unknown): unknown[] {
  // Faster than its iterator, and it throws on an infinite Seq.
  if (isCollection(iterable)) return iterable.toArray();
  if (!isIterable(iterable)) throw expected('an array, a collection or another iterable', iterable);
  return [...iterable];
}

export function isIterable(value: unknown): value is Iterable<unknown> {
  return typeof (value as Partial<Iterable<unknown>> | undefined)?.[Symbol.iterator] === 'function';
}
