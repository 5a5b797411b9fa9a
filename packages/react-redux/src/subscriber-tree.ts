// Where a component finds the subscriber above it.
import type { ReactReduxContextValue } from 'react-redux-original';
import type { Store } from 'redux';
import { NestedSubscription } from './nested-subscription';
import type { Subscriber } from './subscriber';
import { Tree } from './tree';

/**
 * A connected component puts its tree's `notifyFromTop` in the context under this key. A `connect` from another copy of
 * react-redux hands that on, with a subscription of its own. Both builds of this package use the same symbol.
 */
const NOTIFY_FROM_TOP = /* @__PURE__ */ Symbol.for('pathrx.notifyFromTop');

type ContextValue = ReactReduxContextValue & { [NOTIFY_FROM_TOP]?: () => void };

const roots = /* @__PURE__ */ new WeakMap<ContextValue | Store, Subscriber>();

/** The top of a tree: for a store that is a prop, or for a context value that no `connect` of this package has made. */
export function rootOf(source: ContextValue | Store): Subscriber {
  let root = roots.get(source);
  if (!root) {
    const tree =
      'getState' in source ? new Tree(source) : new Tree(source.store, source.subscription, source[NOTIFY_FROM_TOP]);
    root = tree.root;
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
  const subscription = new NestedSubscription(context.store, subscriber);
  return { ...context, subscription, [NOTIFY_FROM_TOP]: subscriber.tree.notifyFromTop };
}
