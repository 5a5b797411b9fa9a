import { familyOf } from '@pathrx/select/extend';

/** Whether a value is an array, a List or a set: something that a form shows as rows. */
export function isList(value: unknown): value is Iterable<unknown> {
  const family = familyOf(value);
  return family === 'indexed' || family === 'set';
}

/** The items of a list. Anything else, such as state that has yet to load, has none. */
export function itemsOf(value: unknown): unknown[] {
  return isList(value) ? Array.from(value) : [];
}
