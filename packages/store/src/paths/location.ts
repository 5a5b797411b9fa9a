import type { Path } from '@pathrx/select';
import type { Observable } from 'rxjs';
import type { Store } from '../extend-store';
import { type AnyStore, fromRedux } from '../from-redux';
import type { Dispatcher } from '../redux/redirect-thunk';
import type { Action } from '../redux/types';
import { isPathAction } from '../runtime/path-actions';
import { type Runtime, runtimeOf } from '../runtime/runtime';
import { relyOnWithPaths } from '../without-enhancer/with-paths';

/** A store's root store, and the path of its state there. */
export interface Location {
  /** The store that was given, with pathrx's additions. */
  readonly store: Store<unknown, Action>;
  readonly root: Store<unknown, Action>;
  readonly runtime: Runtime;
  readonly path: Path;
  /** The root's `dispatch`. For a sub-store that has been disposed, it throws. */
  readonly dispatchToRoot: Dispatcher;
  /** Only for a sub-store. Emits when the sub-store is disposed, and also to later subscribers. */
  readonly disposed$?: Observable<void>;
  /** Only for a sub-store. Returns a root action as the sub-store receives it, or `undefined` if it is not for it. */
  ownAction?(action: Action): Action | undefined;
}

/** A sub-store keeps its location under this key. */
export const LOCATION = /* @__PURE__ */ Symbol.for('pathrx.location');

/** Returns a store's location. Throws if its root store cannot be written by path. */
export function locate(given: AnyStore): Location {
  const store = fromRedux(given) as Store<unknown, Action> & { [LOCATION]?: Location };
  if (store[LOCATION]) return { ...store[LOCATION], store };

  const runtime = runtimeOf(store);
  runtime.keep('ready for writes', () => {
    if (runtime.origin !== 'pathrx') relyOnWithPaths(store, runtime);
    // Without `pathrx()`, `fromRedux` cannot tell which actions were reduced. DevTools may skip actions on purpose.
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

/**
 * An enhancer that calls the inner `replaceReducer` removes pathrx's wrapper from the reducer, so writes would be lost
 * silently. This reports a write that was dispatched but never reached `Runtime.reduce`.
 */
function reportLostWrites(runtime: Runtime): void {
  let accountedFor = runtime.pathActionCount - runtime.actions.size;
  runtime.actions.reduced$.subscribe(({ action }) => {
    if (!isPathAction(action)) return;
    accountedFor++;
    if (accountedFor <= runtime.pathActionCount) return;
    accountedFor = runtime.pathActionCount;
    throw new Error(
      `pathrx: the action "${action.type}" was not applied at its path, as an enhancer has replaced the reducer. ` +
        'Put pathrx() after that enhancer. The enhancer then does not need withPaths(reducer).',
    );
  });
}
