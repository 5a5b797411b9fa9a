import { Injectable } from '@angular/core';
import { DevToolsExtension } from '../dev-tools-extension';

/**
 * The `DevToolsExtension` of `NgReduxTestingModule`. It acts as the real one does, until a spec spies on it.
 * @example spyOn(TestBed.inject(DevToolsExtension), 'isEnabled').and.returnValue(true);
 */
@Injectable()
export class MockDevToolsExtension extends DevToolsExtension {}
