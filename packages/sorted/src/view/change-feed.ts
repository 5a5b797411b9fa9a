import { changes } from '@pathrx/select';
import { kindOf } from '@pathrx/select/extend';
import { isIndexed, Map as ImmutableMap } from 'immutable';
import { Subject } from 'rxjs';
import type { SortedCollection } from '../sorted-collection';
import { isSortedMap, SortedMap } from '../sorted-map';
import { isSortedSet } from '../sorted-set';
import { treeOfSorted } from '../tree/build';
import { diffTrees } from '../tree/diff';

/** An entry that was added, updated or removed. */
export interface Edit {
  key: unknown;
  kind: 'added' | 'updated' | 'removed';
  value: unknown;
}

/** A mutable map. */
export interface Table<V> {
  readonly size: number;
  get(key: unknown): V | undefined;
  set(key: unknown, value: V): unknown;
  delete(key: unknown): unknown;
  values(): Iterable<V>;
}

/** Follows the versions of a collection, for as long as they agree on which keys are the same. */
export interface ChangeFeed {
  /** What changed since the last call, or `undefined` if the keys no longer agree. The first call lists every entry. */
  editsTo(collection: unknown): Edit[] | undefined;
  /** A table that takes the same keys for equal as the collection does. */
  createTable<V>(): Table<V>;
}

export function changeFeedFor(collection: unknown): ChangeFeed {
  return isSorted(collection) ? sortedFeed(collection) : generalFeed(hasValueKeys(collection));
}

const isSorted = (value: unknown): value is SortedCollection => isSortedMap(value) || isSortedSet(value);

const hasValueKeys = (value: unknown): boolean => kindOf(value) === 'immutable' && !isIndexed(value);

function generalFeed(byValue: boolean): ChangeFeed {
  // `changes` is fed by hand, and answers at once. Nothing outside refers to this subject, so it needs no unsubscribing.
  const collection$ = new Subject<unknown>();
  let edits: Edit[] = [];
  let failure: { error: unknown } | undefined;
  changes(collection$, []).subscribe({ next: (list) => (edits = list), error: (error) => (failure = { error }) });
  return {
    editsTo(collection) {
      if (isSorted(collection) || hasValueKeys(collection) !== byValue) return undefined;
      collection$.next(collection);
      if (failure) throw failure.error;
      return edits.splice(0);
    },
    createTable: <V>() => (byValue ? ImmutableMap<unknown, V>().asMutable() : new Map<unknown, V>()),
  };
}

/** `changes` would miss a key that came back in another spelling with the same value, and a row shows its key. */
function sortedFeed({ comparator, order }: SortedCollection): ChangeFeed {
  let previous = treeOfSorted([]);
  return {
    editsTo(collection) {
      if (!isSorted(collection) || collection.comparator !== comparator) return undefined;
      const next = collection.snapshot();
      const edits: Edit[] = [];
      const isComplete = diffTrees(previous, next, order, (before, after) => {
        const [key, value] = (after ?? before)!;
        edits.push({ key, kind: after ? 'updated' : 'removed', value });
        return true;
      });
      previous = next;
      return isComplete ? edits : undefined;
    },
    createTable: <V>() => SortedMap<unknown, V>([], comparator).asMutable(),
  };
}
