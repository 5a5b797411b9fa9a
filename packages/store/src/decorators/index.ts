export {
  bindStore,
  dispatch,
  select,
  select$,
  setDefaultStore,
  typedDecorators,
  type TypedDecorators,
} from '@pathrx/select/decorators';
export { WithSubStore } from './with-sub-store';
