export { bindStore, setDefaultStore } from './bind-store';
export { dispatch } from './dispatch';
export { select, select$ } from './select';
export {
  type DispatchDecorator,
  type Select$Decorator,
  type SelectDecorator,
  typedDecorators,
} from './typed-decorators';
