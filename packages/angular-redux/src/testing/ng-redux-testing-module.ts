import { NgModule } from '@angular/core';
import { DevToolsExtension } from '../dev-tools-extension';
import { NgRedux } from '../ng-redux';
import { MockDevToolsExtension } from './mock-dev-tools-extension';
import { MockNgRedux } from './mock-ng-redux';

// On import, since a class with only decorators never injects NgRedux, and must find the mock all the same.
MockNgRedux.getInstance();

/**
 * Provides the mocks in place of `NgRedux` and `DevToolsExtension`.
 * @example TestBed.configureTestingModule({ imports: [NgReduxTestingModule] });
 */
@NgModule({
  providers: [
    { provide: NgRedux, useFactory: () => MockNgRedux.getInstance() },
    { provide: DevToolsExtension, useClass: MockDevToolsExtension },
  ],
})
export class NgReduxTestingModule {}
