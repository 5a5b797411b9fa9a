/** A source of selections has its store's `EarlySelections` under this key, where `early` in @pathrx/select finds them. */
export const EARLY = /* @__PURE__ */ Symbol.for('pathrx.early');

/**
 * The selections that are updated before any listener, subscriber or effect runs, as Angular's signals are. Each index
 * that has some adds one function, which returns at once if the state has not changed.
 */
export class EarlySelections extends Set<() => void> {
  update(): void {
    if (this.size > 0) for (const update of this) update();
  }
}
