import { indexable, type Watch, WeakList } from '@pathrx/select/extend';

export type StateSelector<T = unknown> = (state: unknown) => T;

type Combiner<T> = (values: unknown[]) => T;

/**
 * How many stores a direct call can find on an engine without `WeakRef`. It is low because each holds a whole table.
 */
const MAX_STORES = 8;

/** Calls a combiner only if an input value has changed. The combiner may keep its own state between calls. */
class MemoizedCombiner<T> {
  private lastValues: unknown[] | undefined;
  private lastResult: T | undefined;

  constructor(private readonly combine: Combiner<T>) {}

  resultFor(values: unknown[]): T {
    const last = this.lastValues;
    if (!last || values.some((value, i) => !Object.is(value, last[i]))) {
      this.lastResult = this.combine(values);
      this.lastValues = values;
    }
    return this.lastResult as T;
  }
}

interface SubscribedStore<T> extends Watch {
  readonly combiner: MemoizedCombiner<T>;
  isCurrent(state: unknown): boolean;
}

/**
 * Like `derive`, but each store that subscribes gets its own combiner from `createCombiner`.
 * A direct call, `selector(state)`, uses the combiner of the store that has that state, or else a fallback combiner.
 * The choice of combiner affects only the cost, never the result.
 */
export function perStoreSelector<T>(
  inputs: readonly StateSelector[],
  createCombiner: () => Combiner<T>,
): StateSelector<T> {
  // The references are weak, so that a store can be garbage collected even if it was never unsubscribed from.
  const stores = new WeakList<SubscribedStore<T>>(MAX_STORES);
  let fallback: MemoizedCombiner<T> | undefined;

  function combinerFor(state: unknown): MemoizedCombiner<T> {
    for (const ref of stores.refs()) {
      const store = ref.deref();
      if (store?.isCurrent(state)) return store.combiner;
    }
    fallback ??= new MemoizedCombiner(createCombiner());
    return fallback;
  }

  function watch(isCurrent: (state: unknown) => boolean): Watch {
    // React calls the selector to render, and subscribes afterwards.
    // The store takes over the fallback to reuse that work.
    const combiner = fallback ?? new MemoizedCombiner(createCombiner());
    fallback = undefined;
    const store: SubscribedStore<T> = {
      combiner,
      isCurrent,
      combine: (values) => combiner.resultFor(values),
      close() {
        stores.delete(ref);
        keepForOneMicrotask(combiner);
      },
    };
    const ref = stores.add(store);
    return store;
  }

  /**
   * On a scroll, `switchMap` and React unsubscribe from one window and then subscribe to the next, which
   * reuses the combiner.
   */
  function keepForOneMicrotask(combiner: MemoizedCombiner<T>): void {
    fallback = combiner;
    Promise.resolve().then(() => {
      if (fallback === combiner) fallback = undefined;
    });
  }

  const read = (state: unknown): T => combinerFor(state).resultFor(inputs.map((input) => input(state)));
  return indexable(read, inputs, watch);
}
