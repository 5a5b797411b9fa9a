import type { Path } from '@pathrx/select';
import type { Observable } from 'rxjs';
import type { Store } from '../extend-store';
import { type AnyStore, fromRedux } from '../from-redux';
import type { Dispatcher } from '../redux/redirect-thunk';
import type { Action } from '../redux/types';
import { isPathAction } from '../runtime/path-actions';
import { type Runtime, runtimeOf } from '../runtime/runtime';
import { relyOnWithPaths } from '../without-enhancer/with-paths';

/** Where a store's state lies in its root store. */
export interface Location {
  /** The store that was given, with pathrx's additions. */
  readonly store: Store<unknown, Action>;
  readonly root: Store<unknown, Action>;
  readonly runtime: Runtime;
  readonly path: Path;
  /** The root's `dispatch`, which a sub-store refuses once it is disposed. */
  readonly dispatchToRoot: Dispatcher;
  /** Of a sub-store: emits when it is disposed, or at once if it was. */
  readonly disposed$?: Observable<void>;
  /** Of a sub-store: an action of the root as the sub-store receives it, or `undefined` if it does not. */
  ownAction?(action: Action): Action | undefined;
}

/** A sub-store keeps its location under this key. */
export const LOCATION = /* @__PURE__ */ Symbol.for('pathrx.location');

/** Locates a store, and makes sure that its root can be written by path. */
export function locate(given: AnyStore): Location {
  const store = fromRedux(given) as Store<unknown, Action> & { [LOCATION]?: Location };
  if (store[LOCATION]) return { ...store[LOCATION], store };

  const runtime = runtimeOf(store);
  runtime.keep('ready for writes', () => {
    if (runtime.origin !== 'pathrx') relyOnWithPaths(store, runtime);
    // `fromRedux` alone cannot tell which actions were reduced, and DevTools may pass over some.
    if (runtime.origin !== 'fromRedux' && !('liftedStore' in store)) reportLostWrites(runtime);
  });
  return {
    store,
    root: store,
    runtime,
    path: [],
    dispatchToRoot: (action, ...extra) => store.dispatch(action as Action, ...extra),
  };
}

/** An enhancer that calls the inner `replaceReducer` takes the runtime out, and writes would then vanish without a word. */
function reportLostWrites(runtime: Runtime): void {
  let accountedFor = runtime.pathActionCount - runtime.actions.size;
  runtime.actions.reduced$.subscribe(({ action }) => {
    if (!isPathAction(action)) return;
    accountedFor++;
    if (accountedFor <= runtime.pathActionCount) return;
    accountedFor = runtime.pathActionCount;
    throw new Error(
      `pathrx: the action "${action.type}" was not applied at its path, as an enhancer has replaced the reducer. ` +
        'Put pathrx() after that enhancer, which then need not pass withPaths(reducer).',
    );
  });
}
