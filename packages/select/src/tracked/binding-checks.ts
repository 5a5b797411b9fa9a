// For a binding that checks a source's skipped selectors itself, as the react-redux drop-in does.
import { notify } from '../engine/cell';
import type { PathNode } from '../engine/path-node';
import type { Source } from '../engine/source';
import { existingIndexOf } from '../engine/subscription-index';
import { type Checkable, PurityCheck, type Takeover, takeovers } from './purity-check';
import { isObject } from './tables';

/** The selectors that tracking skips on one source. */
export interface SkippedSelectors {
  /** Whether any selector is tracked, and so may be skipped at the next state. */
  hasAny(): boolean;
  /**
   * Checks one selector at each step, and yields whether it has missed a change, which the next round then delivers. With
   * `defersCopies`, a result that looks like the last one waits for the next state.
   */
  check(defersCopies: boolean): Iterable<boolean>;
  /** Makes the selectors that are not skipped run again in the next round. One that throws then keeps its result. */
  rerunOthers(): void;
}

/**
 * Lets a binding check a source's skipped selectors, in production too. Development then takes no samples. `onLoss` is
 * called when a selector throws or loses its value, and must only take note of that.
 * @example const hasMissed = [...takeOverChecks(trackSelectors(source), () => {}).check(false)].includes(true);
 */
export function takeOverChecks(source: Source<unknown>, onLoss: () => void): SkippedSelectors {
  const takeover: Takeover = { onLoss, rerunAt: undefined };
  takeovers.set(source, takeover);
  const rootOf = (): PathNode | undefined => existingIndexOf(source)?.root;
  function trackedCells(): Set<Checkable> | undefined {
    const root = rootOf();
    return root && PurityCheck.cellsOf(root);
  }
  return {
    hasAny: () => !!trackedCells(),
    *check(defersCopies) {
      const tracked = trackedCells();
      // A selector may be removed between two steps.
      for (const cell of [...(tracked ?? [])])
        if (tracked!.has(cell)) yield cell.hasMissedChange(defersCopies ? 'defer' : 'deliver');
    },
    rerunOthers() {
      const root = rootOf();
      if (!root || !isObject(root.value)) return;
      takeover.rerunAt = new WeakSet([root.value]);
      notify(root);
    },
  };
}
