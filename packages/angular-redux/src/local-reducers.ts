// A sub-store's action names its base path in a field, and the root reducer looks up the local reducer by that. So the
// action stays serialisable, and a log of actions replays to the same state.
import { assertFunction, describePath } from '@pathrx/select/extend';
import type { AnyAction, Reducer, Store } from 'redux';
import type { PathSelector, Untyped } from './selector';
import { isMutable, readPath, writePath } from './state-paths';

const FRACTAL_KEY = '@angular-redux::fractalkey';

type AnyReducer = Reducer<Untyped, AnyAction>;

/**
 * `enableFractalReducers` is called before there is a store, so it cannot be told whose local reducers to use. It uses
 * those of the `NgRedux` that is dispatching, and otherwise those of the one that was given a store last.
 */
let active: LocalReducers | undefined;

/** Keeps a root reducer that was wrapped twice from running a local reducer twice. */
let isReducing = false;

/**
 * Wraps a root reducer so that sub-stores' reducers run. A store that you pass to `provideStore` needs this.
 * `configureStore` does it for you.
 * @example ngRedux.provideStore(createStore(enableFractalReducers(rootReducer)));
 */
export function enableFractalReducers(rootReducer: Reducer<Untyped, AnyAction>): Reducer<Untyped, AnyAction> {
  return withLocalReducers(rootReducer, () => active);
}

function withLocalReducers(rootReducer: AnyReducer, locals: () => LocalReducers | undefined): AnyReducer {
  assertFunction(rootReducer, 'the root reducer');
  return (state, action) => {
    if (isReducing) return rootReducer(state, action);
    isReducing = true;
    try {
      const own = locals();
      const next: unknown = own ? own.reduce(state, action) : state;
      return next === undefined ? initialState(rootReducer, action) : rootReducer(next, action);
    } finally {
      isReducing = false;
    }
  };
}

/** @angular-redux/store replaced a missing state by `{}`, so there are root reducers without a default of their own. */
function initialState(rootReducer: AnyReducer, action: AnyAction): unknown {
  try {
    const state: unknown = rootReducer(undefined, action);
    if (state !== undefined) return state;
  } catch {
    // An error with another cause is thrown again below.
  }
  return rootReducer({}, action);
}

/** Marks an action as meant for the sub-store at `path`. */
export function addressTo(path: PathSelector, action: AnyAction): AnyAction {
  return { ...action, [FRACTAL_KEY]: JSON.stringify(path) };
}

/** The reducers of one `NgRedux`'s sub-stores. */
export class LocalReducers {
  private readonly byKey = new Map<string, { path: PathSelector; reducer: AnyReducer }>();
  private actionsSeen = 0;
  private isKnownToBeEnabled = false;

  add(path: PathSelector, reducer: AnyReducer): void {
    const existing = this.byKey.get(JSON.stringify(path));
    if (existing && existing.reducer !== reducer) {
      throw new Error(
        `pathrx: the sub-store at ${describePath(path)} already has another reducer. Pass the same function each time, or call replaceReducer on the sub-store.`,
      );
    }
    this.replace(path, reducer);
  }

  replace(path: PathSelector, reducer: AnyReducer): void {
    assertFunction(reducer, 'the local reducer');
    this.byKey.set(JSON.stringify(path), { path, reducer });
  }

  reduce(state: unknown, action: AnyAction): unknown {
    this.actionsSeen++;
    const local = this.byKey.get(action[FRACTAL_KEY]);
    if (!local) return state;
    const slice = readPath(state, local.path);
    const next: unknown = local.reducer(slice, action);
    // A reducer that returns the object it was given may have changed it in place.
    return Object.is(next, slice) && !isMutable(next) ? state : writePath(state, local.path, next);
  }

  /** A root reducer that runs the local reducers first. */
  around(rootReducer: AnyReducer): AnyReducer {
    return withLocalReducers(rootReducer, () => this);
  }

  /** Makes these the ones that `enableFractalReducers` uses. */
  activate(): void {
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    active = this;
  }

  /** Dispatches while `enableFractalReducers` uses these local reducers. */
  dispatch(store: Store<Untyped, AnyAction>, action: AnyAction): unknown {
    const previous = active;
    this.activate();
    try {
      return this.isKnownToBeEnabled || !action?.[FRACTAL_KEY]
        ? store.dispatch(action)
        : this.dispatchAndCheck(store, action);
    } finally {
      active = previous;
    }
  }

  /**
   * A provided store's reducer cannot be inspected. It lacks `enableFractalReducers` if the listeners were called but `reduce`
   * was not. If the listeners were not called, middleware has held the action back, which proves nothing.
   */
  private dispatchAndCheck(store: Store<Untyped, AnyAction>, action: AnyAction): unknown {
    const seenBefore = this.actionsSeen;
    let wasReduced = false;
    const unsubscribe = store.subscribe(() => {
      wasReduced = true;
    });
    let result: unknown;
    try {
      result = store.dispatch(action);
    } finally {
      unsubscribe();
    }
    this.isKnownToBeEnabled = this.actionsSeen > seenBefore;
    if (wasReduced && !this.isKnownToBeEnabled) {
      throw new Error(
        `pathrx: the sub-store at ${action[FRACTAL_KEY]} dispatched an action, but its reducer did not run. Create the store that you pass to provideStore with enableFractalReducers(rootReducer).`,
      );
    }
    return result;
  }
}
