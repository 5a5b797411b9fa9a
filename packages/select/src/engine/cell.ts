// A cell holds one selected value, and tells its listeners when that may have changed. They form a doubly linked list
// that starts at the cell, so one comes or goes in constant time, for two fields of memory.
// Listeners hear in the middle of a walk, when other cells still hold old values. So they may only take note: reading a
// derived cell or changing the trie has to wait until the walk is over.

interface Linked {
  after: Listener | undefined;
}

export interface Listener extends Linked {
  before: Linked;
  hear(): void;
}

export interface Cell extends Linked {
  /** The selected value, or a `NoValue`. */
  readonly value: unknown;
  /** Called when the last listener has left. */
  release(): void;
}

export function addListener(cell: Cell, listener: Listener): void {
  listener.before = cell;
  listener.after = cell.after;
  if (cell.after) cell.after.before = listener;
  cell.after = listener;
}

/** Calls `hear` whenever the cell's value may have changed, until the result is given to `removeListener`. */
export function listen(cell: Cell, hear: () => void): Listener {
  const listener: Listener = { before: cell, after: undefined, hear };
  addListener(cell, listener);
  return listener;
}

/** The listener keeps its own `after`, so that a `notify` that has come to it can go on. */
export function removeListener(cell: Cell, { before, after }: Listener): void {
  before.after = after;
  if (after) after.before = before;
  if (!cell.after) cell.release();
}

export function notify(cell: Cell): void {
  for (let listener = cell.after; listener; listener = listener.after) listener.hear();
}
