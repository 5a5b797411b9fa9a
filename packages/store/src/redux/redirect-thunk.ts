import { getIn } from '@pathrx/select';
import { entriesOf } from '@pathrx/select/extend';

export type Dispatcher = (action: unknown, ...extra: unknown[]) => unknown;

export type Thunk = (dispatch: Dispatcher, getState: () => unknown, ...extra: unknown[]) => unknown;

/** The same thunk, still run by the store's middleware, but with another `dispatch`, and perhaps another `getState`. */
export function redirectThunk(thunk: Thunk, dispatch: Dispatcher, getState?: () => unknown): Thunk {
  const redirected: Thunk = (_, original, ...extra) => thunk(dispatch, getState ?? original, ...extra);
  return Object.assign(redirected, thunk);
}

/** Property names in the text of RTK Query's thunks, which minifiers keep. */
const RTK_QUERY_CODE = /\bendpointName\s*[:,}]|\bqueryCacheKey\b|\.endpoints\[|\.queries\.(get|values)\(/;

/**
 * Whether a thunk is RTK Query's, and so must not be redirected: it finds its store by the identity of `dispatch`, and
 * its cache at the root of the state. Those thunks carry no mark, so they are known by their text, and only in a store
 * that has such a cache.
 */
export function isRtkQueryThunk(thunk: Thunk, getRootState: () => unknown): boolean {
  if (!RTK_QUERY_CODE.test(String(thunk))) return false;
  const slices = [...entriesOf(getRootState())];
  return slices.some(([, slice]) => getIn(slice, ['config', 'middlewareRegistered']) !== undefined);
}
