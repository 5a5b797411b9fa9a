import type { PathNode, Task } from '../engine/path-node';
import { isDevelopment, warnOnce } from '../errors/development';
import { Link } from './link';
import type { SelectorFunction } from './recording';

const STATES_BETWEEN_CHECKS = 20;
const SELECTORS_IN_A_CHECK = 100;
const EXCERPT_LENGTH = 80;

interface Checked {
  readonly selector: SelectorFunction;
  readonly value: unknown;
  readonly isResting: boolean;
  hear(): void;
}

const checks = /* @__PURE__ */ new WeakMap<PathNode, SpotCheck>();

/** In development, now and then runs tracked selectors that had no cause to, and warns of one whose result differs. */
export class SpotCheck implements Task {
  /** After the tasks that bring other tries up to date. */
  readonly order = Number.MAX_SAFE_INTEGER;
  /** In the order of their turns. */
  private readonly cells = new Set<Checked>();
  private readonly link: Link;
  private states = 0;

  static join(scope: PathNode, cell: Checked): SpotCheck | undefined {
    if (!isDevelopment()) return undefined;
    if (!checks.has(scope)) checks.set(scope, new SpotCheck(scope));
    const check = checks.get(scope)!;
    check.cells.add(cell);
    return check;
  }

  private constructor(private readonly scope: PathNode) {
    this.link = new Link(scope, this);
  }

  leave(cell: Checked): void {
    this.cells.delete(cell);
    if (this.cells.size > 0) return;
    checks.delete(this.scope);
    this.link.cut();
  }

  hear(): void {
    this.states++;
    if (this.states % STATES_BETWEEN_CHECKS === 0) this.scope.host.afterWalk(this);
  }

  run(): void {
    const { cells } = this;
    for (const cell of [...cells].slice(0, SELECTORS_IN_A_CHECK)) {
      // An earlier selector may have ended this one's subscription.
      if (!cells.delete(cell)) continue;
      cells.add(cell);
      if (cell.isResting) check(cell);
    }
  }
}

function check(cell: Checked): void {
  const { selector, value } = cell;
  cell.hear();
  if (Object.is(cell.value, value)) return;
  // An inline function has no name, and is found by its text.
  const name = selector.name || String(selector).replace(/\s+/g, ' ').slice(0, EXCERPT_LENGTH);
  warnOnce(
    `the result of the tracked selector \`${name}\` changed, though nothing that it read from the state did, so its ` +
      'subscribers miss changes. If it reads a variable or a clock, or compares with an object from outside the state, ' +
      'wrap it in untracked from @pathrx/select/tracked.',
  );
}
