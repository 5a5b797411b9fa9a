import { describeValue } from '@pathrx/select/extend';
import { lengthen, type Table, VACANT } from './table';

/** What a stage does about a row. One that has changed leaves, and enters again. */
export interface Operator {
  leave(slot: number, key: unknown): void;
  enter(slot: number, key: unknown, row: unknown): void;
}

/** Equals no row, so the slot that holds it counts as changed. */
const OUTDATED: unknown = {};

/**
 * The one way in which changes reach a stage. It remembers the rows that its operator was given, and tells it how a
 * table differs from those. It can be any number of versions behind, or be given another table altogether.
 */
export class Feed {
  readonly keys: unknown[] = [];
  private readonly rows: unknown[] = [];
  private table: Table | undefined;
  private version = 0;
  private readonly outdated: number[] = [];

  /** `name` stands for the operator in errors. */
  constructor(
    private readonly name: string,
    private readonly operator: Operator,
  ) {}

  /** Has a row leave and enter at the next pull, even if it is the same. */
  redo(slot: number): void {
    this.rows[slot] = OUTDATED;
    this.outdated.push(slot);
  }

  redoAll(): void {
    const { rows } = this;
    for (let slot = 0; slot < rows.length; slot++) if (rows[slot] !== VACANT) rows[slot] = OUTDATED;
    this.table = undefined;
  }

  /** All that leave do so before any enters, so a key is never there twice, nor an old value beside the new ones. */
  pull(table: Table): void {
    const { keys, rows } = this;
    const { log } = table;
    lengthen(keys, table.rows.length, undefined);
    lengthen(rows, table.rows.length, VACANT);

    const entering: number[] = [];
    const missed = table === this.table ? table.version - this.version : Infinity;
    if (missed <= log.length)
      for (let i = log.length - missed; i < log.length; i++) this.compare(table, log[i]!, entering);
    else for (let slot = 0; slot < rows.length; slot++) this.compare(table, slot, entering);
    while (this.outdated.length) this.compare(table, this.outdated.pop()!, entering);
    this.table = table;
    this.version = table.version;

    for (const slot of entering) {
      try {
        this.operator.enter(slot, keys[slot], rows[slot]);
      } catch (error) {
        throw rowError(this.name, error, keys[slot]);
      }
    }
  }

  private compare(table: Table, slot: number, entering: number[]): void {
    const { keys, rows } = this;
    const row = slot < table.rows.length ? table.rows[slot] : VACANT;
    const key = row === VACANT ? undefined : table.keys[slot];
    if (Object.is(row, rows[slot]) && Object.is(key, keys[slot])) return;
    if (rows[slot] !== VACANT) this.operator.leave(slot, keys[slot]);
    if (row !== VACANT) entering.push(slot);
    keys[slot] = key;
    rows[slot] = row;
  }
}

/** An error from a user's function, with the keys of the rows that it was given. */
export function rowError(name: string, cause: unknown, ...keys: unknown[]): Error {
  const rows = keys.map((key) => `the row with the key ${describeValue(key)}`).join(' and ');
  const reason = cause instanceof Error ? cause.message.replace(/^pathrx: /, '') : describeValue(cause);
  return new Error(`pathrx: a query's ${name} failed at ${rows}: ${reason}`, { cause });
}
