/** A source of selections has its store's `updates` under this key, where `early` in @pathrx/select finds them. */
export const EARLY = /* @__PURE__ */ Symbol.for('pathrx.early');

/** The selections that are updated before any listener, subscriber or effect runs, as Angular's signals are. */
export class EarlySelections {
  /** Each index that has such selections adds one function, which returns at once if the state has not changed. */
  readonly updates = new Set<() => void>();

  update(): void {
    if (this.updates.size > 0) for (const update of this.updates) update();
  }
}
