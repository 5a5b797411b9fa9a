// Finds what a selector reads. A stand-in cannot tell when it is compared by identity, and a memoised function that is
// given one may drop its result. So the selector gets stand-ins one level of the state at a time, starting with the root
// alone, and a level counts only if the run is otherwise the same as the one before. At any doubt, the search falls back
// to an earlier level, where the selector depends on larger parts.
import { resultOf } from '../engine/function-cell';
import { isSameQuestion, mayHoldState, type Read, STATE } from './read';
import { Recording, type SelectorFunction } from './recording';

const MAX_OTHER_SLICES = 4;

/** The reads of a selector whose result for `state` is `result`, or `undefined` if they cannot be known. */
export function learn(selector: SelectorFunction, state: unknown, result: unknown): Read[] | undefined {
  // An async function would turn an abort into an unhandled rejection.
  if (!mayHoldState(state) || result === state || result instanceof Promise) return undefined;
  const search = new Search(selector, state, result);
  const found = search.run();
  // A selector may note things as it runs, as Angular's note signals. Its last run must be one that counts.
  if (!found || found !== search.latest || found.isAborted) resultOf(selector, state);
  // A copy has no spare capacity.
  return found?.reads.slice();
}

/** Whether the selector makes the same reads in a new state. It is stopped at the first that differs. */
export function stillReads(reads: Read[], selector: SelectorFunction, state: unknown, result: unknown): boolean {
  if (!mayHoldState(state) || result instanceof Promise || isForkedWithObjects(reads)) return false;
  const recording = new Recording(selector, state, (read, _value, run) => {
    const before = reads[run.reads.length];
    if (!isSameQuestion(read, before) || (read.gives === 'leaf') !== (before!.gives === 'leaf')) run.abort();
    return before!.gives === 'stand-in';
  });
  return recording.arrivesAt(result) && recording.reads.length === reads.length;
}

/**
 * Such reads hold only while the selector does not look into those objects, which a run with the real ones cannot show.
 * Without a fork, each container that has a stand-in holds all the objects, and so cannot be found inside one of them.
 */
function isForkedWithObjects(reads: Read[]): boolean {
  return (
    reads.some((read) => read.gives === 'object') &&
    reads.some((read) => read.gives === 'stand-in' && hasSibling(read, reads))
  );
}

/** Whether another object was taken from the same container. */
function hasSibling(read: Read, reads: Read[]): boolean {
  return reads.some((other) => other.from === read.from && other.gives !== 'leaf' && !isSameQuestion(read, other));
}

class Search {
  latest: Recording | undefined;
  /** The containers that get stand-ins, besides the state. */
  private readonly entered: unknown[] = [];
  /** The objects that the selector only passes on or compares. */
  private readonly passedOn: unknown[] = [];

  constructor(
    private readonly selector: SelectorFunction,
    private readonly state: object,
    private readonly result: unknown,
  ) {}

  run(): Recording | undefined {
    const { result } = this;
    const top = this.record([]);
    if (!top || this.newObjectsOf(top).length === 0) return top;
    if (!top.repeatsItself(result)) return top;
    if (mayHoldState(result) && !top.values.includes(result) && !this.isResultUncached()) return top;

    // If the selector looks into a real object, it may compare what is in there with any container but those above
    // that object. So the level to fall back to is the last before its reads go separate ways.
    let fallback = top;
    let level = top;
    let hasForked = false;
    for (let objects = this.newObjectsOf(top); objects.length > 0; objects = this.newObjectsOf(level)) {
      hasForked ||= objects.length > 1;
      if (!hasForked && objects[0] === result) break;
      const next = this.enter(objects, level);
      if (!next) return fallback;
      level = next;
      if (!hasForked) fallback = level;
    }
    return level;
  }

  /** The level after `level`, which has stand-ins for those of `objects` that the selector reads from. */
  private enter(objects: unknown[], level: Recording): Recording | undefined {
    const next = this.record(objects);
    if (!next || !this.continues(level, next, objects)) return undefined;
    const readFrom = objects.filter((object) => next.reads.some((read) => isReadFrom(object, read, next)));
    if (readFrom.length < objects.length) {
      // A comparison with one of the others may have taken this run down another branch than the real one.
      this.passedOn.push(...objects.filter((object) => !readFrom.includes(object)));
      return readFrom.length > 0 ? this.enter(readFrom, level) : level;
    }
    if (!next.repeatsItself(this.result)) return undefined;
    this.entered.push(...objects);
    return next;
  }

  private record(objects: unknown[]): Recording | undefined {
    const { entered } = this;
    this.latest = new Recording(
      this.selector,
      this.state,
      (_, value) => entered.includes(value) || objects.includes(value),
    );
    return this.latest.arrivesAt(this.result) ? this.latest : undefined;
  }

  /** Whether `next` makes the reads of `level`, apart from those that it makes in `objects`. */
  private continues(level: Recording, next: Recording, objects: unknown[]): boolean {
    const shared = next.reads.filter((read) => !objects.includes(next.containerOf(read)));
    return (
      shared.length === level.reads.length &&
      shared.every((read, i) => {
        const before = level.reads[i]!;
        return next.containerOf(read) === level.containerOf(before) && Object.is(read.key, before.key);
      })
    );
  }

  private newObjectsOf({ reads, values }: Recording): unknown[] {
    return values.filter(
      (value, i) => reads[i]!.gives === 'object' && values.indexOf(value) === i && !this.passedOn.includes(value),
    );
  }

  /**
   * A result that is no part of the state may come from a cache with one slot, which a finished run on stand-ins would
   * overwrite. So these runs may only step down through a slice, and are aborted unless they meet the result that way.
   */
  private isResultUncached(): boolean {
    const otherSlices: unknown[] = [];
    let isFound = false;
    let slice: unknown;
    do {
      if (slice) otherSlices.push(slice);
      slice = undefined;
      this.latest = new Recording(this.selector, this.state, (read, value, run) => {
        // Most selectors end with their result, and are then spared an abort, which is slow ("React" benchmark).
        if (isFound) run.abort();
        isFound = value === this.result;
        if (isFound) return false;
        if (read.from === STATE) return !otherSlices.includes(value);
        if (value === undefined || (read.gives === 'object' && !hasSibling(read, run.reads))) return true;
        slice = sliceOf(read, run);
        return run.abort();
      });
      // A run that only stepped down, and yet has the same result, shows that result to be a constant.
      if (this.latest.arrivesAt(this.result) && otherSlices.length === 0) return true;
    } while (slice && !isFound && otherSlices.length < MAX_OTHER_SLICES);
    return isFound;
  }
}

/** Returning a container is no read from it. */
function isReadFrom(container: unknown, read: Read, recording: Recording): boolean {
  return recording.containerOf(read) === container && (read.asks !== 'whole' || read.key !== undefined);
}

/** The child of the state that a read lies under. */
function sliceOf(read: Read, recording: Recording): unknown {
  const above = recording.reads[read.from]!;
  return above.from === STATE ? recording.containerOf(read) : sliceOf(above, recording);
}
