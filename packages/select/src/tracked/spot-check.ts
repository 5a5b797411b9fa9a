// In development, selectors that are waiting are now and then run all the same, to find those that are not pure.
import { entriesOf } from '../containers/read';
import type { SelectorFunction } from '../engine/function-cell';
import type { PathNode } from '../engine/path-node';
import type { Subscribed } from '../engine/tracking';
import { describeFunction } from '../errors/describe-value';
import { isDevelopment, warnOnce } from '../errors/development';
import { Link } from './link';
import { isObject } from './tables';

const STATES_BETWEEN_CHECKS = 20;
const SELECTORS_IN_A_CHECK = 100;
const DEPTH_COMPARED = 4;

export interface Checked {
  /** Has the selector run once more, when its result is next asked for. */
  check(): void;
}

const checks = /* @__PURE__ */ new WeakMap<PathNode, SpotCheck>();

export class SpotCheck {
  /** In the order of their turns. */
  private readonly cells = new Set<Checked>();
  private readonly link: Link;
  private states = 0;

  static join(scope: PathNode, cell: Checked): void {
    if (!isDevelopment()) return;
    if (!checks.has(scope)) checks.set(scope, new SpotCheck(scope));
    checks.get(scope)!.cells.add(cell);
  }

  static leave(scope: PathNode, cell: Checked): void {
    const check = checks.get(scope);
    if (!check?.cells.delete(cell) || check.cells.size > 0) return;
    checks.delete(scope);
    check.link.end();
  }

  private constructor(scope: PathNode) {
    this.link = new Link(scope, this);
  }

  hear(): void {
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
    `the result of ${subscribed?.describe?.() ?? `the tracked selector ${describeFunction(selector)}`} changed, though ` +
      'nothing that it read from the state did, so its subscribers miss changes. If it reads a variable or a clock, or ' +
      'compares with an object from outside the state, wrap it in untracked.',
  );
}

/** A pure selector may make new objects and closures at each run, or once its cache has lost an entry. */
export function looksAlike(a: unknown, b: unknown, depth = DEPTH_COMPARED): boolean {
  if (Object.is(a, b) || (typeof a === 'function' && typeof b === 'function')) return true;
  if (!isObject(a) || !isObject(b) || Object.getPrototypeOf(a) !== Object.getPrototypeOf(b)) return false;
  if (a instanceof Date) return Object.is(Number(a), Number(b));
  if (depth === 0) return true;
  const [ofA, ofB] = [a, b].map((value) => [...entriesOf(value)].flat()) as [unknown[], unknown[]];
  return ofA.length === ofB.length && ofA.every((child, i) => looksAlike(child, ofB[i], depth - 1));
}
