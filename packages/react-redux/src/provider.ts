import { StoreProvider } from '@pathrx/react';
import { createElement, type JSX } from 'react';
import { Provider as OriginalProvider, type ProviderProps, ReactReduxContext } from 'react-redux-original';
import type { Action, UnknownAction } from 'redux';

/**
 * react-redux's `Provider`. Without a custom `context`, it also provides the store to the hooks of `@pathrx/react`.
 * @example <Provider store={store}><App /></Provider>
 */
export function Provider<A extends Action<string> = UnknownAction, S = unknown>(
  props: ProviderProps<A, S>,
): JSX.Element {
  const { store, serverState, context } = props;
  const isDefault = !context || context === (ReactReduxContext as unknown);
  // A server needs no `subscribe`, so the original renders a store without one. `StoreProvider` refuses it.
  const servesHooks = isDefault && typeof store?.subscribe === 'function';
  const children = servesHooks
    ? createElement(StoreProvider<S>, { store, serverState }, props.children)
    : props.children;
  return createElement(OriginalProvider<A, S>, { ...props, children });
}
