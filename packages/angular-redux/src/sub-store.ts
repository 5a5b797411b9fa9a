import { expected } from '@pathrx/select/extend';
import type { AnyAction, Dispatch, Reducer, Unsubscribe } from 'redux';
import type { Observable } from 'rxjs';
import { Interoperable } from './interoperable';
import { addressTo, type LocalReducers } from './local-reducers';
import type { ObservableStore } from './ng-redux';
import type { Selections } from './selections/selections';
import type { Comparator, PathSelector, Selector, Untyped } from './selector';
import { readPath } from './state-paths';

/** What an `NgRedux` shares with all its sub-stores. */
interface Shared {
  readonly root: ObservableStore<Untyped>;
  readonly localReducers: LocalReducers;
  readonly selections: Selections;
}

/** A view of the root store at a path, with a reducer of its own. */
export class SubStore<State> extends Interoperable<State> implements ObservableStore<State> {
  static below<State>(
    parentPath: PathSelector,
    basePath: PathSelector,
    localReducer: Reducer<State, AnyAction>,
    shared: Shared,
  ): SubStore<State> {
    if (!Array.isArray(basePath)) throw expected("the base path to be an array, such as ['users', id]", basePath);
    const path = [...parentPath, ...basePath];
    shared.localReducers.add(path, localReducer);
    return new SubStore(path, shared);
  }

  private constructor(
    private readonly path: PathSelector,
    private readonly shared: Shared,
  ) {
    super();
  }

  dispatch = ((action: AnyAction) => {
    if (typeof action !== 'object' || !action)
      throw expected("a sub-store's action to be an object (dispatch thunks on NgRedux)", action);
    return this.shared.root.dispatch(addressTo(this.path, action));
  }) as Dispatch<AnyAction>;

  getState = (): State => readPath(this.shared.root.getState(), this.path) as State;

  /** Unlike Redux's, it calls the listener at once, and then only when this part of the state changes. */
  subscribe = (listener: () => void): Unsubscribe => {
    const subscription = this.select().subscribe(listener);
    return () => subscription.unsubscribe();
  };

  replaceReducer = (nextReducer: Reducer<State, AnyAction>): void =>
    this.shared.localReducers.replace(this.path, nextReducer);

  select = <Selected>(selector?: Selector<State, Selected>, comparator?: Comparator): Observable<Selected> =>
    this.shared.selections.select(this.path, selector, comparator);

  configureSubStore: ObservableStore<State>['configureSubStore'] = (basePath, localReducer) =>
    SubStore.below(this.path, basePath, localReducer, this.shared);
}
