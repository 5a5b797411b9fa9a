// The top of a tree of subscribers, which listens to the store and holds the index of the tree's selections.
import { select } from '@pathrx/select';
import { asOneRound, takeOverChecks } from '@pathrx/select/extend';
import { trackSelectors } from '@pathrx/select/tracked';
import type { Subscription } from 'react-redux-original';
import type { Store } from 'redux';
import { type Checked, LaterCheck } from './later-check';
import { SliceWatch } from './slice-watch';
import { Subscriber, type TrackedStore } from './subscriber';

/** What all the trees of one store share. Each `connect` from another copy of react-redux begins a tree. */
const byStore = /* @__PURE__ */ new WeakMap<Store, { slices: SliceWatch; laterCheck: LaterCheck }>();

/** Marks a `getState` as a wrapper's, so that `trace` finds all the providers of one store. */
export function standingFor(store: object, getState: () => unknown): () => unknown {
  return Object.assign(getState, { [Symbol.for('pathrx.original')]: store });
}

/** With `isNested`, the tree is below a connected component of another tree, which passes each notification on to it. */
export function createRoot(store: Store, subscription?: Subscription, isNested = false): Subscriber {
  if (!byStore.has(store)) byStore.set(store, { slices: new SliceWatch(), laterCheck: new LaterCheck() });
  const { slices, laterCheck } = byStore.get(store)!;
  let isHidden = false;
  const tracked = trackSelectors<TrackedStore>({
    getState: standingFor(store, () => (isHidden ? undefined : store.getState())),
    subscribe,
  });
  const skipped = takeOverChecks(tracked);
  const root = new Subscriber(tracked);

  function subscribe(updateSelections: () => void): () => void {
    let notifiedState = store.getState();
    let mutations = slices.mutations;

    function notifyTree(): void {
      updateSelections();
      for (const listener of root.everyTime) listener.markDirty();
      root.notify();
    }

    function onChange(): void {
      const state = store.getState();
      if (!Object.is(state, notifiedState) && skipped.hasAny()) laterCheck.schedule();
      notifiedState = state;
      slices.check(state);
      if (slices.mutations > mutations) forgetState();
      mutations = slices.mutations;
      asOneRound(tracked, notifyTree);
    }

    const checked: Checked = {
      ...skipped,
      notify() {
        // If the store is ahead, its notification is still to come, as with Redux Toolkit's auto-batching.
        if (!isNested && Object.is(store.getState(), notifiedState)) asOneRound(tracked, notifyTree);
      },
    };
    laterCheck.join(checked);
    const unsubscribe = subscription ? subscription.addNestedSub(onChange) : store.subscribe(onChange);
    return () => {
      laterCheck.leave(checked);
      // A mock's `subscribe` may return nothing.
      unsubscribe?.();
    };
  }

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
