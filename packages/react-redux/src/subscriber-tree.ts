// Where a component finds the subscriber above it.
import { select } from '@pathrx/select';
import { asOneRound } from '@pathrx/select/extend';
import { trackSelectors } from '@pathrx/select/tracked';
import type { ReactReduxContextValue, Subscription } from 'react-redux-original';
import type { Store } from 'redux';
import { SliceWatch } from './slice-watch';
import { Subscriber, type TrackedStore } from './subscriber';

/** Under this key, a connected component adds itself to the context. Both builds of this package use the same. */
const NEAREST = /* @__PURE__ */ Symbol.for('pathrx.nearestSubscriber');

type ContextValue = ReactReduxContextValue & { [NEAREST]?: { store: Store; subscriber: Subscriber } };

const roots = /* @__PURE__ */ new WeakMap<ContextValue | Store, Subscriber>();

/** The top of the tree, for a provider's context value or for a store that is a prop. */
export function rootOf(source: ContextValue | Store): Subscriber {
  let root = roots.get(source);
  if (!root) {
    root = 'getState' in source ? createRoot(source) : createRoot(source.store, source.subscription);
    roots.set(source, root);
  }
  return root;
}

/** Marks a `getState` as a wrapper's, so that `trace` finds all the providers of one store. */
export function standingFor(store: object, getState: () => unknown): () => unknown {
  return Object.assign(getState, { [Symbol.for('pathrx.original')]: store });
}

function createRoot(store: Store, subscription?: Subscription): Subscriber {
  let isHidden = false;
  const tracked = trackSelectors<TrackedStore>({
    getState: standingFor(store, () => (isHidden ? undefined : store.getState())),
    subscribe(updateSelections) {
      const slices = new SliceWatch();
      const notify = (): void => {
        updateSelections();
        root.notify();
      };
      const onChange = (): void => {
        if (slices.wasMutated(store.getState())) forgetState();
        asOneRound(tracked, notify);
      };
      return subscription ? subscription.addNestedSub(onChange) : store.subscribe(onChange);
    },
  });
  const root = new Subscriber(tracked);

  /**
   * A diff cannot find what a mutation changed. So the index is given `undefined` and then the real state, which marks every
   * selection as changed. A brief subscription makes the index read the state without notifying any component.
   */
  function forgetState(): void {
    for (const hide of [true, false]) {
      isHidden = hide;
      select(tracked).subscribe().unsubscribe();
    }
  }

  return root;
}

/** The subscriber of the nearest connected component, or the top of the tree. */
export function nearestIn(context: ContextValue): Subscriber {
  const nearest = context[NEAREST];
  // An app may hand on a copy of the context with another store.
  return nearest?.store === context.store ? nearest.subscriber : rootOf(context);
}

export function withNearest(context: ContextValue, subscriber: Subscriber): ContextValue {
  return { ...context, [NEAREST]: { store: context.store, subscriber } };
}
