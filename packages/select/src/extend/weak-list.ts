/** A reference from a `WeakList`. */
export interface Ref<T> {
  /** The value, or `undefined` once the list has lost it. */
  deref(): T | undefined;
}

/** The least size at which the list looks for values that were collected. */
const FIRST_SWEEP = 16;

/**
 * A list that does not keep its values alive. Some engines have no `WeakRef`. There it holds the `limit` values that were
 * added or touched last, and loses the others as if they had been collected.
 * @example const ref = new WeakList<Store>(100).add(store); ref.deref(); // the store, or undefined
 */
export class WeakList<T extends object> {
  /** Each reference with its `onLost`. Without `WeakRef`, the least recently used is first. */
  private readonly entries = new Map<Ref<T>, (() => void) | undefined>();
  private sweepAt = FIRST_SWEEP;

  constructor(private readonly limit: number) {}

  /** `onLost` is called when the list drops the reference by itself, some time after the value has gone. */
  add(value: T, onLost?: () => void): Ref<T> {
    if (this.entries.size >= this.sweepAt) this.sweep();
    const ref = typeof WeakRef === 'function' ? new WeakRef(value) : new StrongRef(value);
    this.entries.set(ref, onLost);
    if (ref instanceof StrongRef && this.entries.size > this.limit) this.lose(this.refs().next().value!);
    return ref;
  }

  /** Marks a value as recently used. */
  touch(ref: Ref<T>): void {
    if (!(ref instanceof StrongRef)) return;
    const onLost = this.entries.get(ref);
    if (this.entries.delete(ref)) this.entries.set(ref, onLost);
  }

  delete(ref: Ref<T>): void {
    this.entries.delete(ref);
  }

  refs(): IterableIterator<Ref<T>> {
    return this.entries.keys();
  }

  /** A sweep whenever the list has doubled does the work of `FinalizationRegistry`, which Hermes lacks. */
  private sweep(): void {
    for (const ref of this.refs()) if (!ref.deref()) this.lose(ref);
    this.sweepAt = 2 * this.entries.size + FIRST_SWEEP;
  }

  private lose(ref: Ref<T>): void {
    const onLost = this.entries.get(ref);
    this.entries.delete(ref);
    if (ref instanceof StrongRef) ref.value = undefined;
    onLost?.();
  }
}

class StrongRef<T> implements Ref<T> {
  constructor(public value: T | undefined) {}

  deref(): T | undefined {
    return this.value;
  }
}
