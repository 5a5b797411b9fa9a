import { assertFunction } from '@pathrx/select/extend';
import { Feed, rowError } from '../flow/feed';
import type { Read } from '../flow/remembering';
import type { SortedRow, SortedRows } from '../flow/sorted-rows';
import { stage, type Stage } from '../flow/stage';
import { Table, VACANT } from '../flow/table';
import type { RowFunction } from '../operators/map';

/** `entries.filter(predicate)`, where the predicate is selected from the state. A new one compares no rows. */
export function whereInOrder(sorted: Stage<SortedRows>, predicate: Read): Stage<SortedRows> {
  return stage([sorted], [predicate], () => {
    let filter: Filter | undefined;
    return ([input], [passes]) => {
      assertFunction(passes, "what the function after where's inputs returns");
      if (!filter || filter.input !== input) filter = new Filter(input!);
      return filter.update(passes as RowFunction);
    };
  });
}

class Filter {
  private readonly output: SortedRows;
  private passes: RowFunction | undefined = undefined;
  private readonly leaving: SortedRow[] = [];
  private readonly entering: SortedRow[] = [];
  private readonly feed = new Feed('where', {
    leave: (slot) => this.leave(slot),
    enter: (slot, key, row) => this.enter(slot, key, row as SortedRow),
  });

  constructor(readonly input: SortedRows) {
    this.output = { ...input, table: new Table(this.feed.keys) };
  }

  update(passes: RowFunction): SortedRows {
    const isNewTest = passes !== this.passes;
    // With a new test, the rows that have changed are tested along with all the others.
    if (isNewTest) this.passes = undefined;
    this.feed.pull(this.input.table);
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

  /** The rows are tested in the order of their slots, in which they lie in memory ("search" benchmark). */
  private testAll(passes: RowFunction): void {
    const { input, output } = this;
    const rows = input.table.rows as SortedRow[];
    const isKept = new Uint8Array(rows.length);
    let hasGained = false;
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
      hasGained ||= !wasKept;
    }
    const source = hasGained || output.ordering === input.ordering ? input : output;
    output.ordering = source.ordering.filter((row) => isKept[row.slot] === 1 && rows[row.slot] === row);
  }
}
