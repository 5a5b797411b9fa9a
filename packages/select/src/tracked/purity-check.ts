// A tracked selector that reads more than the state misses changes. A check runs it although its dependencies have not
// changed. Development checks a sample now and then, unless a binding has taken the checks over.
import { notify } from '../engine/cell';
import type { SelectorFunction } from '../engine/function-cell';
import type { PathNode } from '../engine/path-node';
import type { Source } from '../engine/source';
import { existingIndexOf } from '../engine/subscription-index';
import type { Subscribed } from '../engine/tracking';
import { isDevelopment, warnOnce } from '../errors/development';
import { selectorName } from '../errors/selector-name';
import type { Comparator } from '../paths/path-types';
import { Link } from './link';
import { hasSameContent, looksAlike } from './same-content';

const STATES_BETWEEN_SAMPLES = 20;
const SELECTORS_IN_A_SAMPLE = 100;

export interface Checkable {
  /**
   * Runs the selector if it was skipped at the current state, and says whether its result differs. If so, it is not
   * skipped again, and the next round delivers it. A pure selector may return a copy after a cache miss, hence `isAlike`.
   */
  hasMissedChange(isAlike: Comparator<unknown>): boolean;
}

const checks = /* @__PURE__ */ new WeakMap<PathNode, PurityCheck>();
const takenOver = /* @__PURE__ */ new WeakSet<object>();

/** The tracked selectors of one scope. */
export class PurityCheck {
  /** The cell that was checked longest ago comes first. */
  readonly cells = new Set<Checkable>();
  private readonly link: Link | undefined;
  private states = 0;

  static join(scope: PathNode, cell: Checkable): void {
    if (!checks.has(scope) && (takenOver.has(scope.host.source) || isDevelopment()))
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
    this.link = takenOver.has(scope.host.source) ? undefined : new Link(scope, this);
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
      cell.hasMissedChange(looksAlike);
    }
  }
}

/** The selectors that tracking skips on one source. */
export interface SkippedSelectors {
  /** Whether any selector is tracked, and so may be skipped at the next state. */
  hasAny(): boolean;
  /**
   * Checks one selector at each step, and yields whether it has missed a change. With `isLoose`, results that only look
   * alike, such as two closures, count as the same.
   */
  check(isLoose: boolean): Iterable<boolean>;
  /** Makes the selectors that are not skipped run again in the next round, as at a new state. */
  rerunOthers(): void;
}

/**
 * For a binding that checks a source's skipped selectors itself, in production too. Development then takes no samples.
 * @example const hasMissed = [...takeOverChecks(trackSelectors(source)).check(false)].includes(true);
 */
export function takeOverChecks(source: Source<unknown>): SkippedSelectors {
  takenOver.add(source);
  const rootOf = (): PathNode | undefined => existingIndexOf(source)?.root;
  function trackedCells(): Set<Checkable> | undefined {
    const root = rootOf();
    return root && checks.get(root)?.cells;
  }
  return {
    hasAny: () => !!trackedCells(),
    *check(isLoose) {
      const isAlike: Comparator<unknown> = (a, b) => hasSameContent(a, b) || (isLoose && looksAlike(a, b));
      const tracked = trackedCells();
      // A selector may be removed between two steps.
      for (const cell of [...(tracked ?? [])]) if (tracked!.has(cell)) yield cell.hasMissedChange(isAlike);
    },
    rerunOthers() {
      const root = rootOf();
      if (root) notify(root);
    },
  };
}

export function warnOfMissedChange(selector: SelectorFunction, subscribed: Subscribed): void {
  if (!isDevelopment()) return;
  warnOnce(
    `the result of ${subscribed.describe?.() ?? `the tracked selector \`${selectorName(selector)}\``} changed, though ` +
      'nothing that it read from the state did, so its subscribers missed a change. If it reads a variable or a clock, ' +
      'or compares with an object from outside the state, wrap it in untracked.',
  );
}
