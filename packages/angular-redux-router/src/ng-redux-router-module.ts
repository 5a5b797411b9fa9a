import { NgModule } from '@angular/core';
import type { ModuleWithProviders } from '@angular/core';
import { NgReduxRouter } from './ng-redux-router';

/**
 * Provides `NgReduxRouter`, through `forRoot`.
 * @example `@NgModule({ imports: [RouterModule.forRoot(routes), NgReduxModule, NgReduxRouterModule.forRoot()] })`
 */
@NgModule()
export class NgReduxRouterModule {
  static forRoot(): ModuleWithProviders<NgReduxRouterModule> {
    return { ngModule: NgReduxRouterModule, providers: [NgReduxRouter] };
  }
}
