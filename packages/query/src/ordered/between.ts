import { describeValue, expected } from '@pathrx/select/extend';
import type { Compare } from '@pathrx/sorted';
import { naturalOrder } from '@pathrx/sorted/extend';
import { descending } from '../directions';
import { ChangeReader } from '../flow/change-reader';
import type { StateSelector } from '../flow/per-store-selector';
import type { SortedRow, SortedRows } from '../flow/sorted-rows';
import { stage, type Stage } from '../flow/stage';
import { growTo, SlotTable } from '../flow/table';

/** A range of sorted rows, defined by which rows come before it and which come after it. */
interface Range {
  isBefore(row: SortedRow): boolean;
  isAfter(row: SortedRow): boolean;
}

const NONE = -1;

const EMPTY: Range = { isBefore: () => false, isAfter: () => true };

/** `rows.filter((row) => low <= by(row) && by(row) < high)`, where `[low, high]` is selected from the state. */
export function between(sorted: Stage<SortedRows>, bounds: StateSelector): Stage {
  return stage([sorted], [bounds], () => {
    let range = EMPTY;
    let last: { input: SortedRows; bounds: unknown } | undefined;
    // Rows that enter together get neighbouring slots, so later steps keep their data close in memory
    // ("range" benchmark).
    const output = new SlotTable();
    const slotFor: number[] = [];

    function add({ key, value, slot }: SortedRow): void {
      slotFor[slot] = output.takeSlot(key);
      output.set(slotFor[slot], value);
    }

    function remove(slot: number): void {
      if (slotFor[slot] !== NONE) output.vacate(slotFor[slot]!);
      slotFor[slot] = NONE;
    }

    const changes = new ChangeReader('between', {
      leave: remove,
      enter(_, __, row) {
        if (!range.isBefore(row as SortedRow) && !range.isAfter(row as SortedRow)) add(row as SortedRow);
      },
    });

    /** Visits only the rows that are in the old range or the new one, but not in both. */
    function moveTo(next: Range, { ordering }: SortedRows): void {
      const positionsOf = ({ isBefore, isAfter }: Range): [number, number] => {
        const start = ordering.countWhile(isBefore);
        return [
          start,
          Math.max(
            start,
            ordering.countWhile((row) => !isAfter(row)),
          ),
        ];
      };
      const without = ([start, end]: [number, number], [otherStart, otherEnd]: [number, number]): SortedRow[] => {
        const resume = Math.max(start, otherEnd);
        return ordering.window(start, Math.min(end, otherStart) - start).concat(ordering.window(resume, end - resume));
      };
      const [from, to] = [positionsOf(range), positionsOf(next)];
      for (const { slot } of without(from, to)) remove(slot);
      for (const row of without(to, from)) add(row);
      range = next;
    }

    return ([input], [next]) => {
      // After a change of sort order, every row leaves and enters, and the old bounds no longer apply.
      if (input !== last?.input) range = EMPTY;
      growTo(slotFor, input!.table.rows.length, NONE);
      changes.catchUp(input!.table);
      if (range === EMPTY || next !== last?.bounds) moveTo(toRange(next, input!.compare), input!);
      last = { input: input!, bounds: next };
      return output;
    };
  });
}

function toRange(bounds: unknown, compare: Compare<unknown>): Range {
  if (!Array.isArray(bounds) || bounds.length > 2)
    throw expected("between's second argument to return [low, high]", bounds);
  const [low, high] = bounds as unknown[];
  const direction = compare === descending ? -1 : 1;
  function isLess({ sortKey }: SortedRow, bound: unknown): boolean {
    const answer = direction * compare(sortKey, bound);
    if (!Number.isNaN(answer) || sortKey === bound) return answer < 0;
    throw new TypeError(
      `pathrx: between cannot compare the bound ${describeValue(bound)} with the sort key ${describeValue(sortKey)}. Convert the bound to the sort key's type.`,
    );
  }
  const isTooLow = (row: SortedRow): boolean => low != null && isLess(row, low);
  const isTooHigh = (row: SortedRow): boolean => high != null && !isLess(row, high);
  // As in SQL, a missing value fails every bound. `ascending` and `descending` put missing values last.
  const skipsMissing = (compare === naturalOrder || compare === descending) && (low != null || high != null);
  const isSkipped = (row: SortedRow): boolean => skipsMissing && row.sortKey == null;
  const [isEarly, isLate] = direction > 0 ? [isTooLow, isTooHigh] : [isTooHigh, isTooLow];
  return { isBefore: (row) => !isSkipped(row) && isEarly(row), isAfter: (row) => isSkipped(row) || isLate(row) };
}
