import { getIn, type Path } from '@pathrx/select';
import type { Location } from '../paths/location';
import type { Action } from '../redux/types';
import type { WriteAction } from '../runtime/path-actions';
import type { Reduction } from '../runtime/runtime';
import type { TypeTable } from '../codec/type-table';
import { ABSENT, branchAt, hasFields, keysThatDiffer, withChildren } from './merge/branches';

const IS_RESTORING = /* @__PURE__ */ Symbol.for('pathrx.isRestoring');

/** The action that puts restored state in. Another `persist` on the same store can tell it from a cursor's. */
function restoringAction(path: Path, value: unknown): WriteAction {
  const action: WriteAction = { type: '@@pathrx/set', path, value };
  return Object.defineProperty(action, IS_RESTORING, { value: true });
}

export const isRestoring = (action: Action): boolean => IS_RESTORING in action;

/**
 * Puts a state into a store by one action, and gives what the reducer made of it, before any listener had its say. It
 * throws if the state did not get in. If something throws once it has, that goes to `onLateError`.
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
  if (!hasArrived()) throw new Error("middleware held back its '@@pathrx/set' action");
  return reduction ? getIn(reduction.after, location.path) : store.getState();
}

/** `state`, less the keys that a reducer was offered and did not keep. Redux's `combineReducers` drops unknown slices. */
export function withoutDroppedKeys(state: unknown, offered: unknown, kept: unknown, table: TypeTable): unknown {
  if (Object.is(offered, kept) || ![state, offered, kept].every((value) => hasFields(value, table))) return state;
  const children = keysThatDiffer(offered, kept).map((key): [unknown, unknown] => {
    const [child, offeredChild, keptChild] = [state, offered, kept].map((value) => branchAt(value, [key]));
    return [key, keptChild === ABSENT ? ABSENT : withoutDroppedKeys(child, offeredChild, keptChild, table)];
  });
  return withChildren(state, children);
}
