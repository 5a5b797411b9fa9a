export {
  bindStore,
  dispatch,
  select,
  select$,
  setDefaultStore,
  typedDecorators,
  type DispatchDecorator,
  type Select$Decorator,
  type SelectDecorator,
} from '@pathrx/select/decorators';
export { WithSubStore } from './with-sub-store';
