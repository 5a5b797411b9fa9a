import { compareStrictly, type Order } from '../order';

/** Below this many items, sampling costs more than it saves. The threshold is Floyd and Rivest's. */
const SAMPLE_FROM = 600;

/** Up to this many items are sorted outright. */
const SHORT_RUN = 24;

/** Finds the item at a rank, and sorts no more than that needs. Ties are broken by index, as in a stable sort. */
export class Ranking {
  /** The items' indexes, partly sorted. */
  private readonly indexes: Uint32Array;
  /** The ranks below this one are final. */
  private sortedTo = 0;
  /** The ranks of earlier pivots, which no item will cross. The nearest is last. */
  private readonly fences: number[];
  private seed = 1;

  constructor(
    private readonly sortKeys: unknown[],
    private readonly order: Order,
  ) {
    this.indexes = new Uint32Array(sortKeys.length);
    for (let i = 0; i < sortKeys.length; i++) this.indexes[i] = i;
    this.fences = [sortKeys.length];
  }

  /** The index of the item of a rank, by incremental quicksort: O(n + k log k) for the first k. */
  indexAt(rank: number): number {
    const { fences } = this;
    while (this.sortedTo <= rank) {
      const start = this.sortedTo;
      const end = fences[fences.length - 1]!;
      if (end - start > SHORT_RUN) {
        const pivot = this.partition(start, end, this.randomIn(start, end));
        fences.push(pivot + 1, pivot);
      } else {
        this.sort(start, end);
        this.sortedTo = fences.pop()!;
      }
    }
    return this.indexes[rank]!;
  }

  /** The indexes of the first `count` items, in order. */
  first(count: number): number[] {
    if (count === 0) return [];
    if (count < this.indexes.length) this.select(count - 1, 0, this.indexes.length);
    this.sort(0, count);
    return Array.from(this.indexes.subarray(0, count));
  }

  /**
   * Moves the item of a rank to its place, with all lesser ones before it (Floyd and Rivest, 1975). The pivot is
   * selected from a sample so that it lands just beyond the rank, and one pass leaves few candidates.
   */
  private select(rank: number, start: number, end: number): void {
    while (end - start > 1) {
      const count = end - start;
      let candidate = this.randomIn(start, end);
      if (count > SAMPLE_FROM) {
        const sampleSize = Math.floor(count ** (2 / 3) / 2);
        // The sample is drawn at random, or input that is nearly in order would defeat it.
        for (let i = start; i < start + sampleSize; i++) this.swap(i, this.randomIn(i, end));
        const share = (rank - start) / count;
        const margin = Math.sqrt(Math.log(count) * sampleSize) / 2;
        candidate = start + Math.floor(share * sampleSize + (share < 0.5 ? margin : -margin));
        this.select(candidate, start, start + sampleSize);
      }
      const pivot = this.partition(start, end, candidate);
      if (pivot === rank) return;
      if (pivot < rank) start = pivot + 1;
      else end = pivot;
    }
  }

  /** Moves the item at `at` to its final place, which is returned. It only swaps, so a throw loses no item. */
  private partition(start: number, end: number, at: number): number {
    const { indexes } = this;
    const pivot = indexes[at]!;
    this.swap(at, end - 1);
    let boundary = start;
    for (let i = start; i < end - 1; i++) if (this.compare(indexes[i]!, pivot) < 0) this.swap(i, boundary++);
    this.swap(boundary, end - 1);
    return boundary;
  }

  private sort(start: number, end: number): void {
    if (end - start > 1) this.indexes.subarray(start, end).sort((i, j) => this.compare(i, j));
  }

  private compare(i: number, j: number): number {
    return compareStrictly(this.order, this.sortKeys[i], this.sortKeys[j]) || i - j;
  }

  private swap(i: number, j: number): void {
    const { indexes } = this;
    const item = indexes[i]!;
    indexes[i] = indexes[j]!;
    indexes[j] = item;
  }

  /** Seeded, so that the same input always costs the same. */
  private randomIn(start: number, end: number): number {
    this.seed = (this.seed * 48271) % 0x7fffffff;
    return start + (this.seed % (end - start));
  }
}
