// A cell holds one selected value, and tells its listeners when that value may have changed. The listeners form a
// doubly linked list that starts at the cell, so adding or removing one takes constant time and two fields of memory.
// Listeners are called during the walk of the trie, while other cells still hold old values. So a listener may only
// record the change. It must not read a derived cell or change the trie until the walk is over.

interface Linked {
  after: Listener | undefined;
}

export interface Listener extends Linked {
  before: Linked;
  onChange(): void;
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

/** Calls `onChange` whenever the cell's value may have changed. To stop, pass the result to `removeListener`. */
export function listen(cell: Cell, onChange: () => void): Listener {
  const listener: Listener = { before: cell, after: undefined, onChange };
  addListener(cell, listener);
  return listener;
}

/** The listener keeps its own `after`, so that a `notify` loop which is at this listener can continue. */
export function removeListener(cell: Cell, { before, after }: Listener): void {
  before.after = after;
  if (after) after.before = before;
  if (!cell.after) cell.release();
}

export function notify(cell: Cell): void {
  for (let listener = cell.after; listener; listener = listener.after) listener.onChange();
}
