// Tracking is earned. A selector starts untracked, and every value comes from a run on the real state. Only after a run
// that was wasted is it tried on proxies (trial.ts), and it then waits for a change of what it read there (wait.ts).
import { type Listener, notify } from '../engine/cell';
import { type FunctionResult, resultOf, type SelectorFunction } from '../engine/function-cell';
import { NO_STATE_YET, NoValue } from '../engine/no-value';
import type { PathNode } from '../engine/path-node';
import type { Subscribed } from '../engine/tracking';
import { Backoff, BUSY, type Failure, FUTILE } from './backoff';
import { Identities } from './identities';
import { Link } from './link';
import { type Checked, looksAlike, SpotCheck, warnOfMissedChange } from './spot-check';
import { isObject } from './tables';
import { type Tables, Trial } from './trial';
import { Wait } from './wait';

/**
 * The result of a tracked function. Like a `DerivedCell`, it is only marked stale during a walk, and runs when it is
 * asked afterwards, as it may then change the trie.
 */
export class TrackedCell implements FunctionResult, Checked {
  after: Listener | undefined = undefined;
  private result: unknown = NO_STATE_YET;
  private status: 'current' | 'stale' | 'to be checked' = 'stale';
  /** It listens either to its whole scope or to what it read. */
  private listening: Link | Wait;
  private readonly backoff: Backoff;
  private readonly tableBackoff = new Backoff();

  constructor(
    private readonly scope: PathNode,
    private readonly selector: SelectorFunction,
    private readonly subscribed: Subscribed | undefined,
  ) {
    this.listening = new Link(scope, this);
    this.backoff = new Backoff(subscribed?.delay);
  }

  get value(): unknown {
    const { status } = this;
    if (status !== 'current') {
      this.status = 'current';
      this.run(status === 'to be checked');
    }
    return this.result;
  }

  hear(): void {
    const wasCurrent = this.status === 'current';
    this.status = 'stale';
    if (wasCurrent) notify(this);
  }

  check(): void {
    if (this.status !== 'current') return;
    this.status = 'to be checked';
    notify(this);
  }

  restart(): void {
    this.stopWaiting(BUSY);
    this.result = NO_STATE_YET;
    this.status = 'stale';
  }

  release(): void {
    if (this.listening instanceof Wait) SpotCheck.leave(this.scope, this);
    this.listening.end();
  }

  private run(isCheck: boolean): void {
    const previous = this.result;
    const state = this.scope.value;
    const result = resultOf(this.selector, state);
    if (isCheck) {
      if (this.isEqual(previous, result) || looksAlike(previous, result)) return;
      warnOfMissedChange(this.selector, this.subscribed);
    }
    this.result = result;
    // The selector may have ended its own subscription.
    if (!this.after) return;

    if (previous === NO_STATE_YET) {
      if (isObject(state)) Identities.of(this.scope).noteStart(state);
    } else if (this.listening instanceof Wait) {
      if (this.isEqual(previous, result)) this.afterWastedWake(this.listening);
      else this.stopWaiting(BUSY);
    } else if (this.backoff.isDue() && this.isEqual(previous, result)) {
      this.attempt();
    }
  }

  /**
   * The selector may now take another branch, so what it read before no longer counts. If a table woke it, it is tried with
   * a proxy of that too. If that gains nothing, or something else woke it, it is tried as before, once that is due.
   */
  private afterWastedWake(wait: Wait): void {
    if (wait.hasChangedTable && this.tableBackoff.isDue()) {
      const deeper = this.startWaiting(wait.changedTables());
      if (deeper && deeper.proxyCount > wait.proxyCount) return this.tableBackoff.succeed();
      this.tableBackoff.fail(FUTILE);
    }
    this.stopWaiting(FUTILE);
    if (this.backoff.isDue()) this.attempt(wait.proxiedTables());
  }

  private attempt(tables?: Tables): void {
    if (!this.startWaiting(tables)) this.backoff.fail(FUTILE);
  }

  private startWaiting(tables: Tables | undefined): Wait | undefined {
    const { scope, selector, result } = this;
    const state = scope.value;
    // An async function would turn an abort into an unhandled rejection.
    if (!isObject(state) || result instanceof NoValue || result instanceof Promise) return undefined;
    const trial = new Trial(state, tables);
    const isConfirmed = trial.confirms(selector, result, (a, b) => this.isEqual(a, b));
    const wait = isConfirmed && this.after ? Wait.start(scope, trial.parts, this) : undefined;
    if (!wait) return undefined;
    SpotCheck.join(scope, this);
    this.listenBy(wait);
    return wait;
  }

  private stopWaiting(ifShort: Failure): void {
    if (!(this.listening instanceof Wait) || !this.after) return;
    if (this.listening.hasPaid) this.backoff.succeed();
    else this.backoff.fail(ifShort);
    this.listenBy(new Link(this.scope, this));
    SpotCheck.leave(this.scope, this);
  }

  /** The new links are made first, so that what both need stays in the trie. */
  private listenBy(next: Link | Wait): void {
    this.listening.end();
    this.listening = next;
  }

  private isEqual(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true;
    if (a instanceof NoValue || b instanceof NoValue) return false;
    try {
      return !!this.subscribed?.comparator?.(a, b);
    } catch {
      // The subscription meets the error itself.
      return false;
    }
  }
}
