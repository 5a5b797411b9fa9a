import type { CheckedPath, Key, Path, StoredAt } from '@pathrx/select';
import {
  assertFunction,
  assertOptions,
  type EntryValue,
  expected,
  isDevelopment,
  warnOnce,
} from '@pathrx/select/extend';
import { isVersion } from '../codec/envelope';
import type { PersistError } from './persist-error';
import type { TypeOptions } from '../codec/type-options';
import { anyKey } from './schema/exclusions';
import { isSharedByProcess } from './storage/page';

/**
 * A key-value store for text, such as `localStorage`. Each method may return a promise. For a missing key, `getItem`
 * returns `null` or `undefined`.
 * @example const storage: PersistStorage = { getItem: get, setItem: set, removeItem: del }; // from idb-keyval
 */
export interface PersistStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, text: string): unknown;
  removeItem(key: string): unknown;
}

/** A storage, or a function that returns one. Without a storage, or if the function throws, nothing is saved. */
type StorageOption = PersistStorage | null | undefined | (() => PersistStorage | null | undefined);

/**
 * The options of `persist`. `Storage` is the type of the `storage` option: a storage, or a function that returns one.
 * @example { key: 'app', storage: () => window.localStorage, paths: ['todos', ['user', 'theme']], records: { Todo } }
 */
export interface PersistOptions<Storage extends StorageOption = PersistStorage> extends TypeOptions {
  /** The storage key. `persist` also uses `<key>.fallback`, `<key>.backup` and `<key>.unsaved`. */
  key: string;
  /**
   * Where to save, as in `() => window.localStorage`. Without a storage, or if the function throws, the app runs and
   * nothing is saved.
   */
  storage: Storage;
  /** The keys or paths to save. By default, the whole state. */
  paths?: readonly (Key | Path)[];
  /** The keys or paths never to save. They start from their defaults. In a path, `anyKey` matches every key. */
  exclude?: readonly (Key | Path)[];
  /** Whether each open tab applies the changes of other tabs as soon as they are saved. `false` by default. */
  sync?: boolean;
  /** Milliseconds before a slow read is reported as an error, 10,000 by default. A late result is still used. */
  timeout?: number;
  /** The version of the state's shape, 0 by default. State saved with a lower version goes through `migrate`. */
  version?: number;
  /** Converts the state of an older version to the current shape. It may be async. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the shape is an old release's, whose type no longer exists
  migrate?: (storedState: any, storedVersion: number) => unknown;
  /**
   * Converts text that another library saved under `key` to the current state. It may be async. The old text is copied
   * to `<key>.backup`.
   */
  adopt?: (text: string) => unknown;
  /** Milliseconds from a change to its save, 100 by default. Changes in that time share one write. */
  delay?: number;
  /** Receives every error. By default, errors are logged to the console. */
  onError?: (error: PersistError) => void;
}

export type AnyOptions = PersistOptions<StorageOption>;

/** The options, with each literal path checked against the state `S`. */
export type CheckedOptions<S, P extends readonly unknown[], E extends readonly unknown[]> = Omit<
  AnyOptions,
  'paths' | 'exclude'
> & {
  paths?: CheckedPaths<S, P>;
  exclude?: NoInfer<CorrectedExclusions<S, E>> | ([E] extends [CorrectedExclusions<S, E>] ? E : never);
};

/** Infers `P`, and reports a wrong key at that key. */
type CheckedPaths<S, P extends readonly unknown[]> =
  NoInfer<CorrectedPaths<S, P>> | ([P] extends [CorrectedPaths<S, P>] ? P : never);

type CorrectedPaths<S, P extends readonly unknown[]> = number extends P['length']
  ? P
  : { [N in keyof P]: CheckedPath<S, P[N]> };

type CorrectedExclusions<S, E extends readonly unknown[]> = number extends E['length']
  ? E
  : { [N in keyof E]: CorrectedPattern<S, E[N]> };

