import { type Criteria, RowIndex } from './row-index';

/** The index that all windows of a view share. The first window that receives a new collection updates the index. */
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
        // The error is cached, so that the other windows do not each rebuild the index only to fail in the same way.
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
      // On a scroll, `switchMap` unsubscribes from one window and then subscribes to the next, which reuses the index.
      Promise.resolve().then(() => {
        if (!this.subscribers) this.latest = undefined;
      });
    };
  }
}
