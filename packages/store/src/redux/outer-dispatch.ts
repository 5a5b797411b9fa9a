import type { Dispatcher } from './redirect-thunk';

/**
 * An enhancer that lies below the middleware, as `devTools` does, may put a function under this key of its store. It is
 * given the finished store's `dispatch`, and returns the one that the app gets.
 */
export const WRAP_OUTER_DISPATCH = /* @__PURE__ */ Symbol.for('pathrx.wrapOuterDispatch');

export interface OuterDispatchHook {
  [WRAP_OUTER_DISPATCH]?: (dispatch: Dispatcher) => Dispatcher;
}

export function outerDispatchOf(store: { dispatch: unknown } & OuterDispatchHook): Dispatcher {
  const dispatch = store.dispatch as Dispatcher;
  return store[WRAP_OUTER_DISPATCH]?.(dispatch) ?? dispatch;
}
