// A selector starts untracked, and every value comes from a run on the real state. A run is wasted if its result equals
// the one before. After a wasted run, the selector runs once more on proxies (trial.ts). From then on it runs only when
// something that it read there has changed (dependencies.ts).
import type { Listener } from '../engine/cell';
import { type FunctionResult, resultOf, type SelectorFunction } from '../engine/function-cell';
import { NO_STATE_YET, NoValue } from '../engine/no-value';
import type { PathNode } from '../engine/path-node';
import { tracer } from '../engine/tracing';
import type { Obstacle, Subscribed } from '../engine/tracking';
import { isDevelopment } from '../errors/development';
import { Backoff, RESULT_CHANGED, type Failure, NO_GAIN } from './backoff';
import { Aliases } from './aliases';
import { Link } from './link';
import { type Checkable, type IfAlike, PurityCheck, takeovers, warnOfMissedChange } from './purity-check';
import { hasLostValue, looksAlike } from './results';
import { isObject } from './tables';
import { type Tables, Trial } from './trial';
import { takeTrial } from './trial-budget';
import { Dependencies } from './dependencies';

/**
 * The result of a tracked function. Like a `DerivedCell`, it is only marked stale during the walk of the trie. It runs
 * when it is read afterwards, because a run may change the trie.
 */
export class TrackedCell implements FunctionResult, Checkable {
  after: Listener | undefined = undefined;
  /** For `trace`: why the last attempt to track the selector failed or ended. */
  obstacle: Obstacle | undefined = undefined;
  private result: unknown = NO_STATE_YET;
  private isStale = true;
  /** An untracked selector listens to its whole state, and a tracked one to its dependencies. */
  private listening: Link | Dependencies;
  /** While a tracked selector waits for a trial to renew its dependencies, it listens to its whole state too. */
  private waiting: Link | undefined = undefined;
  private readonly backoff: Backoff;
  private readonly tableBackoff = new Backoff();

  constructor(
    private readonly scope: PathNode,
    readonly selector: SelectorFunction,
    private readonly subscribed: Subscribed = {},
  ) {
    this.listening = new Link(scope, this);
    this.backoff = new Backoff(subscribed.delay);
  }

  get value(): unknown {
    if (this.isStale) {
      const { result: previous, dependencies } = this;
      this.isStale = false;
      this.run();
      tracer?.ran(this, previous, this.result, dependencies);
    }
    return this.result;
  }

  /** What the selector depends on, while it is tracked. */
  get dependencies(): Dependencies | undefined {
    return this.listening instanceof Dependencies ? this.listening : undefined;
  }

  onChange(): void {
    if (this.isStale) return;
    this.isStale = true;
    // A function's cell has one listener. `notify` would be recursive here, which V8 takes long to compile
    // ("first-dispatches" benchmark).
    this.after?.onChange();
  }

  get wasSkipped(): boolean {
    return !this.isStale && !this.waiting && !!this.dependencies?.hasSeenChange;
  }

  hasMissedChange(ifAlike: IfAlike): boolean {
    if (!this.wasSkipped) return false;
    const { subscribed } = this;
    const shown = 'shown' in subscribed ? subscribed.shown : this.result;
    const result = resultOf(this.selector, this.scope.value);
    if (this.isEqual(shown, result)) return false;
    if (ifAlike !== 'deliver' && looksAlike(shown, result)) {
      if (ifAlike === 'defer') this.stopTracking(RESULT_CHANGED);
      return false;
    }
    if (isDevelopment() && !looksAlike(shown, result)) warnOfMissedChange(this.selector, subscribed);
    subscribed.isImpure = true;
    this.stopTracking(NO_GAIN);
    // What the selector reads may be half torn down between two dispatches. So an error waits for the next state.
    if (result instanceof NoValue) return false;
    this.onChange();
    return true;
  }

  restart(): void {
    this.stopTracking(RESULT_CHANGED);
    this.result = NO_STATE_YET;
    this.isStale = true;
  }

  release(): void {
    if (this.dependencies) PurityCheck.leave(this.scope, this);
    this.stopListening();
  }

