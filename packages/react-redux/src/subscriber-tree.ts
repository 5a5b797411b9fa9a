// Where a component finds the subscriber above it.
import { trackSelectors } from '@pathrx/select/tracked';
import type { ReactReduxContextValue, Subscription } from 'react-redux-original';
import type { Store } from 'redux';
import { SliceWatch } from './slice-watch';
import { Subscriber, type TrackedStore } from './subscriber';

/** Under this key, a connected component adds itself to the context. Both builds of this package use the same. */
const NEAREST = /* @__PURE__ */ Symbol.for('pathrx.nearestSubscriber');

type ContextValue = ReactReduxContextValue & { [NEAREST]?: { store: Store; subscriber: Subscriber } };

const roots = /* @__PURE__ */ new WeakMap<Store, WeakMap<object, Subscriber>>();

/** The top of the tree for a store, which hears of its changes from a provider's subscription, or else from the store. */
export function rootOf(store: Store, subscription?: Subscription): Subscriber {
  if (!roots.has(store)) roots.set(store, new WeakMap());
  const bySource = roots.get(store)!;
  const source = subscription ?? store;
  if (!bySource.has(source)) bySource.set(source, createRoot(store, subscription));
  return bySource.get(source)!;
}

function createRoot(store: Store, subscription: Subscription | undefined): Subscriber {
  let isHidden = false;
  const tracked = trackSelectors<TrackedStore>({
    getState: () => (isHidden ? undefined : store.getState()),
    subscribe(wakeSelections) {
      const slices = new SliceWatch(store.getState());
      const onChange = (): void => {
        if (slices.wasMutated(store.getState())) {
          // No comparison shows what a mutation has changed. With the state gone for a moment, everything has.
          isHidden = true;
          wakeSelections();
          isHidden = false;
        }
        wakeSelections();
        root.notify();
      };
      return subscription ? subscription.addNestedSub(onChange) : store.subscribe(onChange);
    },
  });
  const root = new Subscriber(tracked);
  return root;
}

/** The subscriber of the nearest connected component, or the top of the tree. */
export function nearestIn(context: ContextValue): Subscriber {
  const nearest = context[NEAREST];
  // An app may hand on a copy of the context with another store.
  return nearest?.store === context.store ? nearest.subscriber : rootOf(context.store, context.subscription);
}

export function withNearest(context: ContextValue, subscriber: Subscriber): ContextValue {
  return { ...context, [NEAREST]: { store: context.store, subscriber } };
}
