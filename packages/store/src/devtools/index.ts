export { devTools, type DevToolsOptions } from './dev-tools';
