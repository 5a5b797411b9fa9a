// A cell holds one selected value, and tells its listeners when that may have changed.

/** An item of a doubly linked list, which adds and removes in constant time for two fields of memory. */
export interface Linked<T> {
  before: T | undefined;
  after: T | undefined;
}

export interface Listener extends Linked<Listener> {
  hear(): void;
}

export interface Cell {
  /** The selected value, or a `Signal`. */
  readonly value: unknown;
  listeners: Listener | undefined;
  /** Called when the last listener has left. */
  release(): void;
}

/**
 * Takes the place of a value, and passes unchanged to everything that depends on it. That is how an error reaches
 * exactly the subscribers it concerns, and the end of the source reaches all.
 */
export class Signal {
  constructor(readonly error?: unknown) {}
}

export const NO_STATE_YET = /* @__PURE__ */ new Signal();
export const COMPLETE = /* @__PURE__ */ new Signal();

/** Puts `item` in front of `first`, and returns the list's new first item. */
export function link<T extends Linked<T>>(first: T | undefined, item: T): T {
  item.after = first;
  if (first) first.before = item;
  return item;
}

/** Takes `item` out, and returns the list's new first item. It keeps its `after`, for a loop that stands on it. */
export function unlink<T extends Linked<T>>(first: T | undefined, { before, after }: T): T | undefined {
  if (after) after.before = before;
  if (!before) return after;
  before.after = after;
  return first;
}

export function listen(cell: Cell, listener: Listener): void {
  cell.listeners = link(cell.listeners, listener);
}

export function unlisten(cell: Cell, listener: Listener): void {
  cell.listeners = unlink(cell.listeners, listener);
  if (!cell.listeners) cell.release();
}

export function notify(cell: Cell): void {
  for (let listener = cell.listeners; listener; listener = listener.after) listener.hear();
}
