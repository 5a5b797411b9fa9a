import { KeyMap } from './key-map';

/** Fills a slot that has no row. */
export const VACANT: unknown = {};

/** In one step, as growing a long array item by item copies it many times ("first result" benchmark). */
export function lengthen(array: unknown[], length: number, filler: unknown): void {
  const start = array.length;
  if (start >= length) return;
  array.length = length;
  array.fill(filler, start);
}

/**
 * The rows that a stage has made, and a log of the slots that changed lately. A row keeps its slot, a small number,
 * from one stage to the next. So later stages file what they know of it in arrays, and never look up its key.
 */
export class Table {
  readonly rows: unknown[] = [];
  /** The slots of the latest writes, oldest first. */
  readonly log: number[] = [];
  /** How many writes there have been. */
  version = 0;
  size = 0;

  /** `keys` has the key of each slot. A stage that keeps its rows' keys passes those of its feed. */
  constructor(readonly keys: unknown[]) {}

  /** Puts a row, or `VACANT`, into a slot. */
  set(slot: number, row: unknown): void {
    const { rows, log } = this;
    lengthen(rows, this.keys.length, VACANT);
    if (Object.is(row, rows[slot])) return;
    if (rows[slot] === VACANT) this.size++;
    if (row === VACANT) this.size--;
    rows[slot] = row;
    this.version++;
    // A reader that has missed this many writes compares every slot, which adds a constant to the cost of each.
    const kept = 32 + (rows.length >> 4);
    if (log.length >= 2 * kept) log.splice(0, kept);
    log.push(slot);
  }
}

/** A table where rows first get their slots. */
export class SlotTable extends Table {
  private readonly vacancies: number[] = [];

  constructor() {
    super([]);
  }

  /** A slot for a new key. It is vacant until it is `set`. */
  takeSlot(key: unknown): number {
    const slot = this.vacancies.pop() ?? this.keys.length;
    this.keys[slot] = key;
    this.rows[slot] = VACANT;
    return slot;
  }

  vacate(slot: number): void {
    this.vacancies.push(slot);
    this.keys[slot] = undefined;
    this.set(slot, VACANT);
  }
}

/** One whose rows are found by key: a query's source, or its groups. */
export class KeyedTable extends SlotTable {
  private readonly slots = new KeyMap<number>();

  put(key: unknown, row: unknown): void {
    let slot = this.slots.get(key);
    if (slot === undefined) {
      slot = this.takeSlot(key);
      this.slots.set(key, slot);
    }
    this.set(slot, row);
  }

  remove(key: unknown): void {
    const slot = this.slots.get(key);
    if (slot === undefined) return;
    this.slots.delete(key);
    this.vacate(slot);
  }
}
