import type { Path } from '@pathrx/select';
import { expected } from '@pathrx/select/extend';
import type { Store } from '../extend-store';
import { type AnyStore, fromRedux } from '../from-redux';
import type { Dispatcher } from '../redirect-thunk';
import { REDUCER_HOOK, type ReducerHook } from '../reducer-hook';
import type { Action } from '../redux-types';
import { hasWithPaths, interceptPaths } from './with-paths';

/** Where a store's state lies in its root store. */
export interface Location {
  /** The store that was given, with pathrx's additions. */
  readonly store: Store<unknown, Action>;
  readonly root: Store<unknown, Action>;
  /** The same for every wrapper of one root. */
  readonly rootId: object;
  readonly path: Path;
  /** The root's `dispatch`, which a sub-store refuses once it is disposed. */
  readonly dispatchToRoot: Dispatcher;
  /** What to dispose together with a sub-store. */
  readonly nested?: Set<() => void>;
}

/** A sub-store keeps its location under this key. */
export const LOCATION = /* @__PURE__ */ Symbol.for('pathrx.location');

const probed = /* @__PURE__ */ new WeakSet<object>();

/** Locates a store, and makes sure that its root can be written by path. */
export function locate(given: AnyStore): Location {
  const store = fromRedux(given) as Store<unknown, Action> & { [LOCATION]?: Location; [REDUCER_HOOK]?: ReducerHook };
  if (store[LOCATION]) return { ...store[LOCATION], store };

  const hook = store[REDUCER_HOOK];
  // Every wrapper of one foreign store shares its `action$`.
  const rootId = hook ?? store.action$;
  if (hook) hook.intercept = interceptPaths;
  else if (probed.has(rootId) || hasWithPaths(store.dispatch)) probed.add(rootId);
  else
    throw new Error(
      "pathrx: this store cannot be written by path. Create it with pathrx's createStore, or wrap its root reducer: withPaths(rootReducer).",
    );
  return {
    store,
    root: store,
    rootId,
    path: [],
    dispatchToRoot: (action, ...extra) => store.dispatch(action as Action, ...extra),
  };
}

/** A key or a path, as a path that its owner cannot change. */
export function toPath(path: unknown): Path {
  if (Array.isArray(path)) return path.slice();
  if (['string', 'number', 'symbol'].includes(typeof path)) return [path];
  throw expected('a key or an array of keys ([] for the whole state)', path);
}
