import { assertFunction } from '@pathrx/select/extend';
import type { Action, Dispatch, Middleware, Reducer, StoreCreator, StoreEnhancer, Widening } from './types';

/** Any middleware, whatever it asks of the state and of `dispatch`. */
type SomeMiddleware = (api: never) => (next: never) => (action: never) => unknown;

/** What a list of middleware lets `dispatch` accept, all together. Redux's own show it in the `dispatch` they ask for. */
type DispatchExtensions<M extends readonly unknown[]> = M extends readonly [infer First, ...infer Rest]
  ? DispatchExtension<First> & DispatchExtensions<Rest>
  : unknown;

type DispatchExtension<M> = (M extends Middleware<infer Ext> ? Ext : unknown) &
  (M extends (api: infer Api) => unknown ? (Api extends { dispatch: infer D } ? Widening<D> : unknown) : unknown);

/**
 * An enhancer that passes each dispatched value through middleware, from left to right.
 * @example createStore(reducer, applyMiddleware(thunk, logger));
 */
export function applyMiddleware<M extends readonly SomeMiddleware[]>(
  ...middleware: M
): StoreEnhancer<{ dispatch: DispatchExtensions<M> }>;
export function applyMiddleware(...middleware: Middleware[]): unknown {
  middleware.forEach((layer, i) => assertFunction(layer, `middleware ${i + 1}`));
  return (createStore: StoreCreator) => (reducer: Reducer, preloadedState: unknown) => {
    const store = createStore(reducer, preloadedState);
    let dispatch: (action: unknown, ...extra: unknown[]) => unknown = () => {
      throw new Error(
        'pathrx: middleware may not dispatch while it is being set up, as the rest would miss the action. Dispatch later.',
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
