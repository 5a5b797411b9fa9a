import { describeValue } from '@pathrx/select/extend';
import { growTo, type Table, VACANT } from './table';

/** What a stage does when a row leaves or enters its input. An updated row first leaves, and then enters. */
export interface RowHandler {
  leave(slot: number, key: unknown): void;
  enter(slot: number, key: unknown, row: unknown): void;
}

/** A marker that is not equal to any row, so a slot that holds it is reported as changed. */
const OUTDATED: unknown = {};

/**
 * Reports the changes of an input table to a stage's handler. It keeps the rows that it has reported, and compares the
 * table with them. So it may skip any number of versions of the table, or be given a different table.
 */
export class ChangeReader {
  readonly keys: unknown[] = [];
  private readonly rows: unknown[] = [];
  private table: Table | undefined;
  private version = 0;
  private readonly outdated: number[] = [];

  /** `name` is the step's name in error messages. */
  constructor(
    private readonly name: string,
    private readonly handler: RowHandler,
  ) {}

  /** Makes the next `catchUp` report this slot's row as updated, even if the row is unchanged. */
  invalidate(slot: number): void {
    this.rows[slot] = OUTDATED;
    this.outdated.push(slot);
  }

  invalidateAll(): void {
    const { rows } = this;
    for (let slot = 0; slot < rows.length; slot++) if (rows[slot] !== VACANT) rows[slot] = OUTDATED;
    this.table = undefined;
  }

  /**
   * Reports every `leave` before any `enter`, so the handler never holds a key twice, or old values
   * together with new ones.
   */
  catchUp(table: Table): void {
    const { keys, rows } = this;
    const { log } = table;
    growTo(keys, table.rows.length, undefined);
    growTo(rows, table.rows.length, VACANT);

    const entering: number[] = [];
    const missed = table === this.table ? table.version - this.version : Infinity;
    if (missed <= log.length)
      for (let i = log.length - missed; i < log.length; i++) this.diffSlot(table, log[i]!, entering);
    else for (let slot = 0; slot < rows.length; slot++) this.diffSlot(table, slot, entering);
    while (this.outdated.length) this.diffSlot(table, this.outdated.pop()!, entering);
    this.table = table;
    this.version = table.version;

    for (const slot of entering) {
      try {
        this.handler.enter(slot, keys[slot], rows[slot]);
      } catch (error) {
        throw rowError(this.name, error, keys[slot]);
      }
    }
  }

  private diffSlot(table: Table, slot: number, entering: number[]): void {
    const { keys, rows } = this;
    const row = slot < table.rows.length ? table.rows[slot] : VACANT;
    const key = row === VACANT ? undefined : table.keys[slot];
    if (Object.is(row, rows[slot]) && Object.is(key, keys[slot])) return;
    if (rows[slot] !== VACANT) this.handler.leave(slot, keys[slot]);
    if (row !== VACANT) entering.push(slot);
    keys[slot] = key;
    rows[slot] = row;
  }
}

/** Wraps an error from a user's function, and names the keys of the rows that the function received. */
export function rowError(name: string, cause: unknown, ...keys: unknown[]): Error {
  const rows = keys.map((key) => `the row with the key ${describeValue(key)}`).join(' and ');
  const reason = cause instanceof Error ? cause.message.replace(/^pathrx: /, '') : describeValue(cause);
  return new Error(`pathrx: a query's ${name} failed at ${rows}: ${reason}`, { cause });
}
