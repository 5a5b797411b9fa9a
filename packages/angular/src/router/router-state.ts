import { type ActivatedRouteSnapshot, PRIMARY_OUTLET, type RouterStateSnapshot } from '@angular/router';
import { shallowEqual } from '@pathrx/select';

/** What `provideRouterState` keeps at `state.router`. */
export interface RouterState {
  /** The URL after redirects, with its query and fragment. It is `''` until the first navigation. */
  readonly url: string;
  /** The params of every route from the root to the page, in the primary outlet. A child's param wins over its parent's. */
  readonly params: Readonly<Record<string, string>>;
  /** A name that the query repeats has an array. */
  readonly queryParams: Readonly<Record<string, string | readonly string[]>>;
  readonly fragment: string | null;
}

const TYPE = '[Router] Route Changed';

/**
 * The action that `provideRouterState` dispatches when `state.router` changes. Its `payload` is the new `RouterState`.
 * @example action$.pipe(ofType(routeChanged), map(({ payload }) => loadBook(payload.params['id'])))
 */
export const routeChanged = /* @__PURE__ */ Object.assign(
  (payload: RouterState): { type: typeof TYPE; payload: RouterState } => ({ type: TYPE, payload }),
  { type: TYPE } as const,
);

/** The state for a snapshot. What is equal in `previous` is reused, so that its selections do not emit. */
export function routerStateOf({ url, root }: RouterStateSnapshot, previous?: RouterState): RouterState {
  const queries = Object.entries(root.queryParams).map(([name, value]: [string, string | string[]]) => [
    name,
    reuse(Array.isArray(value) ? [...value] : value, previous?.queryParams[name]),
  ]);
  const state: RouterState = {
    url,
    params: reuse(paramsFrom(root), previous?.params),
    queryParams: reuse(Object.fromEntries(queries), previous?.queryParams),
    fragment: root.fragment ?? null,
  };
  return reuse(state, previous);
}

function paramsFrom({ params, children }: ActivatedRouteSnapshot): Record<string, string> {
  const child = children.find(({ outlet }) => outlet === PRIMARY_OUTLET);
  return { ...params, ...(child && paramsFrom(child)) };
}

function reuse<T>(value: T, previous: T | undefined): T {
  return shallowEqual(value, previous) ? previous! : value;
}
