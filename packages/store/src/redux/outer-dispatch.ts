import type { Dispatcher } from './redirect-thunk';

/**
 * Lets an enhancer inside the middleware, such as `devTools`, wrap the outermost `dispatch`. The enhancer puts a
 * function under this key of its store. The function receives the finished store's `dispatch`, and returns the
 * `dispatch` that the app gets.
 */
export const WRAP_OUTER_DISPATCH = /* @__PURE__ */ Symbol.for('pathrx.wrapOuterDispatch');

export interface OuterDispatchHook {
  [WRAP_OUTER_DISPATCH]?: (dispatch: Dispatcher) => Dispatcher;
}

export function outerDispatchOf(store: { dispatch: unknown } & OuterDispatchHook): Dispatcher {
  const dispatch = store.dispatch as Dispatcher;
  return store[WRAP_OUTER_DISPATCH]?.(dispatch) ?? dispatch;
}
