// An RTK Query thunk must receive the store's own `dispatch` and `getState`. It identifies the store by its `dispatch`,
// and reads its cache from the root state. These thunks carry no marker, so they are recognised by their source text.
import { getIn } from '@pathrx/select';
import { entriesOf, isDevelopment, warnOnce } from '@pathrx/select/extend';
import type { Thunk } from '../redux/redirect-thunk';
import { runtimeOf } from '../runtime/runtime';

interface Root {
  getState(): unknown;
}

/** Property names that minifiers keep, in forms that an app's own thunks have no reason to contain. */
const RTK_QUERY_CODE = [
  /\bendpointDefinition\s*[:,]/, // a query, a patch, and looking for a running query
  /\boriginalArgs\s*:[^}]*\bfixedCacheKey\b/, // a mutation
  /\bforceRefetch\s*:[^]*\.fulfilledTimeStamp\b/, // prefetch
  /\binversePatches\s*:/, // updateQueryData
  /\bsubscribe\s*:\s*(false|!1)\s*,\s*forceRefetch\s*:/, // upsertQueryData
  /\.queries\.(get|values)\(/, // getRunningQueriesThunk
];

function isRtkQueryThunk(thunk: Thunk, root: Root): boolean {
  const text = String(thunk);
  if (!RTK_QUERY_CODE.some((pattern) => pattern.test(text))) return false;
  const slices = [...entriesOf(root.getState())];
  return slices.some(([, slice]) => getIn(slice, ['config', 'middlewareRegistered']) !== undefined);
}

/** Whether `fromRedux` must dispatch a thunk unwrapped, although `action$` then misses the thunk's actions. */
export function mustRunOnOriginal(thunk: Thunk, original: Root): boolean {
  if (!isRtkQueryThunk(thunk, original)) return false;
  if (isDevelopment()) {
    warnOnce(
      "fromRedux guessed from its source text that a thunk is RTK Query's, and that guess can be wrong. Add the enhancer pathrx() to the store.",
    );
  }
  return true;
}

/** Whether a sub-store must dispatch a thunk on its root store unwrapped. */
export function mustRunOnRoot(thunk: Thunk, root: Root): boolean {
  if (runtimeOf(root).origin === 'pathrx' || !isRtkQueryThunk(thunk, root)) return false;
  if (isDevelopment()) {
    warnOnce(
      "a sub-store guessed from its source text that a thunk is RTK Query's, and that guess can be wrong. Dispatch it on the root store.",
    );
  }
  return true;
}
