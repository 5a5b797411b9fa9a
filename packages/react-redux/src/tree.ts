// A tree of subscribers. It listens to the store, and holds the index of its components' selections.
import { select } from '@pathrx/select';
import { asOneRound, type SkippedSelectors, takeOverChecks } from '@pathrx/select/extend';
import { trackSelectors } from '@pathrx/select/tracked';
import type { Subscription } from 'react-redux-original';
import type { Store } from 'redux';
import { type Checked, LaterCheck } from './later-check';
import { SliceWatch } from './slice-watch';
import { Subscriber, type SubscriberTree, type TrackedStore } from './subscriber';

/** What all the trees of one store share. Each `connect` from another copy of react-redux begins a tree. */
const byStore = /* @__PURE__ */ new WeakMap<Store, { slices: SliceWatch; laterCheck: LaterCheck }>();

/** Marks a `getState` as a wrapper's, so that `trace` finds all the providers of one store. */
export function standingFor(store: object, getState: () => unknown): () => unknown {
  return Object.assign(getState, { [Symbol.for('pathrx.original')]: store });
}

export class Tree implements SubscriberTree, Checked {
  readonly store: TrackedStore;
  readonly root: Subscriber;
  readonly everyTime = new Set<Subscriber>();
  readonly skipped: SkippedSelectors;
  readonly notifyFromTop: () => void;
  private readonly slices: SliceWatch;
  private readonly laterCheck: LaterCheck;
  /** The index's listener, while any selection is subscribed. */
  private updateSelections: (() => void) | undefined = undefined;
  private notifiedState: unknown = undefined;
  private mutationsSeen = 0;
  private isStateHidden = false;
  /** A selector's loss of its value starts a check, but only once for a state. */
  private loss: 'none' | 'found' | 'checked' = 'none';

  /** A tree below another's connected component gets that one's `notifyFromTop`, so that parents still render first. */
  constructor(
    private readonly source: Store,
    private readonly subscription?: Subscription,
    notifyFromTop?: () => void,
  ) {
    if (!byStore.has(source)) byStore.set(source, { slices: new SliceWatch(), laterCheck: new LaterCheck() });
    ({ slices: this.slices, laterCheck: this.laterCheck } = byStore.get(source)!);
    this.store = trackSelectors<TrackedStore>({
      getState: standingFor(source, () => (this.isStateHidden ? undefined : source.getState())),
      subscribe: (updateSelections) => this.subscribe(updateSelections),
    });
    this.root = new Subscriber(this);
    this.skipped = takeOverChecks(this.store, () => {
      if (this.loss === 'none') this.loss = 'found';
    });
    this.notifyFromTop = notifyFromTop ?? (() => this.notifyAgain());
  }

  /**
   * A row that has lost its data is about to render without it, unless its list removes it first. The list's selector
   * may have been skipped, so the check cannot wait.
   */
  notifyPending(): void {
    this.root.notify();
    if (this.loss !== 'found') return;
    this.loss = 'checked';
    this.laterCheck.checkNow();
  }

  private subscribe(updateSelections: () => void): () => void {
    const { source, subscription, laterCheck } = this;
    this.updateSelections = updateSelections;
    this.notifiedState = source.getState();
    this.mutationsSeen = this.slices.mutations;
    laterCheck.join(this);
    const onChange = (): void => this.onChange();
    const unsubscribe = subscription ? subscription.addNestedSub(onChange) : source.subscribe(onChange);
    return () => {
      this.updateSelections = undefined;
      this.notifiedState = undefined;
      laterCheck.leave(this);
      // A mock's `subscribe` may return nothing.
      unsubscribe?.();
    };
  }

  private onChange(): void {
    const { slices } = this;
    const state = this.source.getState();
    if (!Object.is(state, this.notifiedState)) {
      this.loss = 'none';
      if (this.skipped.hasAny()) this.laterCheck.schedule();
    }
    this.notifiedState = state;
    slices.check(state);
    if (slices.mutations > this.mutationsSeen) this.forgetState();
    this.mutationsSeen = slices.mutations;
    asOneRound(this.store, this.notifyAll);
  }

  private notifyAgain(): void {
    // If the store is ahead, its notification is still to come, as with Redux Toolkit's auto-batching.
    if (Object.is(this.source.getState(), this.notifiedState)) asOneRound(this.store, this.notifyAll);
  }

  private readonly notifyAll = (): void => {
    this.updateSelections?.();
    for (const subscriber of this.everyTime) subscriber.markDirty();
    this.notifyPending();
  };

  /**
   * A diff cannot find what a mutation changed. So the index is given `undefined` and then the real state, which marks every
   * selection as changed. A brief subscription makes the index read the state without notifying any component.
   */
  private forgetState(): void {
    for (const hide of [true, false]) {
      this.isStateHidden = hide;
      select(this.store).subscribe().unsubscribe();
    }
  }
}
