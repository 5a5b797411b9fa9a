import { List, Record } from 'immutable';

/** A browser's clock may tick only every 0.1 ms, so times are averaged, over this many of the latest changes. */
const RECENT = 30;

/** What the changes made with one approach have cost. */
export class Tally extends Record({ changes: 0, renders: 0, recentMs: List<number>() }) {
  add({ renders, ms }: { renders: number; ms: number }): this {
    return this.merge({
      changes: this.changes + 1,
      renders: this.renders + renders,
      recentMs: this.recentMs.push(ms).takeLast(RECENT),
    });
  }

  get meanMs(): number {
    return this.recentMs.reduce((sum, ms) => sum + ms, 0) / this.recentMs.size;
  }
}
