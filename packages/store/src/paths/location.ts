import type { Path } from '@pathrx/select';
import type { Observable } from 'rxjs';
import { internalsOf, type Store } from '../extend-store';
import { type AnyStore, fromRedux } from '../from-redux';
import type { Dispatcher } from '../redux/redirect-thunk';
import { REDUCER_HOOK, type ReducerHook } from '../reducer-hook';
import type { Action } from '../redux/types';
import { isPathAction } from './path-actions';
import { hasWithPaths, interceptPaths, writesMade } from './with-paths';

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
  /** Of a sub-store: emits when it is disposed, or at once if it was. */
  readonly disposed$?: Observable<void>;
  /** Of a sub-store: an action of the root as the sub-store hears it, or `undefined` if it does not. */
  ownAction?(action: Action): Action | undefined;
}

/** A sub-store keeps its location under this key. */
export const LOCATION = /* @__PURE__ */ Symbol.for('pathrx.location');

/** Hears of each new sub-store, just before it looks for its state. `getDefault` runs its reducer. */
export type SubStoreListener = (path: Path, getDefault: () => unknown) => void;

/** By `rootId`. */
export const subStoreListeners = /* @__PURE__ */ new WeakMap<object, Set<SubStoreListener>>();

/** The roots that have been made ready. */
const ready = /* @__PURE__ */ new WeakSet<object>();

/** An enhancer that calls the inner `replaceReducer` takes the hook out, and writes would then vanish without a word. */
function connect(hook: ReducerHook, store: Store<unknown, Action>): void {
  if (ready.has(hook)) return;
  ready.add(hook);
  hook.intercept = interceptPaths;
  // Locked DevTools pass over every action.
  if ('liftedStore' in store) return;
  let accountedFor = writesMade - internalsOf(store).actions.size;
  store.action$.subscribe((action) => {
    if (hook.intercept !== interceptPaths || !isPathAction(action)) return;
    accountedFor++;
    if (accountedFor <= writesMade) return;
    accountedFor = writesMade;
    throw new Error(
      `pathrx: the action "${action.type}" was not applied at its path, as an enhancer has replaced the reducer. Have it pass withPaths(reducer).`,
    );
  });
}

/** Locates a store, and makes sure that its root can be written by path. */
export function locate(given: AnyStore): Location {
  const store = fromRedux(given) as Store<unknown, Action> & { [LOCATION]?: Location; [REDUCER_HOOK]?: ReducerHook };
  if (store[LOCATION]) return { ...store[LOCATION], store };

  const hook = store[REDUCER_HOOK];
  // Every wrapper of one foreign store shares its queue.
  const rootId = hook ?? internalsOf(store).actions;
  if (hook) connect(hook, store);
  else if (ready.has(rootId) || hasWithPaths(store.dispatch)) ready.add(rootId);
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
