import type { Comparator, Selector } from '@pathrx/select';
import { isIndexable, type Selection, warnOnce } from '@pathrx/select/extend';
import type { ReadableStore } from './store-provider';

const EXCERPT_LENGTH = 80;

/** Runs a plain function once more, and warns if it returns a new object for the same state. */
export function warnIfFresh(
  store: ReadableStore,
  selection: Selection,
  selector: Selector,
  comparator: Comparator<unknown> | undefined,
): void {
  if (typeof selector !== 'function' || isIndexable(selector)) return;
  try {
    const state = store.getState();
    const [first, second] = [selection.read(state), selector(state as never)];
    if (Object.is(first, second) || Object(first) !== first || comparator?.(first, second)) return;
  } catch {
    // The next render throws this error, unless the component is removed first.
    return;
  }
  // An inline function has no name, so the warning quotes its source.
  const name = selector.name || String(selector).replace(/\s+/g, ' ').slice(0, EXCERPT_LENGTH);
  warnOnce(
    `the useSelect function \`${name}\` returned a different object for the same state, so its component renders at ` +
      'every change of the state. Pass a comparator such as shallowEqual, or memoize the selector with derive.',
  );
}
