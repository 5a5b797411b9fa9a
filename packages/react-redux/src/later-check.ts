// The original runs every selector at every new state, so there a selector may read a variable or a ref. Here such a
// selector may be skipped. So about a second after a new state, the skipped ones run, in short slices between other tasks.
import type { SkippedSelectors } from '@pathrx/select/extend';

type Timer = { unref?(): void };
declare function setTimeout(work: () => void, delay: number): Timer;
declare function clearTimeout(timer: Timer | undefined): void;

const DELAY_MS = 1000;
const SLICE_MS = 4;

/** The selectors below one provider. */
export interface Checked {
  readonly skipped: SkippedSelectors;
  /** Notifies the components, as after a dispatch. */
  readonly notifyFromTop: () => void;
}

/** The checks for one store. */
export class LaterCheck {
  private readonly members = new Set<Checked>();
  private nextPass: Timer | undefined = undefined;
  private nextSlice: Timer | undefined = undefined;
  /** The checks that the running pass has still to make. */
  private pass: Iterator<boolean> | undefined = undefined;

  join(member: Checked): void {
    this.members.add(member);
  }

  leave(member: Checked): void {
    this.members.delete(member);
    if (this.members.size > 0) return;
    clearTimeout(this.nextPass);
    this.nextPass = undefined;
    this.endPass();
  }

  /** Called at each new state. Later states do not put the check off, so it also runs while actions never pause. */
  schedule(): void {
    this.nextPass ??= later(this.startPass, DELAY_MS);
  }

  /** Checks every skipped selector during a dispatch, and delivers what they have missed. */
  checkNow(): void {
    if ([...this.checks()].includes(true)) this.notify();
  }

  private readonly startPass = (): void => {
    this.nextPass = undefined;
    // Starting again now would never let a slow pass reach its last selectors.
    if (this.pass) return this.schedule();
    this.pass = this.checks();
    this.runSlice();
  };

  private readonly runSlice = (): void => {
    const { pass } = this;
    const start = Date.now();
    while (pass && Date.now() - start < SLICE_MS) {
      const { done, value: hasMissed } = pass.next();
      if (done) return this.endPass();
      if (hasMissed) return this.catchUp();
    }
    this.nextSlice = later(this.runSlice, 0);
  };

  private endPass(): void {
    clearTimeout(this.nextSlice);
    this.pass = undefined;
  }

  private *checks(): Generator<boolean> {
    // React warns of a render outside `act`. So in a test, the copy that a pure selector makes after a cache miss must wait.
    const isInTest = !!(globalThis as { IS_REACT_ACT_ENVIRONMENT?: boolean }).IS_REACT_ACT_ENVIRONMENT;
    for (const member of this.members) yield* member.skipped.check(isInTest);
  }

  /**
   * A row may have missed a change that also removes it from its list. Delivered alone, it would render with stale
   * props. So every selector runs now, as at a dispatch with the original.
   */
  private catchUp(): void {
    this.endPass();
    Array.from(this.checks());
    for (const member of this.members) member.skipped.rerunOthers();
    this.notify();
  }

  private notify(): void {
    for (const notify of new Set([...this.members].map((member) => member.notifyFromTop))) notify();
  }
}

/** A timer that does not keep a test runner or a server alive. */
function later(work: () => void, delay: number): Timer {
  const timer = setTimeout(work, delay);
  timer.unref?.();
  return timer;
}
