import { DestroyRef, type EnvironmentProviders, ErrorHandler, inject, Injector, NgZone } from '@angular/core';
import { type Event, EventType, NavigationCancellationCode, Router, type RouterStateSnapshot } from '@angular/router';
import { getIn } from '@pathrx/select';
import type { Store, UnknownAction } from '@pathrx/store';
import { addFeature } from '../providers/provide-state';
import { assertRootInjector, provideStep } from '../providers/setup';
import { routeChanged, type RouterState, routerStateOf } from './router-state';

const KEY = 'router';

/**
 * Keeps `state.router` equal to the router's `url`, `params`, `queryParams` and `fragment`. It is updated after the guards,
 * and before the resolvers run and the page's component is created. Time travel in the DevTools navigates.
 * @example providers: [provideRouter(routes), provideStore(() => createStore(reducer)), provideRouterState()]
 */
export function provideRouterState(): EnvironmentProviders {
  return provideStep({ name: 'provideRouterState', phase: 'connections', run: connectRouter });
}

/** An application connects once, however many of its modules list the provider. */
const connected = /* @__PURE__ */ new WeakSet<Router>();

function connectRouter(store: Store): void {
  assertRootInjector('provideRouterState');
  const router = inject(Router);
  if (connected.has(router)) return;
  connected.add(router);
  const zone = inject(NgZone);
  const injector = inject(Injector);

  /** Where the router is, or is going. */
  let current = routerStateOf(router.routerState.snapshot);
  let lastReduced = current;
  const stored = (): RouterState | undefined => getIn<RouterState | undefined>(store.getState(), [KEY]);

  /** Any other value than its own last one was put there by a restore, a reset or a rollback, and must not navigate. */
  function reducer(state: RouterState | undefined, action: UnknownAction): RouterState {
    if (action.type === routeChanged.type) lastReduced = action['payload'] as RouterState;
    else if (state !== lastReduced) lastReduced = current;
    return lastReduced;
  }

  function publish(snapshot: RouterStateSnapshot): void {
    const previous = stored();
    current = routerStateOf(snapshot, previous);
    if (current !== previous) store.dispatch(routeChanged(current));
  }

  /** Time travel changes the state without running the reducer. */
  function followTimeTravel(state: RouterState | undefined): void {
    if (!state?.url || state.url === current.url) return;
    current = state;
    zone.run(() => router.navigateByUrl(current.url).catch((error) => injector.get(ErrorHandler).handleError(error)));
  }

  // This runs the reducer, which replaces a value that the key already has.
  addFeature(store, KEY, reducer);
  const subscription = store.select<RouterState | undefined>(KEY).subscribe(followTimeTravel);
  subscription.add(
    router.events.subscribe((event) => {
      if (event.type === EventType.GuardsCheckEnd && event.shouldActivate) publish(event.state);
      else if (endsNavigating(event)) publish(router.routerState.snapshot);
    }),
  );
  inject(DestroyRef).onDestroy(() => subscription.unsubscribe());
}

/** Whether a navigation has ended, in any way, with no other to follow it. */
function endsNavigating(event: Event): boolean {
  if (event.type === EventType.NavigationCancel) {
    const { Redirect, SupersededByNewNavigation } = NavigationCancellationCode;
    return event.code !== Redirect && event.code !== SupersededByNewNavigation;
  }
  return [EventType.NavigationEnd, EventType.NavigationError, EventType.NavigationSkipped].includes(event.type);
}
