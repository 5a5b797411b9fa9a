import { getIn, type Key, type ListPath, type Path } from '@pathrx/select';
import {
  assertFunction,
  assertOptions,
  describePath,
  expected,
  isPlainObject,
  selectStrategy,
  toPath,
} from '@pathrx/select/extend';
import { filter, map, ReplaySubject, skip, Subscription, takeUntil } from 'rxjs';
import type { Store } from '../extend-store';
import type { AnyStore } from '../from-redux';
import { observableKey } from '../redux/observable-key';
import { type Dispatcher, redirectThunk, type Thunk } from '../redux/redirect-thunk';
import type { Action, Reducer, UnknownAction } from '../redux/types';
import { Features } from '../runtime/features';
import { assertState, isSamePath, LocalReducers } from '../runtime/local-reducers';
import { INIT, type LocalAction, SUB_STORE, type WriteAction } from '../runtime/path-actions';
import { mustRunOnRoot } from '../without-enhancer/rtk-query-thunks';
import { locate, LOCATION, type Location } from './location';
import { SubSelections } from './sub-selection';

/** A sub-store's `dispatch`. It accepts thunks if the root store has the thunk middleware. */
type SubDispatch<S, A extends Action> = Store<S, A>['dispatch'] &
  (<R>(thunk: (dispatch: SubStore<S, A>['dispatch'], getState: () => S, extra: never) => R) => R);

/** A store whose state is kept at a path of another store. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as with `Store`, a bare `SubStore` takes any
export interface SubStore<S = any, A extends Action = UnknownAction> extends Store<S, A> {
  dispatch: SubDispatch<S, A>;
  /** Completes the sub-store's observables, and frees its path for another reducer. The state stays. */
  dispose(): void;
}

interface SubStoreOptions {
  /**
   * Which actions the reducer and `action$` receive: those dispatched through the sub-store (the default), or every
   * action of the root store.
   */
  actions?: 'own' | 'all' | undefined;
  /** With `actions: 'all'`, throws if the root reducer has state of its own at the path. Without this, both reducers would run there. */
  exclusive?: boolean | undefined;
}

