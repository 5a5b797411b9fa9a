import { assertFunction } from '@pathrx/select/extend';
import type { Compare } from '@pathrx/sorted';
import { assertCount, type Ordering } from '@pathrx/sorted/extend';
import { type Comparators, toComparator } from '../directions';
import { createOrdering, entriesOf, type Entry, type SortedRow } from '../flow/sorted-rows';
import { type Accumulator, type Aggregate, defineAggregate } from './aggregate';

class Top implements Accumulator {
  private readonly ordering: Ordering<SortedRow>;
  private readonly leaving: SortedRow[] = [];
  private readonly entering: SortedRow[] = [];
  private previous: Entry[] = [];

  constructor(
    private readonly limit: number,
    compare: Compare<unknown>,
  ) {
    this.ordering = createOrdering(compare, 'top');
  }

  add(row: SortedRow): SortedRow {
    this.entering.push(row);
    return row;
  }

  remove(row: SortedRow): void {
    this.leaving.push(row);
  }

  result(): Entry[] {
    this.ordering.update(this.leaving.splice(0), this.entering.splice(0));
    this.previous = entriesOf(this.ordering.window(0, this.limit), this.previous);
    return this.previous;
  }
}

/**
 * The first `limit` `[key, row]` pairs, as `orderBy(by, compare).window(0, limit)` would return them.
 * @example messages.groupBy((message) => message.thread).aggregate({ newest: top(3, (message) => message.at, descending) })
 */
export function top<V, K, SortKey>(
  limit: number,
  by: (row: V, key: K) => SortKey,
  compare?: Comparators<SortKey>,
): Aggregate<V, ReadonlyArray<[K, V]>, K> {
  assertCount(limit, "top's limit");
  assertFunction(by, "top's second argument, which returns a row's sort key,");
  const order = toComparator(compare, "top's comparator");
  // A serial number is used as the slot, which breaks the tie between two rows whose keys are objects.
  let serial = 0;
  const pick = (value: V, key: K): SortedRow => ({
    key,
    value,
    sortKey: by(value, key),
    slot: serial++,
    entry: undefined,
  });
  return defineAggregate('top', pick, () => new Top(limit, order));
}
