import type { Comparator } from '@pathrx/select';
import { warnOnce } from '@pathrx/select/extend';

const EXCERPT_LENGTH = 80;

/** Warns if two results of `selector` for one state are objects that its component would take for a change. */
export function warnIfFresh(
  selector: () => unknown,
  first: unknown,
  second: unknown,
  comparator: Comparator<unknown> | undefined,
): void {
  if (Object.is(first, second) || Object(first) !== first || comparator?.(first, second)) return;
  // An inline function has no name, and is found by its text.
  const name = selector.name || String(selector).replace(/\s+/g, ' ').slice(0, EXCERPT_LENGTH);
  warnOnce(
    `the useSelect function \`${name}\` returned a different object for the same state, so its component renders at ` +
      'every change of the state. Pass a comparator that finds the two equal, such as shallowEqual, or use derive.',
  );
}
