// All that `createStore` knows of cursors and sub-stores: a place where they can step in before the reducer.
import { assertFunction } from '@pathrx/select/extend';
import type { Action, Reducer } from './redux/types';

export type Interceptor = (
  reducer: Reducer<unknown, Action>,
  state: unknown,
  action: Action,
  /** Identifies the store, where that is known. */
  rootId?: object,
) => unknown;

export interface ReducerHook {
  intercept: Interceptor | undefined;
}

export const REDUCER_HOOK = /* @__PURE__ */ Symbol.for('pathrx.reducerHook');

export let defaultInterceptor: Interceptor | undefined;

/**
 * Gives every later store `interceptor`, and returns `feature`. Marked as pure where it is called, it runs only in an
 * app that imports the feature. There, a log can be replayed into a store that has no cursor yet.
 */
export function interceptingFor<T>(feature: T, interceptor: Interceptor): T {
  defaultInterceptor = interceptor;
  return feature;
}

/**
 * Enhancers get this wrapper, with the name and the properties of the app's reducer. It cannot go below them, in the
 * base store: an enhancer that wraps the reducer, as DevTools and undo do, has to see a cursor's write as part of it.
 */
export function hooked(reducer: Reducer<unknown, Action>, hook: ReducerHook): Reducer<unknown, Action> {
  assertFunction(reducer, 'the reducer');
  const wrapper: Reducer<unknown, Action> = (state, action) =>
    hook.intercept ? hook.intercept(reducer, state, action, hook) : reducer(state, action);
  return Object.defineProperty(Object.assign(wrapper, reducer), 'name', { value: reducer.name });
}
