export type Dispatcher = (action: unknown, ...extra: unknown[]) => unknown;

export type Thunk = (dispatch: Dispatcher, getState: () => unknown, ...extra: unknown[]) => unknown;

/** Wraps a thunk so that it receives this `dispatch`, and optionally this `getState`. Middleware still runs it. */
export function redirectThunk(thunk: Thunk, dispatch: Dispatcher, getState?: () => unknown): Thunk {
  const redirected: Thunk = (_, original, ...extra) => thunk(dispatch, getState ?? original, ...extra);
  return Object.assign(redirected, thunk);
}
