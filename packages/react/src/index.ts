'use client';

export { immutableMemo } from './immutable-memo';
export { ImmutablePureComponent as default, ImmutablePureComponent } from './immutable-pure-component';
export { StoreProvider, useDispatch, useStore } from './store-provider';
export { typedHooks } from './typed-hooks';
export { useImmutableState } from './use-immutable-state';
export { useSelect, type UseSelect } from './use-select';
