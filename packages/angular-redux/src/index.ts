export { DevToolsExtension } from './dev-tools-extension';
export { dispatch } from './dispatch';
export { enableFractalReducers } from './local-reducers';
export { NgRedux, type ObservableStore } from './ng-redux';
export { NgReduxModule } from './ng-redux-module';
export { select, select$ } from './select';
export type { Comparator, FunctionSelector, PathSelector, PropertySelector, Selector, Transformer } from './selector';
export { WithSubStore } from './with-sub-store';
