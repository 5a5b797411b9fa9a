import { assertFunction, expected } from '@pathrx/select/extend';
import type { Store, Unsubscribe } from 'redux';
import { AsyncSubject, Observable, type Subscriber } from 'rxjs';
import { distinctUntilChanged } from 'rxjs/operators';
import { type Comparator, type Selector, selectorOr, type Untyped } from '../selector';
import { type Path, readKey, readPath } from '../state-paths';
import { DeliveryQueue, type Recipient } from './delivery-queue';
import { PathNode, Unread } from './path-node';

/** What is selected, and from which store. */
interface Selection {
  /** The path of the sub-store, or none for the root store. */
  readonly basePath: Path;
  /** The path below that. A function has none. */
  readonly path?: Path;
  /** Gets the value from the store's state, without the tree. */
  read(state: unknown): unknown;
  /** A comparator runs at every state, because apps pass `() => false` to be notified of a mutated object. */
  readonly hasComparator: boolean;
}

const NO_STATE = {};

/** The selections of one `NgRedux` and of its sub-stores. They share one listener on the store. */
export class Selections {
  private store: Store | undefined;
  private readonly store$ = new AsyncSubject<Store>();
  private readonly root = new PathNode();
  private readonly queue = new DeliveryQueue();
  private subscribers = 0;
  private leaveStore: Unsubscribe | undefined;

  /** Starts the selections that were waiting for a store. */
  connect(store: Store): void {
    this.store = store;
    this.store$.next(store);
    this.store$.complete();
  }

  select<Selected>(
    basePath: Path,
    selector: Selector<Untyped, Selected> | undefined,
    comparator: Comparator | undefined,
  ): Observable<Selected> {
    if (comparator != null) assertFunction(comparator, 'the comparator');
    const selection = { basePath, ...readerFor(selectorOr(selector, [])), hasComparator: !!comparator };
    return new Observable<Untyped>((subscriber) => {
      if (this.store) return this.watch(this.store, selection, subscriber);
      return this.store$.subscribe((store) => this.watch(store, selection, subscriber));
    }).pipe(distinctUntilChanged(comparator ?? Object.is));
  }

  private watch(store: Store, selection: Selection, subscriber: Subscriber<unknown>): void {
    this.root.set(store.getState());
    subscriber.add(this.followStore(store));

    const { basePath, path, hasComparator } = selection;
    const top = basePath.length ? this.root.descendant(basePath).asSubStore() : this.root;
    const node = top.descendant(path ?? []);
    const recipient = this.queue.add(this.emitter(selection, top, node, subscriber));
    subscriber.add(node.listen(recipient.markDue));
    if (hasComparator && node !== top) subscriber.add(top.listen(recipient.markDue));
    this.queue.deliverFirst(recipient);
  }

  /** The function that gives a subscriber its current value. */
  private emitter(
    { basePath, path, read }: Selection,
    top: PathNode,
    node: PathNode,
    subscriber: Subscriber<unknown>,
  ): Recipient['deliver'] {
    let lastRead: unknown = NO_STATE;
    return () => {
      if (subscriber.closed) return;
      // A sub-store is read only when its state is replaced, and an earlier subscriber may have mutated it since.
      if (path && top !== this.root) top.descendant(path);
      if (path && !(node.value instanceof Unread)) {
        lastRead = NO_STATE;
        return subscriber.next(node.value);
      }
      let value: unknown;
      try {
        const state = top.value instanceof Unread ? readPath(this.root.value, basePath) : top.value;
        if (Object.is(state, lastRead)) return;
        lastRead = state;
        value = read(state);
      } catch (error) {
        return subscriber.error(error);
      }
      subscriber.next(value);
    };
  }

  /** Keeps the tree in step with the store, until everyone who called this has called the returned function. */
  private followStore(store: Store): () => void {
    this.leaveStore ??= store.subscribe(() => {
      this.root.set(store.getState());
      this.queue.deliver();
    });
    this.subscribers++;
    return () => {
      this.subscribers--;
      if (this.subscribers) return;
      this.leaveStore?.();
      this.leaveStore = undefined;
      this.root.set(undefined);
    };
  }
}

function readerFor(selector: Selector<unknown, unknown>): Pick<Selection, 'path' | 'read'> {
  if (typeof selector === 'function') return { read: selector };
  if (Array.isArray(selector)) {
    const path = [...selector];
    return { path, read: (state) => readPath(state, path) };
  }
  if (!['string', 'number', 'symbol'].includes(typeof selector))
    throw expected('the selector to be a key, an array of keys or a function', selector);
  // A key names a property, even of a class that has its own `getIn`.
  return { path: [selector], read: (state) => readKey(state, selector) };
}
