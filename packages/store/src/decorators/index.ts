export { bindStore, dispatch, select, select$, setDefaultStore } from '@pathrx/select/decorators';
export { WithSubStore } from './with-sub-store';