  private run(): void {
    const previous = this.result;
    const state = this.scope.value;
    const result = resultOf(this.selector, state);
    const takeover = result !== previous && previous !== NO_STATE_YET && takeovers.get(this.scope.host.source);
    if (takeover) {
      // As in a check, an error between two dispatches waits for the next state.
      if (result instanceof NoValue && takeover.rerunAt?.has(state as object)) return;
      if (hasLostValue(previous, result, !!this.subscribed.comparator)) takeover.onLoss();
    }
    this.result = result;
    // The selector may have ended its own subscription.
    if (!this.after) return;

    if (previous === NO_STATE_YET) {
      if (isObject(state)) Aliases.of(this.scope).noteStart(state);
    } else if (this.dependencies) {
      if (this.isEqual(previous, result)) this.afterWastedTrackedRun(this.dependencies);
      else this.stopTracking(RESULT_CHANGED);
    } else if (this.subscribed.isImpure) {
      this.obstacle = 'impure';
    } else if (this.backoff.isDue() && this.isEqual(previous, result)) {
      if (takeTrial(this.scope)) this.attempt();
      else this.obstacle = 'waiting';
    }
  }

  /**
   * A dependency changed, but the result did not. The selector may have taken another branch, so its dependencies are
   * out of date. If a table changed, the next trial has a proxy of that table, to find the rows that the selector
   * reads. Otherwise, or if that finds no rows, the last trial is repeated as soon as the backoff allows.
   */
  private afterWastedTrackedRun(dependencies: Dependencies): void {
    if (!takeTrial(this.scope)) {
      this.waiting ??= new Link(this.scope, this);
      return;
    }
    if (dependencies.hasChangedTable && this.tableBackoff.isDue()) {
      const deeper = this.startTracking(dependencies.changedTables());
      if (deeper && deeper.proxyCount > dependencies.proxyCount) return this.tableBackoff.succeed();
      this.tableBackoff.fail(NO_GAIN);
    }
    this.stopTracking(NO_GAIN);
    if (this.backoff.isDue()) this.attempt(dependencies.proxiedTables());
  }

  private attempt(tables?: Tables): void {
    if (!this.startTracking(tables)) this.backoff.fail(NO_GAIN);
  }

  private startTracking(tables: Tables | undefined): Dependencies | undefined {
    const { scope, selector, result } = this;
    const state = scope.value;
    // In an async function, the error that aborts a trial would become an unhandled rejection.
    if (!isObject(state) || result instanceof NoValue || result instanceof Promise) {
      this.obstacle = 'unsupported';
      return undefined;
    }
    const trial = new Trial(state, tables);
    const isConfirmed = trial.confirms(selector, result, (a, b) => this.isEqual(a, b));
    const dependencies = isConfirmed && this.after ? Dependencies.start(scope, trial.accesses, this) : undefined;
    this.obstacle = isConfirmed ? undefined : trial.obstacle;
    if (!dependencies) return undefined;
    PurityCheck.join(scope, this);
    this.listenBy(dependencies);
    return dependencies;
  }

  private stopTracking(ifShort: Failure): void {
    if (!this.dependencies || !this.after) return;
    const { hasPaidOff } = this.dependencies;
    if (hasPaidOff) this.backoff.succeed();
    else this.backoff.fail(ifShort);
    this.obstacle = !hasPaidOff && ifShort === NO_GAIN ? 'no gain' : undefined;
    this.listenBy(new Link(this.scope, this));
    PurityCheck.leave(this.scope, this);
  }

  /** `next` has already subscribed, so the nodes that the old and the new links share stay in the trie. */
  private listenBy(next: Link | Dependencies): void {
    this.stopListening();
    this.listening = next;
  }

  private stopListening(): void {
    this.listening.end();
    this.waiting?.end();
    this.waiting = undefined;
  }

  isEqual(a: unknown, b: unknown): boolean {
    if (Object.is(a, b)) return true;
    if (a instanceof NoValue || b instanceof NoValue) return false;
    try {
      return !!this.subscribed.comparator?.(a, b);
    } catch {
      // The subscription calls the comparator too, and reports the error.
      return false;
    }
  }
}
