export { MockDevToolsExtension } from './mock-dev-tools-extension';
export { MockNgRedux } from './mock-ng-redux';
export { MockObservableStore } from './mock-observable-store';
export { NgReduxTestingModule } from './ng-redux-testing-module';
