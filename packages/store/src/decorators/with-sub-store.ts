import { type Comparator, getIn, type Path, select, type Selector } from '@pathrx/select';
import { assertFunction, expected, selectStrategy, storeStrategy } from '@pathrx/select/extend';
import { distinctUntilChanged, EMPTY, endWith, map, merge, Observable, Subject, switchMap, takeWhile } from 'rxjs';
import type { Store } from '../extend-store';
import { type AnyStore, fromRedux } from '../from-redux';
import { locate } from '../paths/location';
import { scopeThunk, subStore } from '../paths/sub-store';
import type { Dispatcher, Thunk } from '../redux/redirect-thunk';
import type { Action, Reducer } from '../redux/types';
import { isSamePath } from '../runtime/local-reducers';

const ENDED = {};

interface Options<Name> {
  /** The method that returns the sub-store's path, or `undefined` while that is not known. */
  basePathMethodName: Name;
  localReducer: (state: never, action: never) => unknown;
}

type ClassWith<Name extends PropertyKey> = { prototype: Record<Name, () => Path | null | undefined> };

/**
 * Makes the `@select` and `@dispatch` members of each instance use a sub-store, at the path that a method returns.
 * @example @WithSubStore({ basePathMethodName: 'basePath', localReducer }) class Row { basePath() { return ['rows', this.id]; } }
 */
export function WithSubStore<Name extends string | symbol>(
  options: Options<Name>,
): (target: NoInfer<ClassWith<Name>>, context?: unknown) => void;
export function WithSubStore(options: Options<string | symbol>): (target: { prototype: object }) => void {
  const { basePathMethodName: name, localReducer } = options ?? {};
  assertFunction(localReducer, "@WithSubStore's localReducer");
  const methodOf = (object: object): (() => unknown) => {
    const method = (object as Record<PropertyKey, () => unknown>)[name]!;
    assertFunction(method, `the method ${String(name)}, which basePathMethodName names,`);
    return method;
  };

  const scopes = new WeakMap<object, Scope>();
  function scopedStore(this: object, given: AnyStore): object {
    let scope = scopes.get(this);
    if (scope?.given !== given) {
      scope = createScope(given, () => knownPath(methodOf(this).call(this)), localReducer as Reducer<unknown, Action>);
      scopes.set(this, scope);
    }
    scope.recheck();
    return scope;
  }
  return ({ prototype }) => {
    Object.defineProperty(prototype, storeStrategy, { value: scopedStore, configurable: true });
  };
}

/** A path with an `undefined` key counts as not known yet, as when a component's input has not been set. */
function knownPath(path: unknown): Path | undefined {
  if (path === undefined || path === null) return undefined;
  if (!Array.isArray(path))
    throw expected('the base path to be an array of keys, or undefined while it is not known', path);
  return path.includes(undefined) ? undefined : path.slice();
}

/** What the decorators of one instance use as their store. */
interface Scope {
  readonly given: AnyStore;
  readonly dispatch: Dispatcher;
  [selectStrategy](selector: Selector, comparator?: Comparator<unknown>): Observable<unknown>;
  recheck(): void;
}

/** An instance has no hook for cleaning up, so a sub-store lives only as long as one subscription or dispatch. */
function createScope(given: AnyStore, basePath: () => Path | undefined, reducer: Reducer<unknown, Action>): Scope {
  const parent = fromRedux(given) as Store<unknown, Action>;
  const rechecks = new Subject<void>();

  const selectAt = (path: Path, selector: Selector, comparator?: Comparator<unknown>): Observable<unknown> =>
    new Observable((subscriber) => {
      const store = subStore(parent, path, reducer);
      select<unknown>(store, selector, comparator).subscribe(subscriber);
      return store.dispose;
    });

  function dispatcherAt(path: Path): Dispatcher {
    const getState = (): unknown => getIn(parent.getState(), path);
    return function dispatch(action) {
      const store = subStore(parent, path, reducer);
      try {
        if (typeof action !== 'function') return store.dispatch(action as Action);
        // A thunk may dispatch after this sub-store is disposed, so its `dispatch` creates a new sub-store each time.
        const location = locate(store);
        return location.dispatchToRoot(scopeThunk(action as Thunk, location, dispatch, getState));
      } finally {
        store.dispose();
      }
    };
  }

  return {
    given,
    recheck: () => rechecks.next(),
    dispatch(action) {
      const path = basePath();
      if (!path)
        throw new Error(
          'pathrx: @dispatch cannot reach its sub-store, as the base path is not known yet. First set the fields that the path is built from.',
        );
      return dispatcherAt(path)(action);
    },
    // This subscribes to the parent before the sub-store does. So a change of path is noticed before the selection at
    // the old path can emit.
    [selectStrategy]: (selector, comparator) =>
      merge(rechecks, parent.action$, select(parent).pipe(endWith(ENDED))).pipe(
        takeWhile((event) => event !== ENDED),
        map(basePath),
        distinctUntilChanged(isSamePath),
        switchMap((path) => (path ? selectAt(path, selector, comparator) : EMPTY)),
      ),
  };
}
