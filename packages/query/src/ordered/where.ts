import { assertReturnedFunction } from '../arguments';
import { ChangeReader, rowError } from '../flow/change-reader';
import type { StateSelector } from '../flow/per-store-selector';
import type { SortedRow, SortedRows } from '../flow/sorted-rows';
import { stage, type Stage } from '../flow/stage';
import { Table, VACANT } from '../flow/table';
import type { RowFunction } from '../operators/map';

/** `entries.filter(predicate)`, where the predicate is selected from the state. A new predicate does not sort again. */
export function whereInOrder(sorted: Stage<SortedRows>, predicate: StateSelector): Stage<SortedRows> {
  return stage([sorted], [predicate], () => {
    let filter: Filter | undefined;
    return ([input], [passes]) => {
      assertReturnedFunction(passes, 'where');
      if (!filter || filter.input !== input) filter = new Filter(input!);
      return filter.update(passes as RowFunction);
    };
  });
}

class Filter {
  private readonly output: SortedRows;
  private passes: RowFunction | undefined = undefined;
  private order: { version: number; slots: Int32Array } | undefined = undefined;
  private readonly leaving: SortedRow[] = [];
  private readonly entering: SortedRow[] = [];
  private readonly changes = new ChangeReader('where', {
    leave: (slot) => this.leave(slot),
    enter: (slot, key, row) => this.enter(slot, key, row as SortedRow),
  });

  constructor(readonly input: SortedRows) {
    this.output = { ...input, table: new Table(this.changes.keys) };
  }

  update(passes: RowFunction): SortedRows {
    const isNewTest = passes !== this.passes;
    // With a new predicate, `enter` skips the changed rows, because `testAll` tests every row.
    if (isNewTest) this.passes = undefined;
    this.changes.catchUp(this.input.table);
    const [leaving, entering] = [this.leaving.splice(0), this.entering.splice(0)];
    if (isNewTest) this.testAll(passes);
    else this.output.ordering.update(leaving, entering);
    this.passes = passes;
    return this.output;
  }

  private leave(slot: number): void {
    const { table } = this.output;
    if (slot >= table.rows.length || table.rows[slot] === VACANT) return;
    this.leaving.push(table.rows[slot] as SortedRow);
    table.set(slot, VACANT);
  }

  private enter(slot: number, key: unknown, row: SortedRow): void {
    if (!this.passes?.(row.value, key)) return;
    this.entering.push(row);
    this.output.table.set(slot, row);
  }

  private testAll(passes: RowFunction): void {
    const { input, output } = this;
    const rows = input.table.rows as SortedRow[];
    const isKept = new Uint8Array(rows.length);
    let slot = 0;
    try {
      for (; slot < rows.length; slot++) {
        const row = rows[slot]!;
        if (row !== VACANT && passes(row.value, row.key)) isKept[slot] = 1;
      }
    } catch (error) {
      throw rowError('where', error, rows[slot]!.key);
    }
    for (slot = 0; slot < rows.length; slot++) {
      const wasKept = slot < output.table.rows.length && output.table.rows[slot] !== VACANT;
      if (wasKept === (isKept[slot] === 1)) continue;
      output.table.set(slot, wasKept ? VACANT : rows[slot]);
    }
    const slots = this.slotsInOrder();
    output.ordering = input.ordering.filter((_, position) => isKept[slots[position]!] === 1);
  }

  /**
   * Cached between keystrokes, because reading each slot from its row misses the processor's cache
   * ("search" benchmark).
   */
  private slotsInOrder(): Int32Array {
    const { table, ordering } = this.input;
    if (this.order?.version !== table.version) {
      const slots = new Int32Array(ordering.size);
      ordering.window(0, Infinity).forEach(({ slot }, position) => {
        slots[position] = slot;
      });
      this.order = { version: table.version, slots };
    }
    return this.order.slots;
  }
}
