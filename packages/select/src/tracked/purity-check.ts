// A tracked selector that reads more than the state misses changes. A check runs it although its dependencies have not
// changed. Development checks a sample now and then, unless a binding has taken the checks over.
import type { SelectorFunction } from '../engine/function-cell';
import type { PathNode } from '../engine/path-node';
import type { Subscribed } from '../engine/tracking';
import { isDevelopment, warnOnce } from '../errors/development';
import { selectorName } from '../errors/selector-name';
import { Link } from './link';

const STATES_BETWEEN_SAMPLES = 20;
const SELECTORS_IN_A_SAMPLE = 100;

/** What a check does with a result that is new but looks like the last one, as after a cache miss. */
export type IfAlike = 'ignore' | 'defer' | 'deliver';

export interface Checkable {
  /**
   * Runs the selector if it was skipped at the current state, and says whether its result differs. If so, it is not
   * skipped again, and the next round delivers it.
   */
  hasMissedChange(ifAlike: IfAlike): boolean;
}

/** What a source has whose binding has taken the checks over (binding-checks.ts). */
export interface Takeover {
  onLoss(): void;
  /** Holds the state, if selectors are running for it a second time. */
  rerunAt: WeakSet<object> | undefined;
}

export const takeovers = /* @__PURE__ */ new WeakMap<object, Takeover>();
const checks = /* @__PURE__ */ new WeakMap<PathNode, PurityCheck>();

/** The tracked selectors of one scope. */
export class PurityCheck {
  /** The cell that was checked longest ago comes first. */
  private readonly cells = new Set<Checkable>();
  private readonly link: Link | undefined;
  private states = 0;

  static cellsOf(scope: PathNode): Set<Checkable> | undefined {
    return checks.get(scope)?.cells;
  }

  static join(scope: PathNode, cell: Checkable): void {
    if (!checks.has(scope) && (takeovers.has(scope.host.source) || isDevelopment()))
      checks.set(scope, new PurityCheck(scope));
    checks.get(scope)?.cells.add(cell);
  }

  static leave(scope: PathNode, cell: Checkable): void {
    const check = checks.get(scope);
    if (!check?.cells.delete(cell) || check.cells.size > 0) return;
    checks.delete(scope);
    check.link?.end();
  }

  private constructor(private readonly scope: PathNode) {
    this.link = takeovers.has(scope.host.source) ? undefined : new Link(scope, this);
  }

  onChange(): void {
    this.states++;
    // A check may change the trie, so it waits for the end of the walk.
    if (this.states % STATES_BETWEEN_SAMPLES === 0)
      this.scope.host.afterWalk({ order: Number.MAX_SAFE_INTEGER, run: () => this.checkSample() });
  }

  private checkSample(): void {
    const { cells } = this;
    for (const cell of [...cells].slice(0, SELECTORS_IN_A_SAMPLE)) {
      if (cells.delete(cell)) cells.add(cell);
      cell.hasMissedChange('ignore');
    }
  }
}

export function warnOfMissedChange(selector: SelectorFunction, subscribed: Subscribed): void {
  warnOnce(
    `the result of ${subscribed.describe?.() ?? `the tracked selector \`${selectorName(selector)}\``} changed, though ` +
      'nothing that it read from the state did, so its subscribers missed a change. If it reads a variable or a clock, ' +
      'or compares with an object from outside the state, wrap it in untracked.',
  );
}
