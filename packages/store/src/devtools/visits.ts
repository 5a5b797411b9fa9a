// The monitor receives a tree, so an object is copied once for each path that leads to it. A few objects that refer to
// each other can have millions of such paths. This file decides when to stop copying an object that was already shown.

/** A repeated object may expand to REPEAT_ALLOWANCE values, plus REPEAT_FACTOR for each distinct value so far. */
const REPEAT_ALLOWANCE = 10_000;
const REPEAT_FACTOR = 10;

interface Visit {
  /** The number of values in the object's copy. */
  size: number;
  /** The object is being copied now, or it leads to a cycle. */
  isCircular: boolean;
}

interface Frame {
  visit: Visit;
  valuesBefore: number;
  cyclesBefore: number;
  isRepeat: boolean;
}

/** The states and actions of a history share most of their objects, and each must still be shown whole. */
const isHistoryEntry = (value: object): boolean => Object.hasOwn(value, 'state') || Object.hasOwn(value, 'type');

export class Visits {
  readonly ancestors: object[] = [];
  private readonly frames: Frame[] = [];
  private readonly seen = new Map<object, Visit>();
  private values = 0;
  private distinctValues = 0;
  private cycles = 0;
  /** Once a repeat has been left out, the copy cannot be imported, so later repeats are left out too. */
  private isFull = false;

  /** Counts one more value of any kind. */
  count(): void {
    this.values++;
    if (!this.frames[this.frames.length - 1]?.isRepeat) this.distinctValues++;
  }

  /** Returns the reason to leave an object out. If that is `undefined`, copy the object and then call `leave`. */
  enter(object: object): 'Circular' | 'Repeated' | undefined {
    if (this.ancestors.length === 1 && isHistoryEntry(object)) this.forget();
    const earlier = this.seen.get(object);
    if (earlier?.isCircular) {
      this.cycles++;
      return 'Circular';
    }
    if (earlier) {
      this.isFull ||= earlier.size > REPEAT_ALLOWANCE + REPEAT_FACTOR * this.distinctValues;
      if (this.isFull) return 'Repeated';
    }

    const visit = { size: 0, isCircular: true };
    this.seen.set(object, visit);
    this.ancestors.push(object);
    this.frames.push({ visit, valuesBefore: this.values, cyclesBefore: this.cycles, isRepeat: !!earlier });
    return undefined;
  }

  leave(): void {
    const { visit, valuesBefore, cyclesBefore } = this.frames.pop()!;
    this.ancestors.pop();
    visit.size = this.values - valuesBefore;
    visit.isCircular = this.cycles > cyclesBefore;
  }

  /** Forgets all but the root. */
  private forget(): void {
    this.seen.clear();
    this.seen.set(this.ancestors[0]!, this.frames[0]!.visit);
    this.distinctValues = 0;
    this.isFull = false;
  }
}
