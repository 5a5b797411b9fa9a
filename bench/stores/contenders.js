// Each contender makes a store for a workload, and gives it one shape: `dispatch(action)`, and `watch(selection,
// callback)`, which returns a subscription. A selection has a `path`, the same as a `read` function, and for a derived
// value `inputs` and `combine`. Imports are lazy, so that a process loads only its own contender.

const asSubscription = (unsubscribe) => ({ unsubscribe });

export const contenders = {
  async pathrx({ reducer, state }) {
    const { createStore, derive } = await import('@pathrx/store');
    const store = createStore(reducer, state);
    const selectorFor = ({ path, read, inputs, combine }) =>
      inputs
        ? derive(
            inputs.map((input) => input.path),
            combine,
          )
        : (path ?? read);
    return {
      dispatch: store.dispatch,
      watch: (selection, callback) => store.select(selectorFor(selection)).subscribe(callback),
    };
  },

  /** The reducer and one callback for each notification that is due, as if it were known for free whom to call. */
  async floor({ reducer, state, notifyDue }) {
    let callback;
    return {
      dispatch: (action) => notifyDue((state = reducer(state, action)), action, callback),
      watch: (_, shared) => void (callback = shared),
    };
  },

  async Zustand({ reducer, state }) {
    const { createStore } = await import('zustand/vanilla');
    const { subscribeWithSelector } = await import('zustand/middleware');
    const store = createStore(subscribeWithSelector(() => state));
    return {
      dispatch: (action) => store.setState(reducer(store.getState(), action), true),
      watch: ({ read }, callback) => asSubscription(store.subscribe(read, callback)),
    };
  },

  async Redux({ reducer, state }) {
    const { legacy_createStore } = await import('redux');
    const store = legacy_createStore(reducer, state);
    return {
      dispatch: store.dispatch,
      watch({ read }, callback) {
        let last = read(store.getState());
        return asSubscription(
          store.subscribe(() => {
            const next = read(store.getState());
            if (next !== last) callback((last = next));
          }),
        );
      },
    };
  },

  async 'RxJS chain'({ reducer, state }) {
    const { legacy_createStore } = await import('redux');
    const { distinctUntilChanged, from, map } = await import('rxjs');
    const store = legacy_createStore(reducer, state);
    const state$ = from(store);
    return {
      dispatch: store.dispatch,
      watch: ({ read }, callback) => state$.pipe(map(read), distinctUntilChanged()).subscribe(callback),
    };
  },

  async NgRx({ reducer, state }) {
    await import('@angular/compiler');
    const { createEnvironmentInjector, enableProdMode, Injector } = await import('@angular/core');
    const { createSelector, provideStore, Store } = await import('@ngrx/store');
    enableProdMode();
    const runtimeChecks = { strictStateImmutability: false, strictActionImmutability: false };
    // The factory makes the shared reducer the root reducer, so that NgRx has the same state as the others.
    const providers = provideStore({}, { runtimeChecks, initialState: state, reducerFactory: () => reducer });
    const store = createEnvironmentInjector([providers], Injector.NULL).get(Store);
    const selectorFor = ({ read, inputs, combine }) =>
      inputs ? createSelector(...inputs.map((input) => input.read), combine) : read;
    return {
      dispatch: (action) => store.dispatch(action),
      watch: (selection, callback) => store.select(selectorFor(selection)).subscribe(callback),
    };
  },

  async Elf({ reducer, state }) {
    const { createStore, select, withProps } = await import('@ngneat/elf');
    const store = createStore({ name: 'bench' }, withProps(state));
    return {
      dispatch: (action) => store.update((current) => reducer(current, action)),
      watch: ({ read }, callback) => store.pipe(select(read)).subscribe(callback),
    };
  },

  /** MobX has no reducer: its rows are observable, and `mutate` makes the same change to them in place. */
  async MobX({ state, mutate }) {
    const { action, observable, reaction } = await import('mobx');
    const mutable = observable({ ...state, rows: state.rows.entrySeq ? new Map(state.rows.entries()) : state.rows });
    const valueOf = (selected) => selected.value ?? selected;
    return {
      dispatch: action((change) => mutate(mutable, change)),
      watch: ({ read }, callback) => asSubscription(reaction(() => valueOf(read(mutable)), callback)),
    };
  },
};
