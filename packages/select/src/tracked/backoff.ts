/** How fast the delay grows after one kind of failure, and its upper limit. */
export interface Failure {
  readonly growth: number;
  readonly maxDelay: number;
}

/** The selector's result changed before tracking had paid off. That may stop soon, so the delay stays short. */
export const RESULT_CHANGED: Failure = { growth: 2, maxDelay: 32 };
/** The selector cannot be tracked, or tracking saved no runs. That is likely to last, so the delay grows fast. */
export const NO_GAIN: Failure = { growth: 16, maxDelay: 256 };

/** Skips more and more attempts while they keep failing. */
export class Backoff {
  private delay = 0;

  constructor(private attemptsToSkip = 0) {}

  /** Returns whether to make this attempt or to skip it. */
  isDue(): boolean {
    if (this.attemptsToSkip === 0) return true;
    this.attemptsToSkip--;
    return false;
  }

  fail({ growth, maxDelay }: Failure): void {
    this.delay = Math.min(Math.max(growth * this.delay, 1), maxDelay);
    this.attemptsToSkip = this.delay;
  }

  succeed(): void {
    this.delay = 0;
  }
}
