export { connect } from './connect';
export { injectStore, provideStore } from './provide-store';
export { selectSignal, type SelectSignal } from './select-signal';
