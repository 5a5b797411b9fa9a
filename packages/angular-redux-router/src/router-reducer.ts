import type { Action } from 'redux';

/**
 * The type of the action that reports a new URL. Dispatch it to navigate.
 * @example ngRedux.dispatch({ type: UPDATE_LOCATION, payload: '/users/7' });
 */
export const UPDATE_LOCATION: string = '@angular-redux/router::UPDATE_LOCATION';

/**
 * An action whose payload is a URL.
 * @example const goHome: RouterAction = { type: UPDATE_LOCATION, payload: '/home' };
 */
export interface RouterAction extends Action {
  payload?: string;
}

/**
 * Stores the URL as a string. By default, `NgReduxRouter` reads it from `state.router`.
 * @example combineReducers({ router: routerReducer });
 */
export function routerReducer(state: string | undefined = '', action: RouterAction): string {
  return action.type === UPDATE_LOCATION ? action.payload || '' : state;
}
