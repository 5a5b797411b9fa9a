import { ApplicationRef, Injectable, NgZone } from '@angular/core';
import type { AnyAction, StoreEnhancer, Unsubscribe } from 'redux';
import { NgRedux } from './ng-redux';
import type { Untyped } from './selector';

type Callback = (...args: Untyped[]) => unknown;

/** The extension's options, which are passed on unread. The record gives inline callbacks their parameter types. */
type Options = object | Record<string, Callback | Record<string, Callback>>;

interface Extension {
  (options: Options): StoreEnhancer<Untyped>;
  listen(onMessage: (message: AnyAction) => void, instanceId?: string): void;
}

/**
 * Connects the Redux DevTools browser extension, and runs change detection after time travel.
 * @example ngRedux.configureStore(reducer, state, [], devTools.isEnabled() ? [devTools.enhancer()] : []);
 */
@Injectable()
export class DevToolsExtension {
  private isTickDue = false;

  constructor(
    private readonly appRef: ApplicationRef,
    private readonly ngRedux: NgRedux<Untyped>,
  ) {}

  /** Returns the extension's store enhancer, or `null` if the extension is not installed. */
  enhancer = (options?: Options): StoreEnhancer<Untyped> => {
    if (!this.isEnabled()) return null as never;
    let unsubscribe: Unsubscribe | undefined;
    this.getDevTools().listen(({ type }) => {
      if (type !== 'START' && type !== 'STOP') return;
      unsubscribe?.();
      unsubscribe = type === 'START' ? this.ngRedux.subscribe(() => this.refreshView()) : undefined;
    });
    return this.getDevTools()(options ?? {});
  };

  /** Whether the extension is installed. */
  isEnabled = (): boolean => !!this.getDevTools();

  /** Returns the extension's global object, or `undefined` if it is not installed. */
  getDevTools = (): Extension => {
    const host = (globalThis.window ?? {}) as unknown as Record<string, Extension>;
    return (host['__REDUX_DEVTOOLS_EXTENSION__'] ?? host['devToolsExtension'])!;
  };

  /** Waits for a microtask: selections may not have emitted yet, and without zone.js change detection may be running. */
  private refreshView(): void {
    if (this.isTickDue || NgZone.isInAngularZone()) return;
    this.isTickDue = true;
    queueMicrotask(() => {
      this.isTickDue = false;
      if (!this.appRef.destroyed) this.appRef.tick();
    });
  }
}
