export type Dispatcher = (action: unknown, ...extra: unknown[]) => unknown;

export type Thunk = (dispatch: Dispatcher, getState: () => unknown, ...extra: unknown[]) => unknown;

/** The same thunk, still run by the store's middleware, but with another `dispatch`, and perhaps another `getState`. */
export function redirectThunk(thunk: Thunk, dispatch: Dispatcher, getState?: () => unknown): Thunk {
  const redirected: Thunk = (_, original, ...extra) => thunk(dispatch, getState ?? original, ...extra);
  return Object.assign(redirected, thunk);
}
