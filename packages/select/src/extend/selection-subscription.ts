import { NOT_SET } from '../containers/container';
import { addListener, type Cell, type Listener, removeListener } from '../engine/cell';
import { cellFor, type CheckedSelector, isIndexable } from '../engine/cell-for';
import type { FunctionResult } from '../engine/function-cell';
import { NoValue } from '../engine/no-value';
import type { ReduxLike } from '../engine/source';
import { tracer } from '../engine/tracing';
import type { Subscribed } from '../engine/tracking';
import type { Comparator } from '../paths/path-types';
import { type Member, StoreConnection } from './store-connection';

/** What a subscription needs of the selection that it serves. */
export interface Served extends Subscribed {
  readonly selector: CheckedSelector;
  run(state: unknown): unknown;
  /** Whether `result` is the value that it has, and has had since `hasChangedBy` was last asked. */
  isShowing(result: unknown): boolean;
  /** Reads the value at `state`, and says whether any read has changed it since this was last asked. */
  hasChangedBy(state: unknown): boolean;
  /** Remembers which state its result is for, so that subscribing again at that state makes no new one. */
  holdState(): void;
  describe(): string;
  name(): string;
}

/**
 * A cell in the index, which successive selections share. Unlike a watcher, it outlasts an error of the selector.
 */
export class SelectionSubscription implements Listener, Member, Subscribed {
  before: Listener['before'] = this;
  after: Listener | undefined = undefined;
  isWoken = false;
  isImpure = false;
  /** For `trace`. */
  readonly component: string | undefined;
  cell: Cell | undefined = undefined;
  private isLazy = false;
  /** Whether the selection has taken the value that the cell holds. */
  isRead = false;
  private thrown: NoValue | undefined = undefined;
  private connection: StoreConnection | undefined = undefined;
  private listener: (() => void) | undefined = undefined;
  private stopListening: (() => void) | undefined = undefined;

  constructor(
    private readonly store: ReduxLike<unknown>,
    public selection: Served,
    isNamed: boolean,
  ) {
    // A hook creates its subscription while its component renders.
    this.component = isNamed ? undefined : tracer?.component();
  }

  get comparator(): Comparator<unknown> | undefined {
    return this.selection.comparator;
  }

  get shown(): unknown {
    return this.selection.shown;
  }

  get delay(): number | undefined {
    return this.selection.delay;
  }

  describe(): string {
    return this.selection.describe();
  }

  readonly subscribe = (listener: () => void, isLazy = false): (() => void) => {
    this.isLazy = isLazy;
    this.listener = listener;
    this.connection = StoreConnection.join(this.store);
    const { scope } = this.connection;
    let stopChecking: (() => void) | undefined;
    if (scope) {
      const { selector } = this.selection;
      this.cell = cellFor(scope, isIndexable(selector) ? selector : (state) => this.selection.run(state), this);
      addListener(this.cell, this);
      stopChecking = scope.host.checkKeys(this.cell);
      this.refresh();
    } else {
      this.listenToStore();
    }
    return () => {
      stopChecking?.();
      this.unsubscribe();
    };
  };

  switchTo(selection: Served): void {
    if (selection === this.selection) return;
    this.selection = selection;
    this.isRead = false;
    if (!this.cell || isIndexable(selection.selector)) return;
    (this.cell as FunctionResult).restart();
    this.refresh();
  }

  /** Whether the index holds what `selection` selects from `state`. If it is at another state, its next round wakes this. */
  consult(selection: Served, state: unknown): boolean {
    const scope = this.connection?.scope;
    if (!scope) return false;
    if (Object.is(scope.value, state)) return selection === this.selection;
    // In a batch the store is ahead of the index, which would stay silent if the value changed back.
    this.onChange();
    return false;
  }

  result(): unknown {
    const { value } = this.cell!;
    this.isRead = !(value instanceof NoValue);
    if (!(value instanceof NoValue)) return value;
    this.thrown = value;
    throw value.error;
  }

  /** An error is thrown once. After that the selector is tried again, as React expects of the render that follows. */
  hasThrown(): boolean {
    return this.thrown !== undefined && this.thrown === this.cell!.value;
  }

  /** The state that the index is at, if `selection` has read its result for that, and otherwise `NOT_SET`. */
  stateLastReadBy(selection: Served): unknown {
    const scope = this.connection?.scope;
    // A skipped function has not seen this state. Once it leaves its cell, no check would find a change that it missed.
    const hasRun = this.isRead && !(this.cell as FunctionResult | undefined)?.wasSkipped;
    return scope && hasRun && selection === this.selection ? scope.value : NOT_SET;
  }

  onChange(): void {
    this.isRead = false;
    this.connection?.wake(this);
  }

  deliver(): void {
    if (!this.connection) return;
    const { scope } = this.connection;
    if (!scope) {
      this.listenToStore();
    } else if (!this.isLazy) {
      // React could find this out too, but takes longer than a simple selector does ("redux-apps" benchmark). Most runs
      // return what is shown, and the first test spares them the read ("first-dispatches" benchmark).
      this.isRead = this.selection.isShowing(this.cell!.value);
      if (this.isRead || !this.selection.hasChangedBy(scope.value)) return;
    }
    this.listener?.();
  }

  /** For a store that was destroyed and still reduces, or one whose index belongs to another copy of this package. */
  private listenToStore(): void {
    this.stopListening ??= this.store.subscribe(() => this.listener?.());
  }

  /** A stale cell reports no further change until it has been read. */
  private refresh(): void {
    if (this.consult(this.selection, this.store.getState())) void this.cell!.value;
  }

  private unsubscribe(): void {
    const { cell, connection } = this;
    this.selection.holdState();
    this.isRead = false;
    this.cell = undefined;
    this.connection = undefined;
    this.listener = undefined;
    this.isWoken = false;
    this.stopListening?.();
    this.stopListening = undefined;
    if (cell) removeListener(cell, this);
    connection?.leave();
  }
}
