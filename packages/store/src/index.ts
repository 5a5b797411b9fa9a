export { derive, getIn, removeIn, select, setIn, shallowEqual, updateIn } from '@pathrx/select';
export { applyMiddleware } from './redux/apply-middleware';
export { bindActionCreators } from './redux/bind-action-creators';
export { combineReducers } from './redux/combine-reducers';
export { compose } from './redux/compose';
export { createStore, createStore as legacy_createStore } from './create-store';
export type { CreateStore as StoreCreator } from './create-store-types';
export { ofType } from './effects/of-type';
export { type Effect, runEffect } from './effects/run-effect';
export { pathrx } from './enhancer';
export type { Store, StoreAdditions } from './extend-store';
export { freezeState } from './freeze-state';
export { fromRedux } from './from-redux';
export { merge, mergeDeep, mergeDeepWith, type MergeOptions, mergeWith } from './merge/merge';
export { mergeStrategy } from './merge/merge-strategy';
export { type Cursor, cursor } from './paths/cursor';
export { type SubStore, subStore } from './paths/sub-store';
export { isAction, isPlainObject } from './redux/is-action';
export type {
  ActionFromReducer,
  ActionFromReducersMapObject,
  PreloadedStateShapeFromReducersMapObject,
  ReducerFromReducersMapObject,
  ReducersMapObject,
  StateFromReducersMapObject,
} from './redux/reducer-map-types';
export type {
  Action,
  ActionCreator,
  ActionCreatorsMapObject,
  AnyAction,
  Dispatch,
  InteropObservable as Observable,
  Middleware,
  MiddlewareAPI,
  Observer,
  Reducer,
  StoreEnhancer,
  StoreCreator as StoreEnhancerStoreCreator,
  UnknownAction,
  Unsubscribe,
} from './redux/types';
export { withPaths } from './without-enhancer/with-paths';
