import { NgRedux } from '@angular-redux/store';
import { Location } from '@angular/common';
import { Injectable } from '@angular/core';
import { NavigationCancel, NavigationEnd, NavigationError, NavigationStart, Router } from '@angular/router';
import { EMPTY, Subscription } from 'rxjs';
import type { Observable } from 'rxjs';
import { filter, map, switchMap } from 'rxjs/operators';
import { UPDATE_LOCATION } from './router-reducer';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- apps pass selectors for a state that only they know
type AppState = any;

/**
 * Keeps the router's URL and the URL in the store in sync.
 * @example constructor(ngReduxRouter: NgReduxRouter) { ngReduxRouter.initialize(); }
 */
@Injectable()
export class NgReduxRouter {
  private links: Subscription | undefined;
  /** The URL of the page that is showing. The store is not followed until there is one. */
  private shownUrl: string | undefined;
  /** The URL that the store was last given, or last asked for. */
  private storedUrl: string | undefined;
  /** The URL that the app opened at. While it is set, `''` in the store means that no URL was stored yet, not the root page. */
  private openingUrl: string | undefined;
  /** Resolves when the store's last navigation is over, with its redirects. */
  private navigation: Promise<void> = Promise.resolve();

  constructor(
    private readonly router: Router,
    private readonly ngRedux: NgRedux<AppState>,
    private readonly location: Location,
  ) {}

  /**
   * Links the router and the store. Call it once, when the store has been configured.
   * @param selectLocationFromState Returns the URL from the state. The default reads `state.router`.
   * @param urlState$ Emits the URLs to store. By default, the URL is stored after each navigation.
   * @example ngReduxRouter.initialize((state) => state.get('location'));
   */
  initialize(
    selectLocationFromState: (state: AppState) => string = (state) => state.router,
    urlState$?: Observable<string>,
  ): void {
    if (this.links) {
      throw new Error('pathrx: @angular-redux/router already initialized! To initialize it again, call destroy first.');
    }
    if (typeof selectLocationFromState !== 'function') {
      throw new TypeError('pathrx: initialize takes a function that finds the URL, such as state => state.router.');
    }
    const urlInStore = (): string => selectLocationFromState(this.ngRedux.getState()) || '';
    const links = new Subscription();
    if (urlState$) links.add(this.arrivals().subscribe(() => this.acceptStoredUrl()));
    links.add((urlState$ ?? this.arrivals()).subscribe((url) => this.onArrival(url, urlInStore)));
    links.add(this.refusals().subscribe(() => this.report()));
    links.add(this.ngRedux.select(selectLocationFromState).subscribe(() => this.follow(urlInStore())));
    this.links = links;

    const missedArrival = !urlState$ && this.router.navigated && this.browserUrl() !== this.shownUrl;
    if (missedArrival) this.onArrival(this.browserUrl(), urlInStore);
  }

  /**
   * Unlinks the router and the store. `initialize` may be called again.
   * @example ngOnDestroy() { this.ngReduxRouter.destroy(); }
   */
  destroy(): void {
    this.links?.unsubscribe();
    this.links = undefined;
  }

  private browserUrl(): string {
    return this.location.path(true);
  }

  private arrivals(): Observable<string> {
    return this.router.events.pipe(
      filter((event) => event instanceof NavigationEnd),
      map(() => this.browserUrl()),
    );
  }

  /** Emits when a navigation was cancelled or failed, and no other has taken its place. */
  private refusals(): Observable<void> {
    const kinds = [NavigationStart, NavigationCancel, NavigationError];
    return this.router.events.pipe(
      filter((event) => kinds.some((kind) => event instanceof kind)),
      // A navigation is cancelled from within the call that starts the next, before `this.navigation` is updated.
      switchMap((event) => (event instanceof NavigationStart ? EMPTY : Promise.resolve().then(() => this.navigation))),
    );
  }

  /** The app's `urlState$` may not emit for a new page. Until it does, the store's URL is taken to be that page's URL. */
  private acceptStoredUrl(): void {
    if (this.shownUrl !== undefined) this.shownUrl = this.storedUrl;
  }

  private onArrival(url: string, urlInStore: () => string): void {
    if (this.shownUrl === undefined) {
      this.openingUrl = url;
      this.storedUrl = urlInStore();
    }
    if (url === '') this.openingUrl = undefined;
    this.shownUrl = url;
    this.report();
  }

  private report(): void {
    if (this.shownUrl === undefined || this.shownUrl === this.storedUrl) return;
    this.storedUrl = this.shownUrl;
    this.ngRedux.dispatch({ type: UPDATE_LOCATION, payload: this.shownUrl });
  }

  private follow(url: string): void {
    if (this.shownUrl === undefined || url === this.storedUrl) return;
    // Time travel to before the first report stays on the page that the app opened at.
    if (url === '' && this.storedUrl === this.openingUrl) return;
    this.storedUrl = url;
    // The router skips a navigation to the page that is showing, so no arrival will say so.
    if (url === this.router.url) this.shownUrl = url;
    const outcome = Promise.resolve(this.router.navigateByUrl(url));
    this.navigation = new Promise((resolve) => {
      // A failure is thrown again, for the app's ErrorHandler. zone.js does not report one that `finally` passes on.
      outcome.then(
        () => resolve(),
        (error: unknown) => {
          resolve();
          throw error;
        },
      );
    });
  }
}
