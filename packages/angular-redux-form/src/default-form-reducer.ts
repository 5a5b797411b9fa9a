import { getIn, setIn, updateIn } from '@pathrx/select';
import { entriesOf, expected, familyOf, kindOf, withEntries, withValues } from '@pathrx/select/extend';
import type { Action } from 'redux';
import { FORM_CHANGED } from './form-store';
import { isList, itemsOf } from './lists';
import type { Untyped } from './untyped';

/**
 * Returns a root reducer that handles `FORM_CHANGED` by writing the form's value at the form's path. Stored keys that have
 * no control in the form are kept.
 * @example composeReducers(defaultFormReducer(), combineReducers({ profile }));
 */
export function defaultFormReducer<RootState>(
  initialState?: RootState | Iterable<[string, unknown]>,
): (state: Untyped, action: Action & { payload?: Untyped }) => Untyped {
  return (state: unknown = initialState, { type, payload }) => {
    if (type !== FORM_CHANGED) return state;
    const path: unknown = payload?.path;
    if (!Array.isArray(path)) throw expected("FORM_CHANGED to have an array of keys as its payload's path", path);
    return updateIn<unknown, unknown[]>(withArraysAlong(state, path), path, (stored) => merge(stored, payload.value));
  };
}

/** Makes an array of each missing step that is followed by a number, where `updateIn` would make an object. */
function withArraysAlong(state: unknown, path: unknown[]): unknown {
  return path.reduce((result, key, depth) => {
    const above = path.slice(0, depth);
    return typeof key === 'number' && getIn(result, above) == null ? setIn(result, above, []) : result;
  }, state);
}

function merge(stored: unknown, value: unknown): unknown {
  if (isList(value)) return isList(stored) ? withValues(stored, itemsOf(value), 'replace') : value;
  if (!hasKeys(stored) || !hasKeys(value)) return value;
  // A plain value is merged one level deep, since an object further down may be the value of a single control.
  const isDeep = kindOf(stored) === 'immutable' && kindOf(value) === 'immutable';
  return withEntries(stored, entriesOf(value), (next, old) =>
    isDeep && kindOf(next) === 'immutable' ? merge(old, next) : next,
  );
}

function hasKeys(value: unknown): boolean {
  return kindOf(value) !== 'leaf' && familyOf(value) !== 'set' && !(value instanceof Date);
}
