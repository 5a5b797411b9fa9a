import { Feed } from '../flow/feed';
import { KeyMap } from '../flow/key-map';
import { stage, type Stage } from '../flow/stage';
import { Table } from '../flow/table';
import type { RowFunction } from './map';

export type Joiner = (row: unknown, other: unknown, key: unknown) => unknown;

/** The rows on the other side of a join, and the slots of the rows that refer to each. */
class References {
  private readonly others = new KeyMap<unknown>();
  private readonly referrers = new KeyMap<Set<number>>();
  private readonly foreignKeys: unknown[] = [];

  /** Notes that a slot refers to a key, and returns the row there. As in SQL, `null` refers to nothing. */
  refer(slot: number, foreignKey: unknown): unknown {
    if (foreignKey == null) return undefined;
    this.foreignKeys[slot] = foreignKey;
    this.referrers.set(foreignKey, (this.referrers.get(foreignKey) ?? new Set<number>()).add(slot));
    const other = this.others.get(foreignKey);
    // A plain object turns the numeric ids of its rows into strings.
    return other === undefined && typeof foreignKey === 'number' ? this.others.get(String(foreignKey)) : other;
  }

  forget(slot: number): void {
    const foreignKey = this.foreignKeys[slot];
    if (foreignKey === undefined) return;
    this.foreignKeys[slot] = undefined;
    const slots = this.referrers.get(foreignKey)!;
    slots.delete(slot);
    if (!slots.size) this.referrers.delete(foreignKey);
  }

  /** Sets or removes a row of the other side, and visits the slots that refer to it. */
  change(key: unknown, other: unknown, visit: (slot: number) => void): void {
    if (other === undefined) this.others.delete(key);
    else this.others.set(key, other);
    this.referrers.get(key)?.forEach(visit);
    if (typeof key === 'string' && String(Number(key)) === key) this.referrers.get(Number(key))?.forEach(visit);
  }
}

/** `rows.map((row, key) => joiner(row, others.get(foreignKey(row, key)), key))`. */
export function join(rows: Stage, others: Stage, foreignKey: RowFunction, joiner: Joiner): Stage {
  return stage([rows, others], [], () => {
    const output = new Table();
    const references = new References();
    const feed = new Feed('join', {
      leave(slot) {
        references.forget(slot);
        output.vacate(slot);
      },
      enter: (slot, key, row) => output.set(slot, key, joiner(row, references.refer(slot, foreignKey(row, key)), key)),
    });
    const redo = (slot: number): void => feed.redo(slot);
    const otherFeed = new Feed('join', {
      leave: (_, key) => references.change(key, undefined, redo),
      enter: (_, key, other) => references.change(key, other, redo),
    });
    return ([table, otherTable]) => {
      otherFeed.pull(otherTable!);
      feed.pull(table!);
      return output;
    };
  });
}