/** Checks the path before the first `anyKey` against the state, and the rest against the type of the entries there. */
type CorrectedPattern<S, P, Before extends Path = []> = P extends readonly [infer First, ...infer Rest]
  ? IsAnyKey<First> extends true
    ? CorrectedPattern<S, [], Before> extends Before
      ? readonly [...Before, First, ...AsPath<CorrectedPattern<EntryValue<NonNullable<StoredAt<S, Before>>>, Rest>>]
      : CheckedPath<S, Before>
    : CorrectedPattern<S, Rest, readonly [...Before, First]>
  : CheckedPath<S, P extends Path ? readonly [...Before, ...P] : P>;

type IsAnyKey<K> = unknown extends K ? false : [K] extends [typeof anyKey] ? true : false;

type AsPath<P> = Extract<P, Path>;

const NAMES = [
  'key',
  'storage',
  'paths',
  'exclude',
  'sync',
  'version',
  'migrate',
  'adopt',
  'records',
  'types',
  'immutable',
  'delay',
  'timeout',
  'onError',
];

export function assertPersistOptions(options: AnyOptions): void {
  const { key, storage, sync = false, version = 0, migrate, adopt, delay = 0, timeout = 1, onError } = options ?? {};
  if (typeof key !== 'string' || !key) throw expected("persist's key to be a name, such as 'app'", key);
  assertOptions(options, NAMES, 'persist');
  if (!('storage' in options) || (storage != null && typeof storage !== 'function' && !isStorage(storage)))
    throw expected("persist's storage to have getItem, setItem and removeItem", storage);
  assertPaths(options.paths, 'paths', 'the paths');
  assertPaths(options.exclude, 'exclude', 'the paths to exclude');
  if (options.exclude?.some((path) => Array.isArray(path) && !path.length))
    throw expected('each path in exclude to have a key (an empty path would exclude the whole state)', []);
  if (options.paths?.flat().includes(anyKey)) throw expected('anyKey only in exclude, and not in paths', options.paths);
  if (isDevelopment() && options.exclude?.flat().includes('*'))
    warnOnce(
      "'*' in a path of exclude is not a wildcard: it matches only the key '*'. To exclude every key, use anyKey.",
    );
  if (typeof sync !== 'boolean') throw expected('sync to be true or false', sync);
  if (!isVersion(version)) throw expected('the version to be a whole number, 0 or more', version);
  if (!Number.isFinite(delay) || delay < 0) throw expected('the delay to be milliseconds, 0 or more', delay);
  if (typeof timeout !== 'number' || !(timeout > 0))
    throw expected('the timeout to be milliseconds, more than 0, or Infinity', timeout);
  if (migrate !== undefined) assertFunction(migrate, 'migrate');
  if (adopt !== undefined) assertFunction(adopt, 'adopt');
  if (onError !== undefined) assertFunction(onError, 'onError');
}

function assertPaths(paths: unknown, option: string, items: string): void {
  if (paths === undefined) return;
  if (!Array.isArray(paths)) throw expected(`${option} to be an array, as in ['todos', ['user', 'theme']]`, paths);
  for (const path of paths) {
    if (!Array.isArray(path) && typeof path !== 'string' && typeof path !== 'number')
      throw expected(`each of ${items} to be a string, a number or an array of keys`, path);
  }
}

function isStorage(value: unknown): value is PersistStorage {
  const { getItem, setItem, removeItem } = (value ?? {}) as Partial<PersistStorage>;
  return [getItem, setItem, removeItem].every((method) => typeof method === 'function');
}

/** Returns the storage from the `storage` option, or throws if there is none. */
export function resolveStorage(option: StorageOption): PersistStorage {
  const storage = typeof option === 'function' && !isStorage(option) ? option() : option;
  if (!isStorage(storage)) throw expected('a storage with getItem, setItem and removeItem', storage);
  if (isSharedByProcess(storage)) {
    warnOnce(
      "persist received a localStorage outside a browser. On a server every request shares it, so one user's state is " +
        'restored for the next. Write storage: () => window.localStorage to save in browsers only. If you mean to ' +
        'save here, pass an object of your own with getItem, setItem and removeItem.',
    );
  }
  return storage;
}
