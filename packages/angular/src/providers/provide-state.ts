import { DestroyRef, type EnvironmentProviders, inject } from '@angular/core';
import { assertFunction, expected } from '@pathrx/select/extend';
import { type Reducer, type Store, type SubStore, subStore } from '@pathrx/store';
import { provideStep } from './setup';

type AnyReducer = (state: never, action: never) => unknown;

/** The shape of NgRx's features and Toolkit's slices. A slice may have its state under another key than its name. */
interface Feature {
  readonly name: string;
  readonly reducerPath?: string;
  readonly reducer: AnyReducer;
}

/**
 * Adds a reducer for one key of the state, when the injector of the application or of a route is created. The reducer
 * receives every action from then on. Several routes may list the same feature.
 * @example { path: 'books', providers: [provideState('books', booksReducer)], component: Books }
 */
export function provideState(key: string, reducer: AnyReducer): EnvironmentProviders;
export function provideState(feature: Feature): EnvironmentProviders;
export function provideState(first: string | Feature, second?: AnyReducer): EnvironmentProviders {
  const key = typeof first === 'string' ? first : (first?.reducerPath ?? first?.name);
  if (typeof first === 'function' || typeof key !== 'string')
    throw expected("a key and a reducer, as in provideState('books', reducer), or { name, reducer }", first);
  const reducer = typeof first === 'string' ? second! : first.reducer;
  if (typeof reducer === 'object')
    throw expected(`one reducer for "${key}" (wrap an object of reducers in combineReducers)`, reducer);
  assertFunction(reducer, `the reducer for "${key}"`);
  return provideStep({ name: 'provideState', phase: 'features', run: (store) => addFeature(store, key, reducer) });
}

interface AddedFeature {
  readonly reducer: AnyReducer;
  readonly slice: SubStore;
  /** How many injectors that list the feature have not been destroyed. */
  injectors: number;
}

const featuresByStore = /* @__PURE__ */ new WeakMap<Store, Map<string, AddedFeature>>();

/** The keys of the features that have been added to a store. */
export function featureKeysOf(store: Store): string[] {
  return [...(featuresByStore.get(store)?.keys() ?? [])];
}

/**
 * Adds a feature for the injector of the injection context. Its reducer outlasts the injector, so that its state is not
 * stale when the user comes back. But from then on, another reducer may take its key.
 */
export function addFeature(store: Store, key: string, reducer: AnyReducer): void {
  const features = featuresByStore.get(store) ?? new Map<string, AddedFeature>();
  featuresByStore.set(store, features);
  let feature = features.get(key);
  if (feature?.reducer !== reducer) {
    if (feature?.injectors) {
      throw new Error(
        `pathrx: two different reducers claim the key "${key}". Give one of them another key. If it is one feature, ` +
          'create its reducer once, and pass that to each provideState().',
      );
    }
    feature?.slice.dispose();
    features.delete(key);
    const slice = subStore(store, key, reducer as Reducer, { actions: 'all', exclusive: true });
    feature = { reducer, slice, injectors: 0 };
    features.set(key, feature);
  }
  const added = feature;
  added.injectors++;
  inject(DestroyRef).onDestroy(() => added.injectors--);
}
