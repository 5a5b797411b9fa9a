/** How fast the delay grows after one kind of failure, and how far. */
export interface Failure {
  readonly growth: number;
  readonly maxDelay: number;
}

/** A selector whose result changes often may soon be left in peace. */
export const BUSY: Failure = { growth: 2, maxDelay: 32 };
/** One that cannot be tracked, or is woken for nothing all the same, is likely to stay so. */
export const FUTILE: Failure = { growth: 16, maxDelay: 256 };

/** Makes attempts rarer while they keep failing, by letting more and more chances pass. */
export class Backoff {
  private delay = 0;

  constructor(private chancesToPass = 0) {}

  /** Counts a chance, and says whether to take it. */
  isDue(): boolean {
    if (this.chancesToPass === 0) return true;
    this.chancesToPass--;
    return false;
  }

  fail({ growth, maxDelay }: Failure): void {
    this.delay = Math.min(Math.max(growth * this.delay, 1), maxDelay);
    this.chancesToPass = this.delay;
  }

  succeed(): void {
    this.delay = 0;
  }
}
