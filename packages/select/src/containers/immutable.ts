// Immutable is recognised by its brand keys and never imported, so any version, or several, will do.
import { isIndex, NEEDS_INDEX } from './array';
import type { Container, Copier, Family } from './container';

type Brand = 'ITERABLE' | 'RECORD' | 'KEYED' | 'INDEXED' | 'ORDERED';

/** The part of Immutable's public API that is used here. */
interface Collection extends Partial<Record<`@@__IMMUTABLE_${Brand}__@@`, true>> {
  get(key: unknown, notSet?: unknown): unknown;
  has(key: unknown): boolean;
  set?(key: unknown, value: unknown): Collection;
  remove?(key: unknown): Collection;
  entries(): Iterable<[unknown, unknown]>;
  concat(values: unknown[]): Collection;
  union?(values: unknown[]): Collection;
  slice(start: number, end: number): Collection;
  toSeq(): { take(count: number): Record<'toMap' | 'toList' | 'toSet', () => Collection> };
  /** Only on the Records of Immutable 3, which have no brand of their own. */
  _defaultValues?: object;
}

function isImmutable(value: object): value is Collection {
  const candidate = value as Collection;
  // Parsed JSON can carry a brand key, but never a method.
  if (typeof candidate.get !== 'function') return false;
  return !!(candidate['@@__IMMUTABLE_ITERABLE__@@'] || candidate['@@__IMMUTABLE_RECORD__@@']);
}

function isIndexed(collection: Collection): boolean {
  return !!collection['@@__IMMUTABLE_INDEXED__@@'];
}

/**
 * Whether a value is an Immutable Record, of any version.
 * @example isRecord(Record({ x: 0 })()) // true
 */
export function isRecord(value: unknown): boolean {
  if (typeof value !== 'object' || !value || !isImmutable(value)) return false;
  return !!(value['@@__IMMUTABLE_RECORD__@@'] || value._defaultValues);
}

/**
 * An empty Map, List or Set from the copy of Immutable that `sample`, any Immutable value, comes from.
 * @example emptyImmutable(List([1]), 'keyed') // Map {}
 */
export function emptyImmutable(sample: unknown, family: Family): unknown {
  const convert = ({ keyed: 'toMap', indexed: 'toList', set: 'toSet' } as const)[family];
  return (sample as Collection).toSeq().take(0)[convert]();
}

/** Immutable's collections and Records. */
export const immutable: Container<Collection> = {
  kind: 'immutable',
  matches: isImmutable,
  family(collection) {
    if (collection['@@__IMMUTABLE_KEYED__@@']) return 'keyed';
    if (isIndexed(collection)) return 'indexed';
    return isRecord(collection) ? 'keyed' : 'set';
  },
  isOrdered: (collection) => !!collection['@@__IMMUTABLE_ORDERED__@@'],
  read: (collection, key, notSet) => collection.get(key, notSet),
  entries: (collection) => collection.entries(),
};

export const immutableCopier: Copier<Collection> = {
  container: immutable,
  obstacle(collection, key, isRemoval) {
    if (isRemoval && collection.union) return undefined;
    if (!collection.set) return 'an Immutable Set, Stack or Seq has no keys to write. Update the collection whole';
    if (isIndexed(collection)) return isIndex(key) || Number.isInteger(key) ? undefined : NEEDS_INDEX;
    if (isRecord(collection) && !collection.has(key))
      return "the Record has no such field. Add it to the Record's defaults";
    return undefined;
  },
  withKey: (collection, key, value) => collection.set!(key, value),
  withoutKey: (collection, key) => collection.remove!(isIndexed(collection) ? Number(key) : key),
  withValues(collection, values, mode) {
    const start = mode === 'add' ? collection : collection.slice(0, 0);
    return start.union ? start.union(values) : start.concat(values);
  },
};
