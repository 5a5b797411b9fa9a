import { type Comparator, getIn, type Key, type Path, select, type Selector } from '@pathrx/select';
import { assertFunction, describePath, isPlainObject, selectStrategy, toPath, within } from '@pathrx/select/extend';
import { filter, map, type Observable, ReplaySubject, skip, takeUntil } from 'rxjs';
import type { Store } from '../extend-store';
import type { AnyStore } from '../from-redux';
import { observableKey } from '../redux/observable-key';
import { type Dispatcher, redirectThunk, type Thunk } from '../redirect-thunk';
import { interceptingFor } from '../reducer-hook';
import type { Action, Dispatch, Reducer, UnknownAction } from '../redux/types';
import { isSamePath, register, unregister } from './local-reducers';
import { locate, LOCATION, type Location, subStoreListeners } from './location';
import { assertState, INIT, type LocalAction, SUB_STORE, type WriteAction } from './path-actions';
import { interceptPaths } from './with-paths';

/** A sub-store's `dispatch`. It takes thunks, if the root store has their middleware. */
type SubDispatch<S, A extends Action> = Dispatch<A> &
  (<R>(thunk: (dispatch: SubStore<S, A>['dispatch'], getState: () => S, extra: never) => R) => R);

/** A store rooted at a path of another. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as with `Store`, a bare `SubStore` takes any
export interface SubStore<S = any, A extends Action = UnknownAction> extends Store<S, A> {
  dispatch: SubDispatch<S, A>;
  /** Completes its streams, and frees its path for another reducer. The state stays. */
  dispose(): void;
}

function createSubStore<S, A extends Action = UnknownAction, Preloaded = S>(
  store: AnyStore,
  path: Key | Path,
  reducer: Reducer<S, A, Preloaded>,
): SubStore<S, A>;
function createSubStore(given: AnyStore, relativePath: Key | Path, reducer: Reducer<unknown, Action>): unknown {
  assertFunction(reducer, "the sub-store's reducer");
  const localPath = toPath(relativePath);
  const parent = locate(given);
  const { root, rootId } = parent;
  const registration = register(rootId, [...parent.path, ...localPath], reducer);
  const { path } = registration;
  const disposed$ = new ReplaySubject<void>(1);
  const nested = new Set<() => void>();
  let isDisposed = false;

  const getState = (): unknown => getIn(root.getState(), path);

  const selectState = (selector?: Selector, comparator?: Comparator<unknown>): Observable<unknown> =>
    select(parent.store, within(localPath, selector), comparator).pipe(takeUntil(disposed$));

  const state$ = Object.assign(selectState(), { [selectStrategy]: selectState });

  const dispatchToRoot: Dispatcher = (action, ...extra) => {
    if (isDisposed)
      throw new Error(`pathrx: the sub-store at ${describePath(path)} was disposed. Create another to dispatch there.`);
    return parent.dispatchToRoot(action, ...extra);
  };

  const dispatch: Dispatcher = (action, ...extra) => {
    if (typeof action === 'function')
      return dispatchToRoot(redirectThunk(action as Thunk, dispatch, getState), ...extra);
    const marked = isPlainObject(action) ? { ...action, [SUB_STORE]: path } : action;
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
    nested.forEach((disposeNested) => disposeNested());
    parent.nested?.delete(dispose);
    unregister(registration);
    disposed$.next();
  }

  parent.nested?.add(dispose);
  try {
    const getDefault = (): unknown => assertState(reducer(undefined, INIT), path, INIT);
    subStoreListeners.get(rootId)?.forEach((listener) => listener(path, getDefault));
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
    select: selectState,
    state$,
    action$: root.action$.pipe(
      filter((action: LocalAction) => isSamePath(action[SUB_STORE], path)),
      map(unmarked),
      takeUntil(disposed$),
    ),
    batch: root.batch,
    destroy: dispose,
    dispose,
    [selectStrategy]: selectState,
    [observableKey()]: () => state$,
    [LOCATION]: { root, rootId, path, dispatchToRoot, nested } satisfies Omit<Location, 'store'>,
  };
}

function unmarked(action: LocalAction): Action {
  const copy = { ...action };
  delete copy[SUB_STORE];
  return copy;
}

/**
 * A store of its own, whose state lies at a path of `store`. Its reducer sees only the actions dispatched through it.
 * @example const widget = subStore(store, ['widgets', id], widgetReducer);
 */
export const subStore: typeof createSubStore = /* @__PURE__ */ interceptingFor(createSubStore, interceptPaths);
