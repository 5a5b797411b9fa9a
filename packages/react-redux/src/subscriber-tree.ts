// Where a component finds the subscriber above it.
import type { ReactReduxContextValue } from 'react-redux-original';
import type { Store } from 'redux';
import { NestedSubscription } from './nested-subscription';
import { createRoot } from './root';
import type { Subscriber } from './subscriber';

/**
 * Marks the context of a connected component. A `connect` from another copy of react-redux hands the mark on, with a
 * subscription of its own. Both builds of this package use the same symbol.
 */
const IS_NESTED = /* @__PURE__ */ Symbol.for('pathrx.isBelowConnect');

type ContextValue = ReactReduxContextValue & { [IS_NESTED]?: true };

const roots = /* @__PURE__ */ new WeakMap<ContextValue | Store, Subscriber>();

/** The top of a tree: for a store that is a prop, or for a context value that no `connect` of this package has made. */
export function rootOf(source: ContextValue | Store): Subscriber {
  let root = roots.get(source);
  if (!root) {
    root =
      'getState' in source ? createRoot(source) : createRoot(source.store, source.subscription, IS_NESTED in source);
    roots.set(source, root);
  }
  return root;
}

/** The subscriber of the nearest connected component, or the top of a tree. */
export function nearestIn(context: ContextValue): Subscriber {
  const { subscription, store } = context;
  // An app may hand on a copy of the context with another store.
  const isOwn = subscription instanceof NestedSubscription && subscription.store === store;
  return isOwn ? subscription.subscriber : rootOf(context);
}

/** The context for what is below a connected component. */
export function contextBelow(context: ContextValue, subscriber: Subscriber): ContextValue {
  return { ...context, subscription: new NestedSubscription(context.store, subscriber), [IS_NESTED]: true };
}
