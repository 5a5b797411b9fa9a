import { select } from '@pathrx/select';
import { trackSelectors } from '@pathrx/select/tracked';
import { expect, vi } from 'vitest';
import { record, reduxLike } from './recording';

/** Enough entries to make any collection a table. */
export const FILLER = Array.from({ length: 40 }, (_, i) => [`filler${i}`, i]);

export const tableOf = (fields) => ({ ...Object.fromEntries(FILLER), ...fields });

/**
 * Subscribes on a tracked source, and takes that through `stateAt(0)`, `stateAt(1)` and so on, which must all give the
 * selector the same result, until it has had every chance to be tracked. `set` then goes to a state, checks the selection
 * against the selector itself, and says whether the selector ran.
 */
export function watchTracked(stateAt, selector, comparator) {
  const source = trackSelectors(reduxLike(stateAt(0)));
  const spy = vi.fn(selector);
  const seen = record(select(source, spy, comparator));
  function set(next) {
    spy.mockClear();
    source.set(next);
    if (comparator) expect(seen.values.at(-1)).toEqual(selector(next));
    else expect(seen.values.at(-1)).toBe(selector(next));
    return spy.mock.calls.length > 0;
  }
  for (let n = 1; n <= 5; n++) set(stateAt(n));
  expect(seen.values).toHaveLength(1);
  return { set, seen, source };
}
