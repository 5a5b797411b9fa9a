// The one module that knows which kinds of container exist, and how to read and copy each.
// Immutable is recognised by its brand keys and never imported, so any version, or several, will do.
import { describeValue } from '../errors/describe-value';

/** How a value holds its children. `'object'` covers plain objects and class instances. */
export type Kind = 'immutable' | 'map' | 'array' | 'object' | 'leaf';

/** How a collection addresses its children. */
export type Family = 'keyed' | 'indexed' | 'set';

type Brand = 'ITERABLE' | 'RECORD' | 'KEYED' | 'INDEXED' | 'ORDERED';
type Fields = Record<PropertyKey, unknown>;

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

/** Stands for a missing child where `undefined` could be a stored value. */
export const NOT_SET: unknown = {};

/**
 * How a value holds its children.
 * @example kindOf(List()) // 'immutable'
 */
export function kindOf(value: unknown): Kind {
  if (typeof value !== 'object' || !value) return 'leaf';
  if (Array.isArray(value)) return 'array';
  const candidate = value as Collection;
  // Parsed JSON can carry a brand key, but never a method.
  if (typeof candidate.get !== 'function') return 'object';
  if (candidate['@@__IMMUTABLE_ITERABLE__@@'] || candidate['@@__IMMUTABLE_RECORD__@@']) return 'immutable';
  return value instanceof Map ? 'map' : 'object';
}

/**
 * Whether a value is an object literal or has no prototype, in this realm or another.
 * @example isPlainObject(new Date()) // false
 */
export function isPlainObject(value: unknown): value is Record<PropertyKey, unknown> {
  if (typeof value !== 'object' || !value) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === Object.prototype || !prototype || !Object.getPrototypeOf(prototype);
}

/**
 * Whether a value is an Immutable Record, of any version.
 * @example isRecord(Record({ x: 0 })()) // true
 */
export function isRecord(value: unknown): boolean {
  const candidate = value as Collection;
  return kindOf(value) === 'immutable' && !!(candidate['@@__IMMUTABLE_RECORD__@@'] || candidate._defaultValues);
}

/**
 * How a collection addresses its children, or `undefined` for primitives and class instances.
 * @example familyOf(List()) // 'indexed'
 */
export function familyOf(value: unknown): Family | undefined {
  const kind = kindOf(value);
  if (isIndexed(value, kind)) return 'indexed';
  if (kind === 'immutable')
    return (value as Collection)['@@__IMMUTABLE_KEYED__@@'] || isRecord(value) ? 'keyed' : 'set';
  if (kind === 'map' || isPlainObject(value)) return 'keyed';
  return value instanceof Set ? 'set' : undefined;
}

/** Whether a value of the given kind addresses its children by position. */
export function isIndexed(value: unknown, kind: Kind): boolean {
  return kind === 'array' || (kind === 'immutable' && !!(value as Collection)['@@__IMMUTABLE_INDEXED__@@']);
}

/** Whether the order of a collection's entries is part of its value. */
export function isOrdered(value: unknown): boolean {
  return (
    Array.isArray(value) || (kindOf(value) === 'immutable' && !!(value as Collection)['@@__IMMUTABLE_ORDERED__@@'])
  );
}

/** Whether a key is an array index, as a number or in its one spelling as a string. */
function isIndex(key: unknown): boolean {
  return typeof key === 'string' ? key === `${+key >>> 0}` : typeof key === 'number' && key >>> 0 === key;
}

/** One step of a path. A caller that reads many keys of one container passes its `kind`. */
export function readKey(container: unknown, key: unknown, notSet?: unknown, kind = kindOf(container)): unknown {
  if (kind === 'immutable') return (container as Collection).get(key, notSet);
  if (kind === 'map') {
    const map = container as Map<unknown, unknown>;
    return map.has(key) ? map.get(key) : notSet;
  }
  if (kind === 'array' ? isIndex(key) || key === 'length' : kind === 'object' && typeof key !== 'object') {
    // The last prototype of a chain is some realm's Object.prototype, which is never read.
    for (let owner = container as object; !Object.hasOwn(owner, key as PropertyKey);) {
      owner = Object.getPrototypeOf(owner) as object;
      if (!owner || !Object.getPrototypeOf(owner)) return notSet;
    }
    return (container as Fields)[key as PropertyKey];
  }
  return notSet;
}

/**
 * The `[key, value]` pairs of any container. A set's members are their own keys; a primitive has none.
 * @example [...entriesOf(['a'])] // [[0, 'a']]
 */
export function entriesOf(container: unknown): Iterable<[unknown, unknown]> {
  const kind = kindOf(container);
  if (kind === 'leaf') return [];
  if (kind !== 'object' || container instanceof Set) return (container as Collection).entries();
  const fields = { ...(container as Fields) };
  return Reflect.ownKeys(fields).map((key) => [key, fields[key]]);
}

/**
 * An empty Map, List or Set from the copy of Immutable that `sample`, any Immutable value, comes from.
 * @example emptyImmutable(List([1]), 'keyed') // Map {}
 */
export function emptyImmutable(sample: unknown, family: Family): unknown {
  const convert = ({ keyed: 'toMap', indexed: 'toList', set: 'toSet' } as const)[family];
  return (sample as Collection).toSeq().take(0)[convert]();
}

