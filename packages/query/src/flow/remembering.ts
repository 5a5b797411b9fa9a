import { indexable, type Watch, WeakList } from '@pathrx/select/extend';

export type Read<T = unknown> = (state: unknown) => T;

type Combine<T> = (values: unknown[]) => T;

/** How many stores a direct call can find on an engine without `WeakRef`. Each holds a whole table, so they are few. */
const MAX_STORES = 8;

/** One combiner, which may keep what it likes between calls, and its last result. */
class Memory<T> {
  private values: unknown[] | undefined;
  private result: T | undefined;

  constructor(private readonly combine: Combine<T>) {}

  recall(values: unknown[]): T {
    const last = this.values;
    if (!last || values.some((value, i) => !Object.is(value, last[i]))) {
      this.result = this.combine(values);
      this.values = values;
    }
    return this.result as T;
  }
}

interface StoreMemory<T> extends Watch {
  readonly memory: Memory<T>;
  isCurrent(state: unknown): boolean;
}

/**
 * A `derive` with a combiner of its own, from `start`, for each store that subscribes. A direct call uses the combiner
 * of the store whose state it is given, and failing that a spare one. Which it is decides the cost, never the result.
 */
export function remembering<T>(inputs: readonly Read[], start: () => Combine<T>): Read<T> {
  // Weak, as a query outlives a store that is dropped with its subscriptions open.
  const stores = new WeakList<StoreMemory<T>>(MAX_STORES);
  let spare: Memory<T> | undefined;

  function memoryFor(state: unknown): Memory<T> {
    for (const ref of stores.refs()) {
      const store = ref.deref();
      if (store?.isCurrent(state)) return store.memory;
    }
    spare ??= new Memory(start());
    return spare;
  }

  function watch(isCurrent: (state: unknown) => boolean): Watch {
    // React renders by a direct call and subscribes afterwards. Taking over the spare saves doing the work twice.
    const memory = spare ?? new Memory(start());
    spare = undefined;
    const store: StoreMemory<T> = {
      memory,
      isCurrent,
      combine: (values) => memory.recall(values),
      close() {
        stores.delete(ref);
        keepForAMoment(memory);
      },
    };
    const ref = stores.add(store);
    return store;
  }

  /** `switchMap` and React leave one window just before they open the next, and scrolling must not start anew. */
  function keepForAMoment(memory: Memory<T>): void {
    spare = memory;
    Promise.resolve().then(() => {
      if (spare === memory) spare = undefined;
    });
  }

  const read = (state: unknown): T => memoryFor(state).recall(inputs.map((input) => input(state)));
  return indexable(read, inputs, watch);
}
