import { KeyMap } from './key-map';

/** Marks a slot that has no row. */
export const VACANT: unknown = {};

/**
 * Grows an array in one step, because pushing item by item copies a long array many times ("first result" benchmark).
 */
export function growTo(array: unknown[], length: number, filler: unknown): void {
  const start = array.length;
  if (start >= length) return;
  array.length = length;
  array.fill(filler, start);
}

/**
 * A stage's output rows, with a log of the slots that changed recently. A slot is a row's index in `rows`. A row keeps
 * its slot from one stage to the next, so later stages store their data about it in arrays, with no lookup by key.
 */
export class Table {
  readonly rows: unknown[] = [];
  /** The slots of the latest writes, oldest first. */
  readonly log: number[] = [];
  /** How many writes there have been. */
  version = 0;
  size = 0;

  /** `keys` has the key of each slot. A stage that does not change keys passes the `keys` of its `ChangeReader`. */
  constructor(readonly keys: unknown[]) {}

  /** Puts a row, or `VACANT`, into a slot. */
  set(slot: number, row: unknown): void {
    const { rows, log } = this;
    growTo(rows, this.keys.length, VACANT);
    if (Object.is(row, rows[slot])) return;
    if (rows[slot] === VACANT) this.size++;
    if (row === VACANT) this.size--;
    rows[slot] = row;
    this.version++;
    // A reader that falls behind the log compares every slot. The log grows with the table, so that is O(1) per write.
    const kept = 32 + (rows.length >> 4);
    if (log.length >= 2 * kept) log.splice(0, kept);
    log.push(slot);
  }
}

/** A table that assigns slots itself, for a stage whose rows do not map one to one to its input's rows. */
export class SlotTable extends Table {
  private readonly vacancies: number[] = [];

  constructor() {
    super([]);
  }

  /** Reserves a slot for a new key. The slot is vacant until `set` fills it. */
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

/** A table whose rows are looked up by key. It holds a query's source rows, or its groups. */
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
