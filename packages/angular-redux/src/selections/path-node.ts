// The tree of selected paths. It finds the selections that a new state may have changed, and runs none of them.
//
// pathrx's own index skips whatever kept its identity. That is wrong after `state.user.name = 'b'; return { ...state }`,
// which @angular-redux/store tolerates. So here a mutable object is read again at every state, and the index is given
// only Immutable collections.
import { select } from '@pathrx/select';
import { kindOf } from '@pathrx/select/extend';
import { BehaviorSubject, type Subscription } from 'rxjs';
import { hasOwn, isMutable, type Path, readKey } from '../state-paths';

/** Up to this many selected keys, reading each is cheaper than keeping an index. */
const NARROW = 8;

/**
 * Stands for a value that the selection must read for itself: one behind a class's own `getIn`, or a getter that
 * throws. Each state makes a new one, so it always counts as changed.
 */
export class Unread {}

/** The nodes of one store or sub-store. Their mutable values are read again when that store's state is replaced. */
class Scope {
  readonly mutableNodes = new Set<PathNode>();
  statesSeen = 0;
}

export class PathNode {
  value: unknown;
  private readonly scope: Scope;
  private readonly listeners = new Set<() => void>();
  private readonly children = new Map<unknown, PathNode>();
  /** The top of the scope of the sub-store at this path. It holds the same value. */
  private subStore: PathNode | undefined;
  /** Which of the scope's states the children were last read at. */
  private readAt = 0;
  /** Feeds this value to pathrx's index, while it is an Immutable collection with many selected keys. */
  private indexed: BehaviorSubject<unknown> | undefined;
  /** This node's place in its parent's index. */
  private indexEntry: Subscription | undefined;

  /** Without a `step`, the node is the top of a new scope. */
  constructor(
    private readonly parent?: PathNode,
    private readonly step?: { key: unknown },
  ) {
    this.scope = parent && step ? parent.scope : new Scope();
  }

  /** Takes a new value, and calls the listeners of each path whose value has changed. */
  set(value: unknown): void {
    if (Object.is(value, this.value)) return;
    this.value = value;
    for (const listener of this.listeners) listener();
    this.subStore?.set(value);
    this.noteMutability();
    if (this.step) this.readChildren();
    else this.readScope();
  }

  /** The node at a path below this one, holding what is in the state now. The caller must listen to it, or below it. */
  descendant(path: Path): PathNode {
    return path.reduce<PathNode>((node, key) => node.child(key), this);
  }

  /** The top node of the sub-store at this path. */
  asSubStore(): PathNode {
    this.subStore ??= new PathNode(this);
    this.subStore.set(this.value);
    return this.subStore;
  }

  /** Calls `listener` at each new value, until the returned function is called. */
  listen(listener: () => void): () => void {
    this.listeners.add(listener);
    return () => {
      this.listeners.delete(listener);
      this.prune();
    };
  }

  private child(key: unknown): PathNode {
    const known = this.children.get(key);
    if (known) {
      if (!(known.value instanceof Unread)) known.set(this.read(key));
      return known;
    }
    const child = new PathNode(this, { key });
    child.set(this.read(key));
    this.children.set(key, child);
    this.noteMutability();
    if (this.indexed) child.followIndex(this.indexed, key);
    return child;
  }

  private read(key: unknown): unknown {
    if (this.value instanceof Unread || hasOwn('getIn', this.value)) return new Unread();
    try {
      return readKey(this.value, key);
    } catch {
      return new Unread();
    }
  }

  private noteMutability(): void {
    if (this.children.size && isMutable(this.value)) this.scope.mutableNodes.add(this);
    else this.scope.mutableNodes.delete(this);
  }

  private readScope(): void {
    const { scope } = this;
    scope.statesSeen++;
    this.readChildren();
    for (const node of scope.mutableNodes) if (node.readAt !== scope.statesSeen) node.readChildren();
  }

  private readChildren(): void {
    this.readAt = this.scope.statesSeen;
    if (this.children.size > NARROW && kindOf(this.value) === 'immutable') return this.feedIndex();
    this.dropIndex();
    this.children.forEach((child, key) => child.set(this.read(key)));
  }

  private feedIndex(): void {
    if (this.indexed) return this.indexed.next(this.value);
    const indexed = new BehaviorSubject(this.value);
    this.indexed = indexed;
    this.children.forEach((child, key) => child.followIndex(indexed, key));
  }

  private followIndex(collection$: BehaviorSubject<unknown>, key: unknown): void {
    this.indexEntry = select<unknown>(collection$, [key]).subscribe((value) => this.set(value));
  }

  private dropIndex(): void {
    this.indexed?.complete();
    this.indexed = undefined;
  }

  /** Removes a node that nobody needs, and each ancestor that existed only for it. */
  private prune(): void {
    const { parent, step } = this;
    if (!parent || this.listeners.size || this.children.size || this.subStore) return;
    this.indexEntry?.unsubscribe();
    if (step) parent.children.delete(step.key);
    else parent.subStore = undefined;
    parent.noteMutability();
    parent.prune();
  }
}
