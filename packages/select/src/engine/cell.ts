// A cell holds one selected value, and tells its listeners when that may have changed. They form a doubly linked list
// that starts at the cell, so one comes or goes in constant time, for two fields of memory.

interface Linked {
  after: Listener | undefined;
}

export interface Listener extends Linked {
  before: Linked;
  hear(): void;
}

export interface Cell extends Linked {
  /** The selected value, or a `Signal`. */
  readonly value: unknown;
  /** Called when the last listener has left. */
  release(): void;
}

/**
 * Takes the place of a value, and passes unchanged to everything that depends on it. That is how an error reaches
 * exactly the subscribers it concerns, and the end of the source reaches all.
 */
export class Signal {
  declare readonly error: unknown;

  constructor(error?: unknown) {
    this.error = error;
  }
}

export const NO_STATE_YET = /* @__PURE__ */ new Signal();
export const COMPLETE = /* @__PURE__ */ new Signal();

/** Adds a listener to the cell that is its `before`. */
export function listen<T extends Listener>(listener: T): T {
  const { before } = listener;
  if ((listener.after = before.after)) listener.after.before = listener;
  return (before.after = listener);
}

/** The listener keeps its own `after`, for a loop that stands on it. */
export function unlisten(cell: Cell, { before, after }: Listener): void {
  before.after = after;
  if (after) after.before = before;
  if (!cell.after) cell.release();
}

export function notify(cell: Cell): void {
  for (let listener = cell.after; listener; listener = listener.after) listener.hear();
}
