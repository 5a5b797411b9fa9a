import { ChangeReader } from '../flow/change-reader';
import { KeyMap } from '../flow/key-map';
import { stage, type Stage } from '../flow/stage';
import { Table, VACANT } from '../flow/table';
import type { RowFunction } from './map';

export type Joiner = (row: unknown, other: unknown, key: unknown) => unknown;

export type JoinKind = 'join' | 'innerJoin';

/** The slots of all the rows that have the same foreign key, in no particular order. */
interface Referrers {
  readonly foreignKey: unknown;
  readonly slots: number[];
}

/** The rows on the other side of a join, and the rows that refer to each. */
class References {
  private readonly others = new KeyMap<unknown>();
  private readonly referrers = new KeyMap<Referrers>();
  /**
   * For each slot, the list that it is in and its position there.
   * A Set of slots is slower to build ("first result" benchmark).
   */
  private readonly listAt: (Referrers | undefined)[] = [];
  private readonly positionAt: number[] = [];

  /**
   * Records that a slot refers to a key, and returns the other row with that key. As in SQL, `null` refers to nothing.
   */
  refer(slot: number, foreignKey: unknown): unknown {
    if (foreignKey == null) return undefined;
    let list = this.referrers.get(foreignKey);
    if (!list) {
      list = { foreignKey, slots: [] };
      this.referrers.set(foreignKey, list);
    }
    this.listAt[slot] = list;
    this.positionAt[slot] = list.slots.length;
    list.slots.push(slot);
    const other = this.others.get(foreignKey);
    // A plain object turns the numeric ids of its rows into strings.
    return other === undefined && typeof foreignKey === 'number' ? this.others.get(String(foreignKey)) : other;
  }

  forget(slot: number): void {
    const list = this.listAt[slot];
    if (!list) return;
    this.listAt[slot] = undefined;
    const last = list.slots.pop()!;
    if (last !== slot) {
      const position = this.positionAt[slot]!;
      list.slots[position] = last;
      this.positionAt[last] = position;
    }
    if (!list.slots.length) this.referrers.delete(list.foreignKey);
  }

  /** Sets or removes a row of the other side, and visits the slots that refer to it. */
  change(key: unknown, other: unknown, visit: (slot: number) => void): void {
    if (other === undefined) this.others.delete(key);
    else this.others.set(key, other);
    this.referrers.get(key)?.slots.forEach(visit);
    if (typeof key === 'string' && String(Number(key)) === key) this.referrers.get(Number(key))?.slots.forEach(visit);
  }
}

/**
 * `rows.map((row, key) => joiner(row, others.get(foreignKey(row, key)), key))`.
 * An inner join omits a row with no match.
 */
export function join(kind: JoinKind, rows: Stage, others: Stage, foreignKey: RowFunction, joiner: Joiner): Stage {
  return stage([rows, others], [], () => {
    const references = new References();
    const changes = new ChangeReader(kind, {
      leave(slot) {
        references.forget(slot);
        output.set(slot, VACANT);
      },
      enter(slot, key, row) {
        const other = references.refer(slot, foreignKey(row, key));
        if (other !== undefined || kind === 'join') output.set(slot, joiner(row, other, key));
      },
    });
    const invalidate = (slot: number): void => changes.invalidate(slot);
    const otherChanges = new ChangeReader(kind, {
      leave: (_, key) => references.change(key, undefined, invalidate),
      enter: (_, key, other) => references.change(key, other, invalidate),
    });
    const output: Table = new Table(changes.keys);
    return ([table, otherTable]) => {
      otherChanges.catchUp(otherTable!);
      changes.catchUp(table!);
      return output;
    };
  });
}
