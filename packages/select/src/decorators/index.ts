export { bindStore, setDefaultStore } from './bind-store';
export { dispatch } from './dispatch';
export { select, select$ } from './select';
export { typedDecorators, type TypedDecorators } from './typed-decorators';
