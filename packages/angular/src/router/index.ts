export { provideRouterState } from './provide-router-state';
export { routeChanged, type RouterState } from './router-state';
