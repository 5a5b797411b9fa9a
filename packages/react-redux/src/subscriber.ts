// Who is notified. As in react-redux, the connected components form a tree, and one is notified only when those above it
// have rendered, so that its props are never older than the state. But only the branches to a woken selector are visited.
import { asOneRound, type Selection } from '@pathrx/select/extend';

/** A store as its selections see it. */
export interface TrackedStore {
  getState(): unknown;
  subscribe(listener: () => void): () => void;
}

/** Returns `true` if the children must wait for its component to render. */
type Listener = () => boolean | void;

export class Subscriber {
  /** The children that are woken, or have such a descendant. */
  private readonly pending: Subscriber[] = [];
  private isPending = false;
  private isWoken = false;
  private isPaused = false;
  /** Its component has new props to hand on, which the children wait for. */
  private isOutdated = false;
  private listener: Listener | undefined = undefined;

  constructor(
    readonly store: TrackedStore,
    readonly parent?: Subscriber,
  ) {}

  /** Calls `listener` when the selection may have changed, and no subscriber above this one is outdated or paused. */
  listen(subscribe: Selection['subscribe'], listener: Listener): () => void {
    this.listener = listener;
    const wake = (): void => {
      this.isWoken = true;
      this.enlist();
    };
    const unsubscribe = subscribe(wake, true);
    return () => {
      this.listener = undefined;
      unsubscribe();
    };
  }

  /**
   * The listener is called at each change, also while the component is outdated. If its props change back, React commits
   * nothing, and only this lets the children go on.
   */
  check(): void {
    this.isWoken = false;
    this.isOutdated = this.listener?.() === true;
  }

  /** Holds back the notifications of this subscriber and of all below it, while its component is committed or hidden. */
  pause(): void {
    this.isPaused = true;
  }

  resume(): void {
    this.isPaused = false;
    this.isWoken ||= this.isOutdated;
    if (!this.isWoken && this.pending.length === 0) return;
    this.enlist();
    // From the top, as one above may still be paused.
    asOneRound(this.store, () => this.root.notify());
  }

  notify(): void {
    if (this.isWoken && !this.isPaused) this.check();
    while (!this.isPaused && !this.isOutdated && this.pending.length > 0) {
      const child = this.pending.pop()!;
      child.isPending = false;
      child.notify();
    }
  }

  private enlist(): void {
    if (this.isPending || !this.parent) return;
    this.isPending = true;
    this.parent.pending.push(this);
    this.parent.enlist();
  }

  private get root(): Subscriber {
    return this.parent?.root ?? this;
  }
}
