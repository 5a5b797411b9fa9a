import type { CheckedPath, Key, ListPath, Path, Selector, ValueAt } from '@pathrx/select';
import { selectStrategy, toPath } from '@pathrx/select/extend';
import {
  type Action,
  applyMiddleware,
  createStore,
  type Middleware,
  setIn,
  type Store,
  type UnknownAction,
} from '@pathrx/store';
import { REPLACE_SELECTOR } from '../signals/live-selection';
import { FunctionOverrides, type SelectorFunction } from './function-overrides';

/** A store whose state a test sets. It has no reducers of its own, and does not run thunks. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- as with `Store`, a bare `MockStore` takes any
export interface MockStore<S = any, A extends Action = UnknownAction> extends Store<S, A> {
  /** What has been dispatched, in order. */
  readonly actions: A[];
  /** Replaces the state. Overrides still apply. */
  setState(state: S): void;
  /**
   * Makes a function select `value`, wherever that same function selects from the store by `select`, `selectSignal` or
   * `@select`. An effect's `state$`, and other selectors that call the function, still use the state.
   */
  overrideSelector<T>(selector: (state: never) => T, value: NoInfer<T>): void;
  /** Keeps `value` in the state at a key or a path, where every selector finds it. */
  overrideSelector<const P extends Key | Path | ListPath>(selector: CheckedPath<S, P>, value: ValueAt<S, P>): void;
}

export function isMockStore(store: object): boolean {
  return REPLACE_SELECTOR in store;
}

export function createMockStore(initialState: unknown): MockStore {
  const actions: unknown[] = [];
  const ownActions = new WeakSet<object>();
  const record: Middleware = () => (next) => (action) => {
    // `setState` and a feature's default state set the test up. They are not what the code under test has dispatched.
    const isSetup = ownActions.has(action as object) || (action as Action | undefined)?.type === '@@pathrx/setDefault';
    if (!isSetup) actions.push(action);
    return typeof action === 'function' ? undefined : next(action);
  };
  const store: Store = createStore((state: unknown) => state, initialState, applyMiddleware(record));
  const functions = new FunctionOverrides(store);
  const paths: [Path, unknown][] = [];

  function setState(state: unknown): void {
    const value = paths.reduce((all, [path, override]) => setIn(all, path, override), state);
    const action = { type: '@@pathrx/set', path: [], value };
    ownActions.add(action);
    store.dispatch(action);
  }

  function overrideSelector(selector: Selector | ListPath, value: unknown): void {
    if (typeof selector === 'function') return functions.set(selector as SelectorFunction, value);
    paths.push([toPath(selector), value]);
    setState(store.getState());
  }

  return Object.assign({}, store, {
    actions,
    setState,
    overrideSelector,
    select: functions.select,
    state$: Object.assign(store.select(), { [selectStrategy]: functions.select }),
    [selectStrategy]: functions.select,
    [REPLACE_SELECTOR]: functions.forSignal,
  }) as unknown as MockStore;
}
