import { defer, type Observable } from 'rxjs';
import { filter, map } from 'rxjs/operators';
import { changedKeys, diffStrategy } from './diff/changed-keys';
import { NOT_SET } from './containers/container';
import { entriesOf, familyOf, kindOf, readKey } from './containers/read';
import { expected } from './errors/describe-value';
import { toPath } from './paths/get-in';
import { aliasOf } from './diff/key-alias';
import type { CheckedPath, EntryKey, EntryValue, Key, ListPath, Path, ValueAt } from './paths/path-types';
import { selectFrom } from './select';
import { isSource, type Source } from './engine/source';
import { valueEqual } from './equality/value-equal';

/** What happened to one entry of a collection. */
export type Change<K = unknown, V = unknown> =
  | { key: K; kind: 'added'; previous: undefined; value: V }
  | { key: K; kind: 'updated'; previous: V; value: V }
  | { key: K; kind: 'removed'; previous: V; value: undefined };

/**
 * Observes the entries of the collection at a path. The first emission lists every entry as added, and each later
 * one lists what changed since.
 * @example changes(store, ['flights']).subscribe((list) => list.forEach(({ key, kind }) => console.log(key, kind)));
 */
export function changes<S, const P extends Key | Path | ListPath>(
  source: Source<S>,
  path: CheckedPath<S, P>,
): Observable<Change<EntryKey<ValueAt<S, P>>, EntryValue<ValueAt<S, P>>>[]>;
export function changes(source: Source<unknown>, path: Key | Path | ListPath): Observable<Change[]> {
  if (!isSource(source)) throw expected('the source to be a store or an Observable', source);
  const collection$ = selectFrom(source, toPath(path));
  return defer(() => {
    let previous: unknown;
    return collection$.pipe(
      map((next) => {
        const list = changesBetween(previous, next);
        previous = next;
        return list;
      }),
      filter((list, emission) => emission === 0 || list.length > 0),
    );
  });
}

/**
 * What `changes` would list between two versions of a collection. A missing one is empty.
 * @example changesBetween({ a: 1 }, { a: 2 }) // [{ key: 'a', kind: 'updated', previous: 1, value: 2 }]
 */
export function changesBetween(previous: unknown, next: unknown): Change[] {
  const list: Change[] = [];
  const compare = (key: unknown, before: unknown, after: unknown): void => {
    if (Object.is(before, after)) return;
    if (before === NOT_SET) list.push({ key, kind: 'added', previous: undefined, value: after });
    else if (after === NOT_SET) list.push({ key, kind: 'removed', previous: before, value: undefined });
    else list.push({ key, kind: 'updated', previous: before, value: after });
  };

  const keys = changedKeys(previous, next, Infinity);
  if (keys) {
    for (const key of distinct(keys)) compare(key, entryAt(previous, key), entryAt(next, key));
    return list;
  }

  const byValue = findsByValue(previous) && findsByValue(next) && familyOf(previous) === familyOf(next);
  const [before, after] = byValue ? [previous, next] : [new Map(entriesOf(previous)), new Map(entriesOf(next))];
  for (const [key, value] of entriesOf(before)) {
    if (readKey(after, key, NOT_SET) === NOT_SET) compare(key, value, NOT_SET);
  }
  for (const [key, value] of entriesOf(after)) compare(key, readKey(before, key, NOT_SET), value);
  return list;
}

/** Immutable's keyed collections and sets agree on which keys are equal. One with a strategy may have its own idea. */
function findsByValue(collection: unknown): boolean {
  return (
    kindOf(collection) === 'immutable' &&
    familyOf(collection) !== 'indexed' &&
    !(diffStrategy in (collection as object))
  );
}

/** An array's hole is an entry, as it is to `entriesOf`, so that a gap in the indexes is never reported. */
function entryAt(collection: unknown, key: unknown): unknown {
  return readKey(
    collection,
    key,
    Array.isArray(collection) && (key as number) < collection.length ? undefined : NOT_SET,
  );
}

/** A diff may name a key twice, and as two equal objects. */
function distinct(keys: unknown[]): unknown[] {
  if (keys.length < 2) return keys;
  const seen = new Map<unknown, unknown[]>();
  return keys.filter((key) => {
    const alias = aliasOf(key);
    const namesakes = seen.get(alias) ?? [];
    if (namesakes.some((other) => valueEqual(key, other))) return false;
    seen.set(alias, [...namesakes, key]);
    return true;
  });
}
