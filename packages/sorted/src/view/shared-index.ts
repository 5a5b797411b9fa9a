import { type Criteria, RowIndex } from './row-index';

/** The one index of a view. The first window to see a new collection brings it up to date for all. */
export class SharedIndex {
  private subscribers = 0;
  private latest: { collection: unknown; index?: RowIndex; error?: unknown } | undefined;

  constructor(private readonly criteria: Criteria) {}

  at(collection: unknown): RowIndex {
    if (!this.latest || !Object.is(this.latest.collection, collection)) {
      const index = this.latest?.index;
      try {
        this.latest = {
          collection,
          index: index?.follow(collection) ? index : new RowIndex(collection, this.criteria),
        };
      } catch (error) {
        // Kept, so that the other windows get the error without each building an index to find it.
        this.latest = { collection, error };
      }
    }
    if (!this.latest.index) throw this.latest.error;
    return this.latest.index;
  }

  /** Keeps the index until the returned function is called. */
  retain(): () => void {
    this.subscribers++;
    return () => {
      this.subscribers--;
      if (this.subscribers) return;
      // `switchMap` leaves one window just before it opens the next, and scrolling must not rebuild the index.
      Promise.resolve().then(() => {
        if (!this.subscribers) this.latest = undefined;
      });
    };
  }
}
