// The actions that cursors and sub-stores dispatch, and how they change the state. Their shape must not change, because
// saved logs contain them.
import { getIn, type Path, removeIn, setIn } from '@pathrx/select';
import { describePath } from '@pathrx/select/extend';
import { merge, mergeDeep, type MergeOptions } from '../merge/merge';
import type { Action, Reducer } from '../redux/types';
import type { LocalReducers } from './local-reducers';

export type WriteAction = { path: Path } & (
  | { type: '@@pathrx/set' | '@@pathrx/setDefault' | '@@pathrx/merge'; value: unknown }
  | { type: '@@pathrx/mergeDeep'; value: unknown; options?: MergeOptions }
  | { type: '@@pathrx/remove' }
);

/** The field that holds the path of the sub-store through which an action was dispatched. */
export const SUB_STORE = '@@pathrx/subStore';

export type LocalAction = Action & { [SUB_STORE]?: Path };

/** Passed to a reducer to get its default state. */
export const INIT: Action = { type: '@@pathrx/init' };

/** Marks an action whose write has been applied, while the root reducer runs. */
const IS_APPLIED = /* @__PURE__ */ Symbol.for('pathrx.isApplied');

export function isPathAction(action: LocalAction): boolean {
  return action[SUB_STORE] !== undefined || ('path' in action && String(action.type).startsWith('@@pathrx/'));
}

/** Applies the action at its path first, so that the root reducer sees the action together with its result. */
export function reducePathAction(
  rootReducer: Reducer<unknown, Action>,
  state: unknown,
  action: LocalAction & { [IS_APPLIED]?: boolean },
  localReducers: Pick<LocalReducers, 'find'> | undefined,
): unknown {
  const subStorePath = action[SUB_STORE];
  const local = subStorePath && localReducers?.find(subStorePath);
  if (action[IS_APPLIED] || (subStorePath && !local)) return rootReducer(state, action);

  const before = state === undefined ? rootReducer(state, INIT) : state;
  const written = local ? local.reduce(before, action) : applyWrite(before, action as WriteAction);
  // The root reducer may contain a second pathrx wrapper, such as `withPaths`, which must not write again.
  const marked = Object.isExtensible(action) ? action : { ...action };
  let isRunning = true;
  Object.defineProperty(marked, IS_APPLIED, { get: () => isRunning, configurable: true });
  try {
    return rootReducer(written, marked);
  } finally {
    // A reducer that stores the action may have frozen it. The mark then cannot be deleted, so it reads as false.
    isRunning = false;
    Reflect.deleteProperty(marked, IS_APPLIED);
  }
}

function applyWrite(state: unknown, action: WriteAction): unknown {
  const { path } = action;
  switch (action.type) {
    case '@@pathrx/set':
      return setIn(state, path, action.value);
    case '@@pathrx/setDefault':
      return getIn(state, path) === undefined ? setIn(state, path, action.value) : state;
    case '@@pathrx/merge':
      return mergeAt(state, path, (target) => merge(target, action.value));
    case '@@pathrx/mergeDeep':
      return mergeAt(state, path, (target) => mergeDeep(target, action.value, action.options));
    case '@@pathrx/remove':
      return removeIn(state, path);
    default:
      return state;
  }
}

const PREFIX = 'pathrx: ';

function mergeAt(state: unknown, path: Path, mergeInto: (target: unknown) => unknown): unknown {
  const target = mergeTarget(state, path);
  let merged: unknown;
  try {
    merged = mergeInto(target);
  } catch (error) {
    // `merge` does not know the path, so it is added to the message here. The app's own errors are not changed.
    if (!(error instanceof Error) || !error.message.startsWith(PREFIX)) throw error;
    const ErrorClass = error instanceof RangeError ? RangeError : TypeError;
    throw new ErrorClass(`${PREFIX}at ${describePath(path)}, ${error.message.slice(PREFIX.length)}`, { cause: error });
  }
  return setIn(state, path, merged);
}

/** The value at a path, or else the empty container that a write would create there. */
function mergeTarget(state: unknown, path: Path): unknown {
  const below = [...path, 'any key'];
  return getIn(state, path) ?? getIn(removeIn(setIn(state, below, null), below), path);
}