function createSubStore<S, A extends Action = UnknownAction, Preloaded = S>(
  store: AnyStore,
  path: Key | Path | ListPath,
  reducer: Reducer<S, A, Preloaded>,
  options?: SubStoreOptions,
): SubStore<S, A>;
function createSubStore(
  given: AnyStore,
  relativePath: Key | Path | ListPath,
  reducer: Reducer<unknown, Action>,
  options: SubStoreOptions = {},
): unknown {
  assertFunction(reducer, "the sub-store's reducer");
  const isFeature = readOptions(options) === 'all';
  const localPath = toPath(relativePath);
  const parent = locate(given);
  const { root, runtime } = parent;
  const { actions, batching } = runtime;
  runtime.localReducers ??= new LocalReducers();
  const registration = runtime.localReducers.register([...parent.path, ...localPath], reducer, isFeature);
  const { path } = registration;
  const disposed$ = new ReplaySubject<void>(1);
  const actionsEnded$ = new ReplaySubject<void>(1);
  const selections = new SubSelections(parent.store, localPath);
  const parentSubscription = new Subscription();
  let isDisposed = false;

  const getState = (): unknown => getIn(root.getState(), path);

  const state$ = Object.assign(selections.select(), { [selectStrategy]: selections.select });

  function ownAction(action: LocalAction): Action | undefined {
    if (isFeature) return action;
    return isSamePath(action[SUB_STORE], path) ? unmarked(action) : undefined;
  }

  const dispatchToRoot: Dispatcher = (action, ...extra) => {
    if (isDisposed)
      throw new Error(`pathrx: the sub-store at ${describePath(path)} was disposed. Create another to dispatch there.`);
    return parent.dispatchToRoot(action, ...extra);
  };

  const dispatch: Dispatcher = (action, ...extra) => {
    if (typeof action === 'function')
      return dispatchToRoot(scopeThunk(action as Thunk, parent, dispatch, getState), ...extra);
    const marked = isPlainObject(action) && !isFeature ? { ...action, [SUB_STORE]: path } : action;
    const result = dispatchToRoot(marked, ...extra);
    return result === marked ? action : result;
  };

  function subscribe(listener: () => void): () => void {
    assertFunction(listener, 'the listener');
    const subscription = state$.pipe(skip(1)).subscribe(() => listener());
    return () => subscription.unsubscribe();
  }

  function replaceReducer(next: Reducer<unknown, Action>): void {
    assertFunction(next, "the sub-store's reducer");
    if (!isDisposed) registration.reducer = next;
    dispatch(INIT);
  }

  function dispose(): void {
    if (isDisposed) return;
    isDisposed = true;
    parentSubscription.unsubscribe();
    disposed$.next();
    registration.owner.unregister(registration);
    if (registration.users === 0) runtime.features?.registrations.delete(registration);
    // Inside a batch, selections and action$ have not yet emitted the batch's changes. They do so before completing.
    const { running } = batching;
    const hasPendingChange = running && !Object.is(getIn(running.stateBefore, path), getState());
    selections.end(hasPendingChange ? { state: getState() } : undefined);
    actions.afterWaiting(() => actionsEnded$.next());
  }

  parentSubscription.add(parent.disposed$?.subscribe(dispose));
  if (isFeature && !isDisposed) {
    runtime.features ??= new Features();
    runtime.features.registrations.add(registration);
  }
  try {
    if (options.exclusive && getState() !== undefined)
      runtime.features?.assertUnclaimed(registration, () => dispatchToRoot({ ...INIT }));
    const getDefault = (): unknown => assertState(reducer(undefined, INIT), path, INIT);
    runtime.subStoreListeners.forEach((listener) => listener(path, getDefault));
    if (getState() === undefined)
      dispatchToRoot({ type: '@@pathrx/setDefault', path, value: getDefault() } satisfies WriteAction);
  } catch (error) {
    dispose();
    throw error;
  }

  return {
    getState,
    dispatch,
    subscribe,
    replaceReducer,
    select: selections.select,
    state$,
    action$: root.action$.pipe(
      map(ownAction),
      filter((action) => action !== undefined),
      takeUntil(actionsEnded$),
    ),
    batch: root.batch,
    destroy: dispose,
    dispose,
    [selectStrategy]: selections.select,
    [observableKey()]: () => state$,
    [LOCATION]: { root, runtime, path, dispatchToRoot, disposed$, ownAction } satisfies Omit<Location, 'store'>,
  };
}

/** A sub-store's thunk is run by the root's middleware, with the sub-store's own `dispatch` and `getState`. */
export function scopeThunk(thunk: Thunk, { root }: Location, dispatch: Dispatcher, getState: () => unknown): Thunk {
  return mustRunOnRoot(thunk, root) ? thunk : redirectThunk(thunk, dispatch, getState);
}

function readOptions(options: SubStoreOptions): 'own' | 'all' {
  assertOptions(options, ['actions', 'exclusive'], 'subStore');
  const { actions = 'own' } = options;
  if (actions !== 'own' && actions !== 'all') throw expected("subStore's actions option to be 'own' or 'all'", actions);
  return actions;
}

function unmarked(action: LocalAction): Action {
  const copy = { ...action };
  delete copy[SUB_STORE];
  return copy;
}

/**
 * Creates a store whose state is kept at a path of `store`. Its reducer receives only the actions dispatched through
 * the sub-store. With `{ actions: 'all' }` it receives every action of the root store, as a lazily loaded feature
 * needs.
 * @example const widget = subStore(store, ['widgets', id], widgetReducer);
 */
export const subStore: typeof createSubStore = createSubStore;
