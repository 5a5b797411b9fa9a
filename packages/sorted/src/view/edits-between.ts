import type { Change } from '@pathrx/select';
import { changesBetween } from '@pathrx/select/extend';
import type { SortedCollection } from '../sorted-collection';
import { isSortedMap } from '../sorted-map';
import { isSortedSet } from '../sorted-set';
import { diffTrees } from '../tree/diff';

export const isSorted = (value: unknown): value is SortedCollection => isSortedMap(value) || isSortedSet(value);

/**
 * Lists the changes between two versions of a collection, for code that stores each key exactly as it is.
 * A comparator may treat 'ada' and 'ADA' as one key, and `changes` then does too.
 * This function reports 'ada' as removed and 'ADA' as added.
 * @example editsBetween(SortedMap({ ada: 1 }, caseless), SortedMap({ ADA: 1 }, caseless)).length // 2
 */
export function editsBetween(previous: unknown, next: unknown): Change[] {
  if (!isSorted(next) || !isSorted(previous) || previous.comparator !== next.comparator) {
    return changesBetween(previous, next);
  }
  const edits: Change[] = [];
  const isComplete = diffTrees(previous.snapshot(), next.snapshot(), next.order, (before, after) => {
    if (before && after && Object.is(before[0], after[0])) {
      edits.push({ key: after[0], kind: 'updated', previous: before[1], value: after[1] });
    } else {
      if (before) edits.push({ key: before[0], kind: 'removed', previous: before[1], value: undefined });
      if (after) edits.push({ key: after[0], kind: 'added', previous: undefined, value: after[1] });
    }
    return true;
  });
  return isComplete ? edits : changesBetween(previous, next);
}
