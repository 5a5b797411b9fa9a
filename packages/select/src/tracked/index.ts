export { trackSelectors } from './track-selectors';
export { untracked } from './untracked';
