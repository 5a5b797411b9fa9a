import { expected } from '@pathrx/select/extend';
import { List } from 'immutable';
import { ChangeReader } from '../flow/change-reader';
import { stage, type Stage } from '../flow/stage';
import { SlotTable } from '../flow/table';
import type { RowFunction } from './map';

/** The output's slots for the items of one row. */
interface Items {
  readonly key: unknown;
  readonly slots: number[];
  hasLeft: boolean;
}

/** `rows.flatMap((row, key) => itemsOf(row, key).map((item, position) => [List([key, position]), item]))`. */
export function flatMap(rows: Stage, itemsOf: RowFunction): Stage {
  return stage([rows], [], () => {
    const output = new SlotTable();
    const itemsAt: (Items | undefined)[] = [];
    const left: number[] = [];

    function shorten({ slots }: Items, length: number): void {
      while (slots.length > length) output.vacate(slots.pop()!);
    }

    const changes = new ChangeReader('flatMap', {
      // A row that enters again keeps its items' slots, so later steps see no change for the unchanged items.
      leave(slot) {
        itemsAt[slot]!.hasLeft = true;
        left.push(slot);
      },
      enter(slot, key, row) {
        const old = itemsAt[slot];
        const items = old && Object.is(old.key, key) ? old : { key, slots: [], hasLeft: false };
        if (old && old !== items) shorten(old, 0);
        items.hasLeft = false;
        itemsAt[slot] = items;
        let position = 0;
        for (const item of toItems(itemsOf(row, key))) {
          items.slots[position] ??= output.takeSlot(List([key, position]));
          output.set(items.slots[position++]!, item);
        }
        shorten(items, position);
      },
    });

    return ([table]) => {
      changes.catchUp(table!);
      for (const slot of left.splice(0)) {
        if (!itemsAt[slot]!.hasLeft) continue;
        shorten(itemsAt[slot]!, 0);
        itemsAt[slot] = undefined;
      }
      return output;
    };
  });
}

function toItems(items: unknown): Iterable<unknown> {
  if (items == null) return [];
  if (typeof items === 'object' && Symbol.iterator in items) return items as Iterable<unknown>;
  throw expected('an array or another collection of items, or null for none', items);
}
