import type { AnyAction, Dispatch, Middleware, Reducer, Store, StoreEnhancer, Unsubscribe } from 'redux';
import type { Observable } from 'rxjs';
import { Interoperable } from './interoperable';
import type { Comparator, PathSelector, Selector, Untyped } from './selector';

/**
 * A Redux store with observable selections, such as a sub-store.
 * @example const user: ObservableStore<User> = ngRedux.configureSubStore(['users', id], userReducer);
 */
export interface ObservableStore<State> extends Store<State, AnyAction> {
  /** Observes part of this store's state, or without a selector all of it. */
  select: <Selected>(selector?: Selector<State, Selected>, comparator?: Comparator) => Observable<Selected>;
  /** A store rooted at a path below this one. */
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
  /** The store of the decorators: the `NgRedux` that was created last. */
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
   * Adopts an existing store. For sub-stores, its reducer needs `enableFractalReducers`.
   * @example ngRedux.provideStore(createStore(enableFractalReducers(reducer)));
   */
  abstract provideStore: (store: Store<RootState, AnyAction>) => void;

  /** Dispatches an action, inside the Angular zone wherever it is called from. */
  abstract dispatch: Dispatch<AnyAction>;
  /** The current state. */
  abstract getState: () => RootState;
  /** Calls `listener` after every dispatch, until the returned function is called. */
  abstract subscribe: (listener: () => void) => Unsubscribe;
  /** Swaps the root reducer. Sub-stores keep theirs. */
  abstract replaceReducer: (nextReducer: Reducer<RootState, AnyAction>) => void;

  /**
   * Observes part of the state: its current value, and then each change. Until there is a store, it waits.
   * @example ngRedux.select<string>(['users', id, 'name']).subscribe(console.log);
   */
  abstract override select: <Selected>(
    selector?: Selector<RootState, Selected>,
    comparator?: Comparator,
  ) => Observable<Selected>;

  /**
   * A store rooted at a path. `localReducer` gets the state there, and only that store's actions.
   * @example ngRedux.configureSubStore(['users', id], userReducer).dispatch({ type: 'promote' });
   */
  abstract configureSubStore: <SubState>(
    basePath: PathSelector,
    localReducer: Reducer<SubState, AnyAction>,
  ) => ObservableStore<SubState>;
}
