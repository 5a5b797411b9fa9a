import { getIn, type Path } from '@pathrx/select';
import type { Location } from '../paths/location';
import type { Action } from '../redux/types';
import type { WriteAction } from '../runtime/path-actions';
import type { Reduction } from '../runtime/runtime';
import type { TypeTable } from '../codec/type-table';
import { ABSENT, branchAt, hasFields, keysThatDiffer, withChildren } from './merge/branches';

const IS_RESTORING = /* @__PURE__ */ Symbol.for('pathrx.isRestoring');

/** The action that restores state. It is marked, so that another `persist` does not take it for a cursor's write. */
function restoringAction(path: Path, value: unknown): WriteAction {
  const action: WriteAction = { type: '@@pathrx/set', path, value };
  return Object.defineProperty(action, IS_RESTORING, { value: true });
}

export const isRestoring = (action: Action): boolean => IS_RESTORING in action;

/**
 * Sets the store's state with one action. Returns the reducer's result, before any listener could change it. Throws if
 * the state was not set. An error thrown after it was set goes to `onLateError` instead.
 */
export function putState(location: Location, state: unknown, onLateError: (cause: unknown) => void): unknown {
  const { store, runtime } = location;
  const before = store.getState();
  const action = restoringAction(location.path, state);
  let reduction: Reduction | undefined;
  const note = (next: Reduction): void => {
    if (next.action === action) reduction ??= next;
  };
  const hasArrived = (): boolean => !!reduction || Object.is(state, before) || !Object.is(store.getState(), before);

  runtime.reductionListeners.add(note);
  try {
    location.dispatchToRoot(action);
  } catch (cause) {
    if (!hasArrived()) throw cause;
    onLateError(cause);
  } finally {
    runtime.reductionListeners.delete(note);
  }
  if (!hasArrived())
    throw new Error("middleware blocked the '@@pathrx/set' action that restores it. Pass that action to next()");
  return reduction ? getIn(reduction.after, location.path) : store.getState();
}

/** `state` without the keys that are in `offered` but not in `kept`. Redux's `combineReducers` drops unknown slices. */
export function withoutDroppedKeys(state: unknown, offered: unknown, kept: unknown, table: TypeTable): unknown {
  if (Object.is(offered, kept) || ![state, offered, kept].every((value) => hasFields(value, table))) return state;
  const children = keysThatDiffer(offered, kept).map((key): [unknown, unknown] => {
    const [child, offeredChild, keptChild] = [state, offered, kept].map((value) => branchAt(value, [key]));
    return [key, keptChild === ABSENT ? ABSENT : withoutDroppedKeys(child, offeredChild, keptChild, table)];
  });
  return withChildren(state, children);
}
