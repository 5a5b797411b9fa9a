export * from 'react-redux-original';
export { connect, legacy_connect } from './connect';
export { Provider } from './provider';
export { trace } from './trace';
export {
  batch,
  createDispatchHook,
  createStoreHook,
  ReactReduxContext,
  shallowEqual,
  useDispatch,
  useStore,
} from './unchanged';
export { untracked } from './untracked';
export { createSelectorHook, useSelector } from './use-selector';
