import { createSelection } from '@pathrx/select/extend';
import type { Subscription } from 'react-redux-original';
import type { Store } from 'redux';
import { Subscriber } from './subscriber';

type Listeners = ReturnType<Subscription['getListeners']>;

/**
 * The `subscription` that a connected component hands down in the context. Another copy of react-redux listens to it. As
 * with the original, a listener is called at every dispatch, once the connected components above it have rendered.
 */
export class NestedSubscription implements Subscription {
  private listeners: Set<{ callback(): void }> | undefined = undefined;
  private boundAdd: Subscription['addNestedSub'] | undefined = undefined;
  private stopListening: (() => void) | undefined = undefined;

  constructor(
    readonly store: Store,
    readonly subscriber: Subscriber,
  ) {}

  /** The original's `useSelector` passes this on by itself. Most components have no such listener, so it is bound late. */
  get addNestedSub(): Subscription['addNestedSub'] {
    return (this.boundAdd ??= (callback) => this.add(callback));
  }

  notifyNestedSubs(): void {
    for (const { callback } of this.listeners ?? []) callback();
  }

  getListeners(): Listeners {
    return { get: () => [...(this.listeners ?? [])], notify: () => this.notifyNestedSubs() } as Listeners;
  }

  isSubscribed(): boolean {
    return this.subscriber.isListening;
  }

  handleChangeWrapper(): void {
    this.subscriber.markDirty();
    this.subscriber.flush();
  }

  /** The component's own effects subscribe and unsubscribe it. */
  trySubscribe(): void {}
  tryUnsubscribe(): void {}

  private add(callback: () => void): () => void {
    const listener = { callback };
    const listeners = (this.listeners ??= new Set());
    if (listeners.size === 0) this.stopListening = this.listen();
    listeners.add(listener);
    return () => {
      if (listeners.delete(listener) && listeners.size === 0) this.stopListening!();
    };
  }

  /** All the listeners together are one child of the component's subscriber. */
  private listen(): () => void {
    const { store, tree } = this.subscriber;
    const child = new Subscriber(tree, this.subscriber);
    // A selection keeps the tree subscribed to the store, even before the component's own effect has run.
    const unsubscribe = child.listen(createSelection(store, []).subscribe, () => this.notifyNestedSubs());
    tree.everyTime.add(child);
    return () => {
      tree.everyTime.delete(child);
      unsubscribe();
    };
  }
}
