import {
  type CheckedPath,
  type Key,
  type ListPath,
  type Path,
  select,
  type Source,
  type ValueAt,
} from '@pathrx/select';
import {
  assertFunction,
  assertOptions,
  type EntryKey,
  type EntryValue,
  expected,
  toPath,
  within,
} from '@pathrx/select/extend';
import { Observable } from 'rxjs';
import { assertCount } from '../assert-count';
import { type Compare, naturalOrder } from '../order';
import type { Entry } from '../tree/diff';
import type { Criteria, RowIndex } from './row-index';
import { SharedIndex } from './shared-index';

/** How a view sorts and filters. Each function must depend on its arguments alone. */
export interface SortedViewOptions<K, V, SortKey> {
  /** Returns the value to sort an entry by. Ties are broken by key. */
  by: (value: V, key: K) => SortKey;
  /** Orders the results of `by`. The default order is ascending. */
  compare?: Compare<SortKey>;
  /** Which entries are in the view. By default all are. */
  where?: (value: V, key: K) => unknown;
}

/** A collection in a store, kept sorted. */
export interface SortedView<K, V> {
  /**
   * Observes up to `limit` entries from position `offset`.
   * It emits on subscription, and then only when those entries change.
   * @example view.window(0, 10).subscribe((rows) => rows.forEach(([id, flight]) => console.log(id, flight)));
   */
  window(offset: number, limit: number): Observable<ReadonlyArray<[K, V]>>;
  /** How many entries pass `where`. */
  readonly size$: Observable<number>;
}

/**
 * Keeps the collection at a path sorted and filtered, at O(log n) for each entry that changes.
 * @example sortedView(store, ['flights'], { by: (flight) => -flight.delay }).window(0, 10).subscribe(console.log);
 */
export function sortedView<S, const P extends Key | Path | ListPath, SortKey>(
  source: Source<S>,
  path: CheckedPath<S, P>,
  options: SortedViewOptions<EntryKey<ValueAt<S, P>>, EntryValue<ValueAt<S, P>>, SortKey>,
): SortedView<EntryKey<ValueAt<S, P>>, EntryValue<ValueAt<S, P>>>;
export function sortedView(
  source: Source<unknown>,
  path: Key | Path | ListPath,
  options: SortedViewOptions<unknown, unknown, unknown>,
): SortedView<unknown, unknown> {
  if (typeof source?.subscribe !== 'function') throw expected('the source to be a store or an Observable', source);
  const shared = new SharedIndex(checkOptions(options));
  const base = toPath(path);

  // Each window is an ordinary `select` on the source, so it emits, fails and completes by the same rules.
  const observe = <T>(read: (index: RowIndex) => T, isSame?: (a: T, b: T) => boolean): Observable<T> => {
    const selector = within(base, (collection) => read(shared.at(collection))) as (state: unknown) => T;
    const selection$ = select(source, selector, isSame);
    return new Observable<T>((subscriber) => {
      subscriber.add(shared.retain());
      return selection$.subscribe(subscriber);
    });
  };

  return {
    size$: observe((index) => index.size),
    window(offset, limit) {
      assertCount(offset, "the window's offset");
      assertCount(limit, "the window's limit");
      return observe((index) => index.window(offset, limit), areSameEntries);
    },
  };
}

function checkOptions(options: SortedViewOptions<unknown, unknown, unknown>): Criteria {
  if (typeof options !== 'object' || !options) throw expected('options such as { by: (row) => row.name }', options);
  assertOptions(options, ['by', 'compare', 'where'], 'sortedView');
  const { by, compare = naturalOrder, where } = options;
  assertFunction(by, "the view's `by`");
  assertFunction(compare, "the view's `compare`");
  if (where !== undefined) assertFunction(where, "the view's `where`");
  return { by, compare, where };
}

function areSameEntries(a: Entry[], b: Entry[]): boolean {
  return (
    a.length === b.length &&
    a.every((entry, i) => entry === b[i] || (Object.is(entry[0], b[i]![0]) && Object.is(entry[1], b[i]![1])))
  );
}
