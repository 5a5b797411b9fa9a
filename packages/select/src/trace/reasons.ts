// Why a selector ran, in words.
import type { Cell } from '../engine/cell';
import { FunctionCell } from '../engine/function-cell';
import { PathNode } from '../engine/path-node';
import type { Cause } from '../engine/tracing';
import type { Obstacle } from '../engine/tracking';
import { TrackedCell } from '../tracked/tracked-cell';
import { isUntracked } from '../tracked/untracked';
import { nameOf } from './labels';
import type { SelectorRun } from './round';
import { hasSameContent } from './same-content';

type Reason = Pick<SelectorRun, 'tracked' | 'reason'>;

const OBSTACLES: Record<Obstacle, string> = {
  untracked: 'It is wrapped in untracked, or calls a selector that is.',
  cache: 'It calls a query or a derive. Select that directly instead.',
  'no reads': 'It reads no key of the state, so pathrx cannot tell what it depends on.',
  'not by key': 'It uses the whole state, as in a spread or a loop. Read only the keys that it needs.',
  'many reads': 'It reads more than 200 keys. Select the whole collection, or use a query.',
  'other result': 'It returned another result when it ran on a proxy of the state. Check that it is pure.',
  impure: 'A check found that its result depends on more than the state.',
  waiting: 'Many selectors are waiting to be tracked, and a dispatch records only some of them.',
  unsupported: 'It threw or returned a promise, or the state is not an object.',
  'no gain': 'What it reads changes too often for tracking to save runs. It will be tried again later.',
};

const TRACKING_IS_OFF = 'trackSelectors had not been called on the store when this selector subscribed.';
const NEW_OBJECT =
  'It returns a new object with the same content. Memoize it, or pass a comparator such as shallowEqual.';
const NOT_YET = 'Tracking starts after it has returned the same result twice in a row.';
const JUST_STARTED = 'Its result was identical, or equal by its comparator, so it is tracked from now on.';

const tracked = (reason: string): Reason => ({ tracked: true, reason });
const untracked = (reason: string): Reason => ({ tracked: false, reason });

function dependsOn(cells: Cell[]): string {
  const paths = cells.filter((cell) => cell instanceof PathNode).map(nameOf);
  return paths.length > 0 ? `It depends on ${paths.join(', ')}.` : 'It depends on whether a key is there.';
}

/** It reads the cell at once, as that changes later. The returned function does the slow part. */
export function reasonForRun(cell: Cell, previous: unknown, result: unknown, cause?: Cause): () => Reason {
  if (cell instanceof FunctionCell)
    return () => untracked(isUntracked(cell.selector) ? OBSTACLES.untracked : TRACKING_IS_OFF);
  if (!(cell instanceof TrackedCell)) return () => tracked('One of its inputs changed.');

  const { dependencies, obstacle } = cell;
  return () => {
    if (cause) return tracked(dependsOn(cause.cells()));
    if (dependencies) return untracked(JUST_STARTED);
    if (!cell.isEqual(previous, result) && hasSameContent(previous, result)) return untracked(NEW_OBJECT);
    return untracked(obstacle ? OBSTACLES[obstacle] : NOT_YET);
  };
}
