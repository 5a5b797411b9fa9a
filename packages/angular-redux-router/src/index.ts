export { NgReduxRouter } from './ng-redux-router';
export { NgReduxRouterModule } from './ng-redux-router-module';
export { routerReducer, UPDATE_LOCATION } from './router-reducer';
export type { RouterAction } from './router-reducer';
