export * from 'react-redux-original';
export { connect, legacy_connect } from './connect';
export { Provider } from './provider';
export { trace } from './trace';
export { untracked } from './untracked';
export { createSelectorHook, useSelector } from './use-selector';
