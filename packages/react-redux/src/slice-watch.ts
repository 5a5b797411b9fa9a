import { describeValue, entriesOf, isDevelopment, isPlainObject, warnOnce } from '@pathrx/select/extend';
import { shallowEqual } from 'react-redux-original';

/** Looking through more than this at each state could cost more than the selectors that tracking skips. */
const MAX_SLICES = 100;
const MAX_ENTRIES = 500;

/**
 * Notices a reducer that changes its slice in place. Such an app works with the original
 * whenever another slice changes too, since every selector then runs. A frozen or an Immutable slice needs no watching.
 */
export class SliceWatch {
  /** At how many states a slice had been changed in place. */
  mutations = 0;
  private readonly watched = new Map<unknown, { slice: object; copy: object }>();
  private readonly tooLarge = new Set<unknown>();
  private hasTooManySlices = false;
  private state: unknown = undefined;

  /**
   * Looks for a slice that is the same object as in the state before, but holds something else. The first call only records
   * the slices. It can wait for the first change of the state, because no selector is tracked before then.
   */
  check(state: unknown): void {
    if (this.hasTooManySlices || state === this.state) return;
    this.hasTooManySlices = countOf(state) > MAX_SLICES;
    this.state = this.hasTooManySlices ? undefined : state;
    if (this.hasTooManySlices) return;
    if ([...entriesOf(state)].filter(([key, slice]) => this.compare(key, slice)).length > 0) this.mutations++;
  }

  private compare(key: unknown, slice: unknown): boolean {
    const before = this.watched.get(key);
    const isMutated = !!before && before.slice === slice && !shallowEqual(before.copy, slice);
    if (isMutated && isDevelopment()) {
      warnOnce(
        `a reducer changed the slice ${describeValue(key)} in place, so every selector had to run. A mutation deeper ` +
          'in the slice would not be detected. Make the reducer return a new object.',
      );
    }
    if (isMutated || before?.slice !== slice) this.watch(key, slice);
    return isMutated;
  }

  private watch(key: unknown, slice: unknown): void {
    this.watched.delete(key);
    if (!(isPlainObject(slice) || Array.isArray(slice)) || Object.isFrozen(slice) || this.tooLarge.has(key)) return;
    if (Object.keys(slice).length > MAX_ENTRIES) this.tooLarge.add(key);
    else this.watched.set(key, { slice, copy: { ...slice } });
  }
}

function countOf(state: unknown): number {
  return isPlainObject(state) ? Object.keys(state).length : [...entriesOf(state)].length;
}
