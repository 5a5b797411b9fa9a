import { Map as ImmutableMap } from 'immutable';
import type { Accumulator } from '../aggregates/aggregate';
import { ChangeReader } from '../flow/change-reader';
import { KeyMap } from '../flow/key-map';
import type { StateSelector } from '../flow/per-store-selector';
import { resultSelector, type Stage } from '../flow/stage';

type Rows = ImmutableMap<unknown, unknown>;

/** Gathers rows in an Immutable Map. A row that leaves and enters again unchanged leaves the Map as it was. */
export class MapAccumulator implements Accumulator {
  private map: Rows = ImmutableMap();
  private draft: Rows | undefined;
  /** Deletions wait for `result`, which skips the keys that were added again. */
  private readonly removed: unknown[] = [];
  private returned: KeyMap<true> | undefined;

  add(row: unknown, key: unknown): unknown {
    const { removed } = this;
    // One changed row, the usual case, needs no set of keys.
    if (removed.length && removed[removed.length - 1] === key) {
      removed.pop();
    } else if (removed.length) {
      this.returned ??= new KeyMap();
      this.returned.set(key, true);
    }
    this.edit().set(key, row);
    return key;
  }

  remove(key: unknown): void {
    this.removed.push(key);
  }

  result(): Rows {
    while (this.removed.length) {
      const key = this.removed.pop();
      if (!this.returned?.get(key)) this.edit().delete(key);
    }
    this.returned = undefined;
    if (this.draft?.wasAltered()) this.map = this.draft.asImmutable();
    this.draft = undefined;
    return this.map;
  }

  private edit(): Rows {
    this.draft ??= this.map.asMutable();
    return this.draft;
  }
}

/** Selects a stage's rows as an Immutable Map. The Map is built only when this selector runs. */
export function toMap(rows: Stage): StateSelector<Rows> {
  return resultSelector(rows, () => {
    const gathered = new MapAccumulator();
    const changes = new ChangeReader('result', {
      leave: (_, key) => gathered.remove(key),
      enter: (_, key, row) => gathered.add(row, key),
    });
    return (table) => {
      changes.catchUp(table);
      return gathered.result();
    };
  });
}
