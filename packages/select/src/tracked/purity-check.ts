// In development, tracked selectors are sometimes run although their dependencies have not changed. A different result
// shows that a selector is not pure.
import { entriesOf } from '../containers/read';
import type { SelectorFunction } from '../engine/function-cell';
import type { PathNode } from '../engine/path-node';
import type { Subscribed } from '../engine/tracking';
import { isDevelopment, warnOnce } from '../errors/development';
import { selectorName } from '../errors/selector-name';
import { Link } from './link';
import { isObject } from './tables';

const STATES_BETWEEN_CHECKS = 20;
const SELECTORS_IN_A_CHECK = 100;
const DEPTH_COMPARED = 4;

export interface Checkable {
  /** Makes the selector run once more, when its result is next read. */
  check(): void;
}

const checks = /* @__PURE__ */ new WeakMap<PathNode, PurityCheck>();

export class PurityCheck {
  /** The cell that was checked longest ago comes first. */
  private readonly cells = new Set<Checkable>();
  private readonly link: Link;
  private states = 0;

  static join(scope: PathNode, cell: Checkable): void {
    if (!isDevelopment()) return;
    if (!checks.has(scope)) checks.set(scope, new PurityCheck(scope));
    checks.get(scope)!.cells.add(cell);
  }

  static leave(scope: PathNode, cell: Checkable): void {
    const check = checks.get(scope);
    if (!check?.cells.delete(cell) || check.cells.size > 0) return;
    checks.delete(scope);
    check.link.end();
  }

  private constructor(scope: PathNode) {
    this.link = new Link(scope, this);
  }

  onChange(): void {
    const { cells } = this;
    this.states++;
    if (this.states % STATES_BETWEEN_CHECKS > 0) return;
    for (const cell of [...cells].slice(0, SELECTORS_IN_A_CHECK)) {
      cells.delete(cell);
      cells.add(cell);
      cell.check();
    }
  }
}

export function warnOfMissedChange(selector: SelectorFunction, subscribed: Subscribed | undefined): void {
  warnOnce(
    `the result of ${subscribed?.describe?.() ?? `the tracked selector \`${selectorName(selector)}\``} changed, though ` +
      'nothing that it read from the state did, so its subscribers miss changes. If it reads a variable or a clock, or ' +
      'compares with an object from outside the state, wrap it in untracked.',
  );
}

/**
 * A loose comparison of content. A pure selector may return new objects and closures at each run, or after a cache
 * miss.
 */
export function looksAlike(a: unknown, b: unknown, depth = DEPTH_COMPARED): boolean {
  if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return true;
  if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date) return Object.is(Number(a), Number(b));
  if (depth === 0) return true;
  const [ofA, ofB] = [a, b].map((value) => [...entriesOf(value)].flat()) as [unknown[], unknown[]];
  return ofA.length === ofB.length && ofA.every((child, i) => looksAlike(child, ofB[i], depth - 1));
}
