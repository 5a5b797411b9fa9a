// Decides which components are notified, and in what order. As in react-redux, the connected components form a tree. A
// component is notified only after those above it have rendered, so that its props are never older than the state. Unlike in
// react-redux, only the branches that lead to a dirty subscriber are visited: one whose selection may have changed.
import { asOneRound, type Selection } from '@pathrx/select/extend';

/** A store as its selections see it. */
export interface TrackedStore {
  getState(): unknown;
  subscribe(listener: () => void): () => void;
}

/** What the subscribers below one provider share. */
export interface SubscriberTree {
  readonly store: TrackedStore;
  /** The subscribers that are dirty at every dispatch, whatever it has changed. */
  readonly everyTime: Set<Subscriber>;
  /** Notifies the dirty subscribers that need not wait. */
  notifyPending(): void;
  /** Notifies as after a dispatch, starting at the outermost tree. */
  readonly notifyFromTop: () => void;
}

/** Returns `true` if the children must wait for its component to render. */
type Listener = () => boolean | void;

export class Subscriber {
  /** The children that are dirty, or have a dirty descendant. */
  private readonly pending: Subscriber[] = [];
  private isPending = false;
  private isDirty = false;
  private isPaused = false;
  /** Its component has new props to render. The children wait for that render. */
  private isOutdated = false;
  private listener: Listener | undefined = undefined;

  constructor(
    readonly tree: SubscriberTree,
    readonly parent?: Subscriber,
  ) {}

  get store(): TrackedStore {
    return this.tree.store;
  }

  get isListening(): boolean {
    return !this.parent || !!this.listener;
  }

  /** Calls `listener` when the selection may have changed, and no subscriber above this one is outdated or paused. */
  listen(subscribe: Selection['subscribe'], listener: Listener): () => void {
    this.listener = listener;
    const unsubscribe = subscribe(() => this.markDirty(), true);
    return () => {
      this.listener = undefined;
      unsubscribe();
    };
  }

  markDirty(): void {
    this.isDirty = true;
    this.addToPending();
  }

  /**
   * Calls the listener, even while the component is outdated. If the component's props change back, React commits nothing, and
   * only this call can release the waiting children.
   */
  check(): void {
    this.isDirty = false;
    this.isOutdated = this.listener?.() === true;
  }

  /** Holds back the notifications of this subscriber and of all below it, while its component is committed or hidden. */
  pause(): void {
    this.isPaused = true;
  }

  resume(): void {
    this.isPaused = false;
    this.isDirty ||= this.isOutdated;
    this.flush();
  }

  /** Notifies this subscriber and those below it, where they are dirty and need not wait. */
  flush(): void {
    if (!this.isDirty && this.pending.length === 0) return;
    this.addToPending();
    // From the top, as one above may still be paused.
    asOneRound(this.store, () => this.tree.notifyPending());
  }

  notify(): void {
    if (this.isDirty && !this.isPaused) this.check();
    // Children subscribe before their parent, and an effect may dispatch in between.
    while (this.isListening && !this.isPaused && !this.isOutdated && this.pending.length > 0) {
      const child = this.pending.pop()!;
      child.isPending = false;
      child.notify();
    }
  }

  private addToPending(): void {
    if (this.isPending || !this.parent) return;
    this.isPending = true;
    this.parent.pending.push(this);
    this.parent.addToPending();
  }
}
