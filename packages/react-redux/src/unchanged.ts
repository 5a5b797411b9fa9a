// In CommonJS a re-export is a getter, which Jest neither mocks nor spies on. So these are constants, as in the original.
import * as original from 'react-redux-original';

/** @deprecated React 18 batches renders by itself. This only calls the function. */
export const batch: typeof original.batch = original.batch;

/** Returns a `useDispatch` for the `Provider`s that have the given context. */
export const createDispatchHook: typeof original.createDispatchHook = original.createDispatchHook;

/** Returns a `useStore` for the `Provider`s that have the given context. */
export const createStoreHook: typeof original.createStoreHook = original.createStoreHook;

/** The context that `Provider` fills. All copies of react-redux in an app share it. */
export const ReactReduxContext: typeof original.ReactReduxContext = original.ReactReduxContext;

/** Whether two objects have the same keys, with identical values. */
export const shallowEqual: typeof original.shallowEqual = original.shallowEqual;

/** Returns the store's `dispatch`. */
export const useDispatch: typeof original.useDispatch = original.useDispatch;

/** Returns the store of the nearest `Provider`. */
export const useStore: typeof original.useStore = original.useStore;
