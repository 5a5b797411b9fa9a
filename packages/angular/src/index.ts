export { connect } from './connect';
export { provideEffects } from './providers/provide-effects';
export { provideState } from './providers/provide-state';
export { injectStore, provideStore } from './providers/provide-store';
export { selectSignal, type SelectSignal, type SelectSignalOptions } from './select-signal';
export { type TypedDispatch, typedInject, type TypedStore } from './typed-inject';
