export { derive, select } from '@pathrx/select';
export { applyMiddleware } from './apply-middleware';
export { bindActionCreators } from './bind-action-creators';
export { combineReducers } from './combine-reducers';
export { compose } from './compose';
export { createStore } from './create-store';
export type { Store, StoreAdditions } from './extend-store';
export { fromRedux } from './from-redux';
export type { Action, Dispatch, Middleware, MiddlewareAPI, Reducer, StoreEnhancer, UnknownAction } from './redux-types';
