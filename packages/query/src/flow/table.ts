import { KeyMap } from './key-map';

/** Fills a slot that has no row. */
export const VACANT: unknown = {};

/**
 * The rows that a stage has made, and a log of the slots that changed lately. A row keeps its slot, a small number,
 * from one stage to the next. So later stages file what they know of it in arrays, and never look up its key.
 */
export class Table {
  readonly keys: unknown[] = [];
  readonly rows: unknown[] = [];
  size = 0;
  /** How many writes there have been. */
  version = 0;
  private readonly log: number[] = [];

  set(slot: number, key: unknown, row: unknown): void {
    this.reach(slot);
    if (this.rows[slot] === VACANT) this.size++;
    this.write(slot, key, row);
  }

  vacate(slot: number): void {
    if (slot >= this.rows.length || this.rows[slot] === VACANT) return;
    this.size--;
    this.write(slot, undefined, VACANT);
  }

  /** The slots that were written since a version, with repeats, or `undefined` if the log does not go back so far. */
  writtenSince(version: number): number[] | undefined {
    const start = this.log.length - (this.version - version);
    return start < 0 ? undefined : this.log.slice(start);
  }

  private reach(slot: number): void {
    while (this.rows.length <= slot) {
      this.keys.push(undefined);
      this.rows.push(VACANT);
    }
  }

  private write(slot: number, key: unknown, row: unknown): void {
    this.keys[slot] = key;
    this.rows[slot] = row;
    this.version++;
    // A reader that has missed this many writes compares every slot, which adds a constant to the cost of each.
    const kept = 32 + (this.rows.length >> 4);
    if (this.log.length >= 2 * kept) this.log.splice(0, kept);
    this.log.push(slot);
  }
}

/** A table where rows first get their slots: a query's source, or its groups. */
export class KeyedTable extends Table {
  private readonly slots = new KeyMap<number>();
  private readonly vacancies: number[] = [];

  put(key: unknown, row: unknown): void {
    let slot = this.slots.get(key);
    if (slot === undefined) {
      slot = this.vacancies.pop() ?? this.rows.length;
      this.slots.set(key, slot);
      this.set(slot, key, row);
    } else if (!Object.is(row, this.rows[slot])) {
      this.set(slot, this.keys[slot], row);
    }
  }

  remove(key: unknown): void {
    const slot = this.slots.get(key);
    if (slot === undefined) return;
    this.slots.delete(key);
    this.vacancies.push(slot);
    this.vacate(slot);
  }
}
