export * from 'react-redux-original';
export { connect, legacy_connect } from './connect';
export { Provider } from './provider';
export { untracked } from './untracked';
export { createSelectorHook, useSelector } from './use-selector';
