// What `combineReducers` warns of in development.
import { entriesOf, warnOnce } from '@pathrx/select/extend';
import type { Action, Reducer } from './types';

/** The first action of a store, as Redux and its DevTools spell it. */
const INIT = /^@@(redux\/)?INIT/;

/** The same reducer, which also looks over the state that a store starts from. */
export function withWarnings(combined: Reducer<unknown, Action>, slices: readonly string[]): Reducer<unknown, Action> {
  if (!slices.length)
    warnOnce('combineReducers was given no reducers. Pass an object with a reducer for each key of the state.');
  return (state, action) => {
    const next = combined(state, action);
    if (state !== undefined && typeof action?.type === 'string' && INIT.test(action.type))
      warnOfMisspeltKeys(state, slices);
    return next;
  };
}

/**
 * A key without a reducer is no fault, as cursors and sub-stores keep state under such keys. It is suspect when it
 * nearly spells a slice that the state lacks.
 */
function warnOfMisspeltKeys(state: unknown, slices: readonly string[]): void {
  const entries = [...entriesOf(state)].filter(([, value]) => value !== undefined);
  const keys = new Set(entries.map(([key]) => key));
  const missing = slices.filter((slice) => !keys.has(slice));
  for (const key of keys) {
    if (typeof key !== 'string' || slices.includes(key)) continue;
    const meant = missing.find((slice) => isMisspelling(key.toLowerCase(), slice.toLowerCase()));
    if (meant === undefined) continue;
    warnOnce(
      `the preloaded state has the key "${key}", which no reducer handles, and lacks "${meant}", which starts from ` +
        `its default. If "${meant}" was meant, rename the key.`,
    );
  }
}

/** Short names are let off with fewer slips, since any two of them are close. */
function isMisspelling(key: string, slice: string): boolean {
  return isWithinSlips(key, slice, Math.min(2, Math.floor(Math.max(key.length, slice.length) / 4)));
}

/** A slip is a letter that is added, dropped or changed, or two neighbours that are swapped. */
function isWithinSlips(a: string, b: string, slips: number): boolean {
  if (a === b) return true;
  if (!slips) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const skipping = (inA: number, inB: number): boolean =>
    isWithinSlips(a.slice(same + inA), b.slice(same + inB), slips - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2));
}
