import type { AnyAction, Dispatch, Middleware, Reducer, Store, StoreEnhancer, Unsubscribe } from 'redux';
import type { Observable } from 'rxjs';
import { Interoperable } from './interoperable';
import type { Comparator, PathSelector, Selector, Untyped } from './selector';

/**
 * A Redux store with observable selections, such as a sub-store.
 * @example const user: ObservableStore<User> = ngRedux.configureSubStore(['users', id], userReducer);
 */
export interface ObservableStore<State> extends Store<State, AnyAction> {
  /** Returns an observable of part of this store's state. Without a selector, it emits the whole state. */
  select: <Selected>(selector?: Selector<State, Selected>, comparator?: Comparator) => Observable<Selected>;
  /** Returns a sub-store for the state at `basePath`, which is relative to this store. */
  configureSubStore: <SubState>(
    basePath: PathSelector,
    localReducer: Reducer<SubState, AnyAction>,
  ) => ObservableStore<SubState>;
}

/**
 * The app's store, as a service. `NgReduxModule` provides it.
 * @example constructor(ngRedux: NgRedux<State>) { ngRedux.configureStore(reducer, initialState); }
 */
export abstract class NgRedux<RootState> extends Interoperable<RootState> implements ObservableStore<RootState> {
  /** The store that the decorators use: the `NgRedux` that was created last. */
  static instance?: ObservableStore<Untyped>;

  /**
   * Creates the store, with the app's own Redux. Call this or `provideStore`, once.
   * @example ngRedux.configureStore(reducer, initialState, [thunk]);
   */
  abstract configureStore: (
    rootReducer: Reducer<RootState, AnyAction>,
    initState: RootState,
    middleware?: Middleware[],
    enhancers?: StoreEnhancer<Untyped>[],
  ) => void;

  /**
   * Uses a store that you have created. For sub-stores to work, wrap its reducer in `enableFractalReducers`.
   * @example ngRedux.provideStore(createStore(enableFractalReducers(reducer)));
   */
  abstract provideStore: (store: Store<RootState, AnyAction>) => void;

  /** Dispatches an action, inside the Angular zone wherever it is called from. */
  abstract dispatch: Dispatch<AnyAction>;
  /** The current state. */
  abstract getState: () => RootState;
  /** Calls `listener` after every dispatch, until the returned function is called. */
  abstract subscribe: (listener: () => void) => Unsubscribe;
  /** Replaces the root reducer. Sub-stores keep their local reducers. */
  abstract replaceReducer: (nextReducer: Reducer<RootState, AnyAction>) => void;

  /**
   * Returns an observable of part of the state. It emits the current value, and then each change. If the store is not
   * configured yet, the first value comes once it is.
   * @example ngRedux.select<string>(['users', id, 'name']).subscribe(console.log);
   */
  abstract override select: <Selected>(
    selector?: Selector<RootState, Selected>,
    comparator?: Comparator,
  ) => Observable<Selected>;

  /**
   * Returns a sub-store for the state at `basePath`. `localReducer` receives that part of the state, and only the actions
   * that are dispatched on the sub-store.
   * @example ngRedux.configureSubStore(['users', id], userReducer).dispatch({ type: 'promote' });
   */
  abstract configureSubStore: <SubState>(
    basePath: PathSelector,
    localReducer: Reducer<SubState, AnyAction>,
  ) => ObservableStore<SubState>;
}
