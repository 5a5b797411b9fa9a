// What `combineReducers` warns of in development.
import { entriesOf, warnOnce } from '@pathrx/select/extend';
import type { Action, Reducer } from './types';

/** The first action of a store, as Redux and its DevTools spell it. */
const INIT = /^@@(redux\/)?INIT/;

/** Wraps the reducer so that it checks the preloaded state for misspelt keys. */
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

/** What to add to the error for a slice that is undefined. NgRx allows that, and its router's slice starts so. */
export function hintFor(key: string): string {
  if (!/router/i.test(key)) return '';
  return " If this is NgRx's routerReducer, remove it, and add provideRouterState() from @pathrx/angular/router.";
}

/**
 * A key without a reducer is allowed, as cursors and sub-stores keep state under such keys. The warning is only for a
 * key that is spelt almost like a slice that the state lacks.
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
      `the preloaded state has the key "${key}", which no reducer handles. It lacks "${meant}", so that slice starts from ` +
        `its default. If you meant "${meant}", rename the key.`,
    );
  }
}

/** Short names are allowed fewer edits, since any two short names are close. */
function isMisspelling(key: string, slice: string): boolean {
  return isWithinEdits(key, slice, Math.min(2, Math.floor(Math.max(key.length, slice.length) / 4)));
}

/** An edit adds, drops or changes a letter, or swaps two adjacent letters. */
function isWithinEdits(a: string, b: string, edits: number): boolean {
  if (a === b) return true;
  if (!edits) return false;
  let same = 0;
  while (a[same] === b[same]) same++;
  const skipping = (inA: number, inB: number): boolean =>
    isWithinEdits(a.slice(same + inA), b.slice(same + inB), edits - 1);
  const isSwap = a[same] === b[same + 1] && a[same + 1] === b[same];
  return skipping(1, 0) || skipping(0, 1) || skipping(1, 1) || (isSwap && skipping(2, 2));
}
