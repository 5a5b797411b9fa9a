import { NgZone } from '@angular/core';
import { assertFunction, expected } from '@pathrx/select/extend';
import { type AnyAction, applyMiddleware, compose, createStore, type Dispatch, type Store } from 'redux';
import type { Observable } from 'rxjs';
import { LocalReducers } from './local-reducers';
import { NgRedux } from './ng-redux';
import { Selections } from './selections/selections';
import type { Comparator, Selector } from './selector';
import { SubStore } from './sub-store';
import { untracked } from './untracked';

/** The `NgRedux` of a running app. Its methods are fields, as apps pass them around unbound. */
export class RootStore<State> extends NgRedux<State> {
  private store: Store<State, AnyAction> | undefined;
  private readonly selections = new Selections();
  private readonly localReducers = new LocalReducers();

  constructor(private readonly zone: NgZone) {
    super();
    NgRedux.instance = this;
  }

  configureStore: NgRedux<State>['configureStore'] = (rootReducer, initState, middleware, enhancers) => {
    this.assertNoStore();
    const enhancer = compose<typeof createStore>(
      applyMiddleware(...functionsOf(middleware, 'middleware')),
      ...functionsOf(enhancers, 'enhancer'),
    );
    // The app's Redux and not @pathrx/store, which like Redux 5 refuses the numeric action types that Redux 4 takes.
    this.provideStore(enhancer(createStore)(this.localReducers.around(rootReducer), initState));
  };

  provideStore: NgRedux<State>['provideStore'] = (store) => {
    this.assertNoStore();
    if (![store?.getState, store?.subscribe, store?.dispatch].every((method) => typeof method === 'function'))
      throw expected('provideStore to be given a Redux store', store);
    this.store = store;
    this.localReducers.activate();
    this.selections.connect(store);
  };

  dispatch = ((action: AnyAction) => {
    const store = this.storeFor('dispatch');
    const send = (): unknown => this.localReducers.dispatch(store, action);
    return untracked(() => (NgZone.isInAngularZone() ? send() : this.zone.run(send)));
  }) as Dispatch<AnyAction>;

  getState = (): State => this.storeFor('getState').getState();

  subscribe: NgRedux<State>['subscribe'] = (listener) => this.storeFor('subscribe').subscribe(listener);

  replaceReducer: NgRedux<State>['replaceReducer'] = (nextReducer) =>
    untracked(() => this.storeFor('replaceReducer').replaceReducer(this.localReducers.around(nextReducer)));

  select = <Selected>(selector?: Selector<State, Selected>, comparator?: Comparator): Observable<Selected> =>
    this.selections.select([], selector, comparator);

  configureSubStore: NgRedux<State>['configureSubStore'] = (basePath, localReducer) =>
    SubStore.below([], basePath, localReducer, {
      root: this,
      localReducers: this.localReducers,
      selections: this.selections,
    });

  private storeFor(method: string): Store<State, AnyAction> {
    if (this.store) return this.store;
    throw new Error(`pathrx: NgRedux.${method} needs a store. Call configureStore or provideStore first.`);
  }

  private assertNoStore(): void {
    if (this.store) throw new Error('pathrx: Store already configured! Call configureStore or provideStore only once.');
  }
}

function functionsOf<T>(list: T[] | undefined, name: string): T[] {
  if (list == null) return [];
  if (!Array.isArray(list)) throw expected(`an array of ${name} functions`, list);
  list.forEach((item, i) => assertFunction(item, `${name} ${i + 1}`));
  return list;
}
