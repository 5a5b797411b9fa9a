const GROWTH = 4;

/** Makes attempts rarer while they keep failing: it lets 1 chance pass, then 4, then 16, and so on. */
export class Backoff {
  private delay = 0;

  constructor(private chancesToPass = 0) {}

  /** Counts a chance, and says whether to take it. */
  isDue(): boolean {
    if (this.chancesToPass === 0) return true;
    this.chancesToPass--;
    return false;
  }

  fail(maxDelay: number): void {
    this.delay = Math.min(Math.max(GROWTH * this.delay, 1), maxDelay);
    this.chancesToPass = this.delay;
  }

  succeed(): void {
    this.delay = 0;
  }
}
