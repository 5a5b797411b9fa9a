import type { Observer, Subscription } from 'rxjs';
import { type Cell, listen, type Listener, notify, removeListener } from '../engine/cell';
import { MAKE_CELL } from '../engine/cell-for';
import { NoValue } from '../engine/no-value';
import type { PathNode } from '../engine/path-node';
import type { ReduxLike } from '../engine/source';
import { selectFrom } from '../select';

export interface Member {
  isWoken: boolean;
  /** Called when the index delivers, if the member has been woken. */
  deliver(): void;
}

const connections = /* @__PURE__ */ new WeakMap<object, StoreConnection>();

/**
 * The one subscription that all selections of a store share, as one each would make mounting slower than with react-redux
 * (the "redux-apps" benchmark). It goes through `select`, and so finds the node of a sub-store in the index of its root.
 */
export class StoreConnection implements Observer<unknown> {
  /** The node that holds the store's state, for as long as an index serves the store. */
  scope: PathNode | undefined = undefined;
  private counter: Counter | undefined = undefined;
  private members = 0;
  private woken: Member[] = [];
  private readonly subscription: Subscription;

  static join(store: ReduxLike<unknown>): StoreConnection {
    let connection = connections.get(store);
    if (!connection) {
      connection = new StoreConnection(store);
      connections.set(store, connection);
    }
    // The index has counted the connection's own subscription, which stands for the first member.
    if (connection.members > 0) connection.addToCount(1);
    connection.members++;
    return connection;
  }

  private constructor(private readonly store: ReduxLike<unknown>) {
    const makeCell = (scope: PathNode): Cell => {
      this.scope = scope;
      this.counter = new Counter(scope);
      return this.counter;
    };
    this.subscription = selectFrom(
      store,
      Object.assign(() => undefined, { [MAKE_CELL]: makeCell }),
    ).subscribe(this);
  }

  leave(): void {
    this.members--;
    if (this.members > 0) return this.addToCount(-1);
    connections.delete(this.store);
    this.subscription.unsubscribe();
  }

  private addToCount(change: number): void {
    if (this.scope) this.scope.host.rounds.size += change;
  }

  /** Has the member's `deliver` called in the round that is running, or else in the next. */
  wake(member: Member): void {
    if (member.isWoken) return;
    member.isWoken = true;
    if (this.woken.push(member) === 1) this.counter?.increase();
  }

  /** The counter emits when the woken members are to have their turn. */
  next(): void {
    const { woken } = this;
    this.woken = [];
    try {
      while (woken.length > 0) {
        const member = woken.pop()!;
        member.isWoken = false;
        member.deliver();
      }
    } finally {
      // If one has thrown, the others have their turn in the next round.
      if (woken.length > 0) this.counter?.increase();
      for (const member of woken) this.woken.push(member);
    }
  }

  error(): void {
    this.complete();
  }

  /** The end has come to every cell, and so has woken every member. */
  complete(): void {
    this.scope = undefined;
    this.next();
  }
}

/** A cell that changes when it is told to, and ends with its scope. */
class Counter implements Cell {
  after: Listener | undefined = undefined;
  private count = 0;
  private readonly link: Listener;

  constructor(private readonly scope: PathNode) {
    this.link = listen(scope, () => {
      if (scope.value instanceof NoValue) notify(this);
    });
  }

  get value(): unknown {
    return this.scope.value instanceof NoValue ? this.scope.value : this.count;
  }

  increase(): void {
    this.count++;
    notify(this);
  }

  release(): void {
    removeListener(this.scope, this.link);
  }
}
