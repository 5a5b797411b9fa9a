/// <reference types="node" />
export { ngAdd } from './ng-add';
