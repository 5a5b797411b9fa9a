import { NgModule, NgZone } from '@angular/core';
import { DevToolsExtension } from './dev-tools-extension';
import { NgRedux } from './ng-redux';
import { RootStore } from './root-store';

/**
 * Provides `NgRedux` and `DevToolsExtension`.
 * @example `@NgModule({ imports: [BrowserModule, NgReduxModule] }) class AppModule {}`
 */
@NgModule({
  providers: [
    DevToolsExtension,
    { provide: NgRedux, useFactory: (zone: NgZone) => new RootStore(zone), deps: [NgZone] },
  ],
})
export class NgReduxModule {}