/** Why `key` cannot be written to or removed from a container, or `undefined` if it can. */
export function writeObstacle(container: unknown, key: unknown): string | undefined {
  const kind = kindOf(container);
  const needsIndex = 'a list takes only whole-number indexes. Use an index, or keep this data in a Map or an object';
  if (kind === 'map') return undefined;
  if (kind === 'array') return isIndex(key) ? undefined : needsIndex;
  if (kind === 'immutable') {
    const collection = container as Collection;
    if (!collection.set) return 'an Immutable Set, Stack or Seq has no keys to write. Update the collection whole';
    if (isIndexed(container, kind)) return isIndex(key) || Number.isInteger(key) ? undefined : needsIndex;
    if (isRecord(container) && !collection.has(key))
      return "the Record has no such field. Add it to the Record's defaults";
    return undefined;
  }
  // A Date, a native Set and their like keep their content where a copy cannot reach it.
  if (kind === 'leaf' || isBuiltIn(container)) {
    return `its parent is ${describeValue(container)}, which has no keys to write. Replace that value whole`;
  }
  return typeof key === 'object' || key === undefined
    ? 'an object takes only strings, numbers and symbols as keys. Use a Map'
    : undefined;
}

function isBuiltIn(object: unknown): boolean {
  const tag = {}.toString.call(object).slice('[object '.length, -1);
  return tag !== 'Object' && tag in globalThis;
}

/** A copy of a container, of the same type, with `key` set. `writeObstacle` says whether that is possible. */
export function withKey(container: unknown, key: unknown, value: unknown): unknown {
  const kind = kindOf(container);
  if (kind === 'immutable') return (container as Collection).set!(key, value);
  if (kind === 'map') return copyMap(container as Map<unknown, unknown>).set(key, value);
  if (kind === 'array') {
    const copy = (container as unknown[]).slice();
    copy[key as number] = value;
    return copy;
  }
  // Spread and computed keys define properties, so neither `__proto__` nor a setter is ever triggered.
  return withPrototypeOf(container, { ...(container as Fields), [key as PropertyKey]: value });
}

/** A copy of a container, of the same type, without `key`. Lists close the gap; a Record's field resets. */
export function withoutKey(container: unknown, key: unknown): unknown {
  const kind = kindOf(container);
  if (kind === 'immutable') return (container as Collection).remove!(isIndexed(container, kind) ? Number(key) : key);
  if (kind === 'map') {
    const copy = copyMap(container as Map<unknown, unknown>);
    copy.delete(key);
    return copy;
  }
  if (kind === 'array') {
    const copy = (container as unknown[]).slice();
    copy.splice(Number(key), 1);
    return copy;
  }
  if (!Object.hasOwn(container as object, key as PropertyKey)) return container;
  const copy = { ...(container as Fields) };
  delete copy[key as PropertyKey];
  return withPrototypeOf(container, copy);
}

/**
 * A container of the same type with many keys set, copied once, or the same one if none changed. `resolve` gives the
 * value to store for each entry.
 * @example withEntries({ a: 1 }, [['a', 2]], (incoming, stored) => incoming + stored) // { a: 3 }
 */
export function withEntries(
  container: unknown,
  entries: Iterable<readonly [unknown, unknown]>,
  resolve: (incoming: unknown, stored: unknown) => unknown,
): unknown {
  const kind = kindOf(container);
  let result = container;
  for (const [key, incoming] of entries) {
    const stored = readKey(result, key, NOT_SET, kind);
    const value = resolve(incoming, stored === NOT_SET ? undefined : stored);
    if (Object.is(value, stored)) continue;
    const obstacle = writeObstacle(result, key);
    if (obstacle) throw new TypeError(`pathrx: cannot write the key ${describeValue(key)}: ${obstacle}.`);
    if (result === container || kind === 'immutable') result = withKey(result, key, value);
    else if (kind === 'map') (result as Map<unknown, unknown>).set(key, value);
    else
      Object.defineProperty(result, key as PropertyKey, {
        value,
        writable: true,
        enumerable: true,
        configurable: true,
      });
  }
  return result;
}

/**
 * A list or set of the same type with `values` added, or with only those. It is the same one if that changes nothing.
 * @example withValues(List([1]), [2]) // List [1, 2]
 */
export function withValues(collection: unknown, values: unknown[], mode: 'add' | 'replace' = 'add'): unknown {
  if (mode === 'replace') {
    const old = [...(collection as Iterable<unknown>)];
    if (old.length === values.length && old.every((value, i) => Object.is(value, values[i]))) return collection;
  } else if (!values.length) {
    return collection;
  }
  if (collection instanceof Set) {
    const united = new Set(mode === 'add' ? [...collection, ...values] : values);
    return mode === 'add' && united.size === collection.size ? collection : withPrototypeOf(collection, united);
  }
  const start = mode === 'add' ? (collection as Collection) : (collection as Collection).slice(0, 0);
  return start.union ? start.union(values) : start.concat(values);
}

function copyMap(map: Map<unknown, unknown>): Map<unknown, unknown> {
  return withPrototypeOf(map, Object.assign(new Map(map), map));
}

function withPrototypeOf<T extends object>(original: unknown, copy: T): T {
  const prototype = Object.getPrototypeOf(original) as object | null;
  return prototype === Object.getPrototypeOf(copy) ? copy : (Object.setPrototypeOf(copy, prototype) as T);
}
