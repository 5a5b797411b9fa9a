import { assertFunction } from '@pathrx/select/extend';
import type { Action, Dispatch, Middleware, Reducer, StoreEnhancer, StoreCreator, Widening } from './types';

/** Any middleware, whatever types it requires of the state and of `dispatch`. */
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- inline middleware infers its parameter types from here
type SomeMiddleware = (api: any) => (next: any) => (action: any) => unknown;

/**
 * The `dispatch` overloads that a list of middleware adds. For middleware that is typed with Redux's own types, they
 * are read from the `dispatch` of its `api` parameter.
 */
type DispatchExtensions<M extends readonly unknown[]> = M extends readonly [infer First, ...infer Rest]
  ? DispatchExtension<First> & DispatchExtensions<Rest>
  : unknown;

type DispatchExtension<M> = (M extends Middleware<infer Ext> ? Ext : unknown) &
  (M extends (api: infer Api) => unknown ? (Api extends { dispatch: infer D } ? Widening<D> : unknown) : unknown);

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- it may require any `dispatch`
type Layer<Ext, S> = Middleware<Ext, S, any>;

type Adding<Ext> = StoreEnhancer<{ dispatch: Ext }>;

/**
 * An enhancer that passes each dispatched value through middleware, from left to right.
 * @example createStore(reducer, applyMiddleware(thunk, logger));
 */
export function applyMiddleware<M extends readonly SomeMiddleware[]>(
  ...middleware: M
): StoreEnhancer<{ dispatch: DispatchExtensions<M> }>;
// The remaining overloads take Redux's type arguments: what each middleware adds to `dispatch`, then the state.
export function applyMiddleware<Ext1, Ext2, S>(...middleware: [Layer<Ext1, S>, Layer<Ext2, S>]): Adding<Ext1 & Ext2>;
export function applyMiddleware<Ext1, Ext2, Ext3, S>(
  ...middleware: [Layer<Ext1, S>, Layer<Ext2, S>, Layer<Ext3, S>]
): Adding<Ext1 & Ext2 & Ext3>;
export function applyMiddleware<Ext1, Ext2, Ext3, Ext4, S>(
  ...middleware: [Layer<Ext1, S>, Layer<Ext2, S>, Layer<Ext3, S>, Layer<Ext4, S>]
): Adding<Ext1 & Ext2 & Ext3 & Ext4>;
export function applyMiddleware<Ext1, Ext2, Ext3, Ext4, Ext5, S>(
  ...middleware: [Layer<Ext1, S>, Layer<Ext2, S>, Layer<Ext3, S>, Layer<Ext4, S>, Layer<Ext5, S>]
): Adding<Ext1 & Ext2 & Ext3 & Ext4 & Ext5>;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- Redux's default
export function applyMiddleware<Ext, S = any>(...middleware: Layer<unknown, S>[]): Adding<Ext>;
export function applyMiddleware(...middleware: Middleware[]): unknown {
  middleware.forEach((layer, i) => assertFunction(layer, `middleware ${i + 1}`));
  return (createStore: StoreCreator) => (reducer: Reducer, preloadedState: unknown) => {
    const store = createStore(reducer, preloadedState);
    let dispatch: (action: unknown, ...extra: unknown[]) => unknown = () => {
      throw new Error(
        'pathrx: middleware may not dispatch while it is being set up, as other middleware would miss it. Dispatch later.',
      );
    };
    const api = {
      getState: store.getState,
      dispatch: ((action: Action, ...extra: unknown[]) => dispatch(action, ...extra)) as Dispatch,
    };
    dispatch = middleware
      .map((layer) => layer(api))
      .reduceRight((next, wrap) => wrap(next), store.dispatch as typeof dispatch);
    return { ...store, dispatch };
  };
}
