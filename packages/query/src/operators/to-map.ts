import { Map as ImmutableMap } from 'immutable';
import type { Accumulator } from '../aggregates/aggregate';
import { Feed } from '../flow/feed';
import { KeyMap } from '../flow/key-map';
import type { Read } from '../flow/remembering';
import { result, type Stage } from '../flow/stage';

type Rows = ImmutableMap<unknown, unknown>;

/** Gathers rows in an Immutable Map. A row that leaves and enters again unchanged leaves the Map as it was. */
export class MapAccumulator implements Accumulator {
  private map: Rows = ImmutableMap();
  private draft: Rows | undefined;
  /** Keys are deleted last, and only those that have not come back. */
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

/** Selects a stage's rows as an Immutable Map. It is built only for a stage that somebody reads. */
export function toMap(rows: Stage): Read<Rows> {
  return result(rows, () => {
    const gathered = new MapAccumulator();
    const feed = new Feed('result', {
      leave: (_, key) => gathered.remove(key),
      enter: (_, key, row) => gathered.add(row, key),
    });
    return (table) => {
      feed.pull(table);
      return gathered.result();
    };
  });
}
