// All selections of one source share an index. A state comes in through its connection (connection.ts), starts a round
// (rounds.ts), is taken down the trie of watched paths (path-node.ts), and is emitted by watchers (watcher.ts).
import type { Subscriber } from 'rxjs';
import { isDevelopment } from '../errors/development';
import type { Comparator } from '../paths/path-types';
import type { Cell } from './cell';
import { cellFor, type CheckedSelector } from './cell-for';
import { Connection } from './connection';
import { warnOfKeyTypes } from './key-type-warning';
import { type Host, PathNode, type Task } from './path-node';
import { Rounds } from './rounds';
import type { Source } from './source';
import type { Subscribed } from './tracking';
import { Watcher } from './watcher';

declare const process: { env: { NODE_ENV?: string } };

const indexes = /* @__PURE__ */ new WeakMap<object, SubscriptionIndex>();

/** The index of a source. It lasts from the first subscription to the last, or to the end of the source. */
export function indexOf(source: Source<unknown>): SubscriptionIndex {
  let index = indexes.get(source);
  if (!index) {
    index = new SubscriptionIndex(source);
    indexes.set(source, index);
  }
  return index;
}

/** The source whose index a node belongs to. */
export function sourceOf(node: PathNode): Source<unknown> {
  return (node.host as SubscriptionIndex).source;
}

/** Like `indexOf`, but creates no index. */
export function existingIndexOf(source: object): SubscriptionIndex | undefined {
  return indexes.get(source);
}

export function isRoot(node: PathNode): boolean {
  return (node.host as SubscriptionIndex).root === node;
}

class SubscriptionIndex implements Host {
  readonly root: PathNode = new PathNode({ host: this, prune: () => this.close() });
  readonly rounds = new Rounds(this.root);
  private readonly connection: Connection;
  private readonly isDevelopment = isDevelopment();

  constructor(readonly source: Source<unknown>) {
    this.connection = new Connection(source);
  }

  subscribe(
    selector: CheckedSelector,
    comparator: Comparator<unknown> | undefined,
    subscriber: Subscriber<unknown>,
  ): void {
    const { root, rounds, connection } = this;
    // The first emission counts as a round, so that a dispatch from it cannot overtake it.
    rounds.asRound(() => {
      // In a batch or a round, the source is ahead of the trie.
      if (connection.wasOpened) rounds.catchUp(connection.currentState());
      const subscribed: Subscribed = { comparator };
      const cell = cellFor(root, selector, subscribed);
      const watcher = new Watcher(cell, subscriber, comparator, rounds, subscribed.isEarly);
      subscriber.add(watcher);
      subscriber.add(this.checkKeys(cell));
      watcher.deliver();
    });
    if (connection.wasOpened || subscriber.closed) rounds.run();
    else this.open();
  }

  checkKeys(cell: Cell): (() => void) | undefined {
    // The second test lets a bundler drop the warning's code.
    return this.isDevelopment && process.env.NODE_ENV !== 'production' ? warnOfKeyTypes(cell, this.root) : undefined;
  }

  afterWalk(task: Task): void {
    this.rounds.afterWalk(task);
  }

  isAheadAt(node: PathNode, state: unknown): boolean {
    return node === this.root && Object.is(state, this.connection.currentStateOrError());
  }

  private open(): void {
    this.connection.open({
      receive: (state) => this.rounds.receive(state),
      end: (ending) => {
        this.retire();
        this.rounds.end(ending);
      },
    });
  }

  private close(): void {
    this.retire();
    this.connection.close();
  }

  /** Later selections get a new index. */
  private retire(): void {
    if (indexes.get(this.source) === this) indexes.delete(this.source);
  }
}
