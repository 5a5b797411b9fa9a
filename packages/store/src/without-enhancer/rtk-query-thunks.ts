// A thunk of RTK Query must not be given another `dispatch` or `getState`: it finds its store by the identity of the one,
// and its cache at the root of the other. Those thunks carry no mark, so they are recognised by their source text.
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

/** Whether `fromRedux` passes a thunk on untouched, although `action$` then misses what it dispatches. */
export function isLeftToOriginal(thunk: Thunk, original: Root): boolean {
  if (!isRtkQueryThunk(thunk, original)) return false;
  if (isDevelopment()) {
    warnOnce(
      "fromRedux took a thunk for RTK Query's by its source text, which does not always work. Add the enhancer pathrx() to the store.",
    );
  }
  return true;
}

/** Whether a sub-store passes a thunk on to its root untouched. */
export function isLeftToRoot(thunk: Thunk, root: Root): boolean {
  if (runtimeOf(root).origin === 'pathrx' || !isRtkQueryThunk(thunk, root)) return false;
  if (isDevelopment()) {
    warnOnce(
      "a sub-store took a thunk for RTK Query's by its source text, which does not always work. Dispatch it on the root store.",
    );
  }
  return true;
}
