// The monitor is sent a tree, so an object is copied once for each route to it, and a few objects that refer to each
// other have millions of routes. This decides when an object that was already shown is not shown again.

/** How many values a repeated object may expand to: so many, and so many more for each distinct value before it. */
const REPEAT_ALLOWANCE = 10_000;
const REPEAT_FACTOR = 10;

interface Visit {
  /** The values in its copy. */
  size: number;
  /** It is being shown, or it leads to a cycle. */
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
  /** After one refusal the copy cannot be imported anyway, and more repeats would only make it larger. */
  private isFull = false;

  /** Notes one more value of any kind. */
  count(): void {
    this.values++;
    if (!this.frames[this.frames.length - 1]?.isRepeat) this.distinctValues++;
  }

  /** Why an object is not to be shown here. If there is no reason, call `leave` once it is shown. */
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
