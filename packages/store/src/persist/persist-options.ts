import type { CheckedPath, Key, Path } from '@pathrx/select';
import { assertFunction, assertOptions, expected } from '@pathrx/select/extend';
import { isVersion } from '../codec/envelope';
import type { PersistError } from './persist-error';
import type { TypeOptions } from '../codec/type-options';

/**
 * Where text is kept. Each method may return a promise, and `getItem` gives `null` or `undefined` for a missing key. `localStorage` is one.
 * @example const storage: PersistStorage = { getItem: get, setItem: set, removeItem: del }; // from idb-keyval
 */
export interface PersistStorage {
  getItem(key: string): string | null | undefined | PromiseLike<string | null | undefined>;
  setItem(key: string, text: string): unknown;
  removeItem(key: string): unknown;
}

/**
 * The options of `persist`.
 * @example { key: 'app', storage: localStorage, paths: ['todos', ['user', 'theme']], records: { Todo } }
 */
export interface PersistOptions extends TypeOptions {
  /** The name in the storage. The same name with `.fallback` and with `.backup` is used too. */
  key: string;
  storage: PersistStorage;
  /** What to store, each a key or a path. By default, the whole state. */
  paths?: readonly (Key | Path)[];
  /** The version of the state's shape, 0 by default. Raise it to have `migrate` called. */
  version?: number;
  /** Turns the state of an older version into today's. It may be async. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- the shape is an old release's, which has no type today
  migrate?: (storedState: any, storedVersion: number) => unknown;
  /** How many milliseconds changes are gathered for one write, 100 by default. */
  delay?: number;
  /** Hears every failure. By default they go to the console. */
  onError?: (error: PersistError) => void;
}

/** The options, with each path that is written out in place checked against the state `S`. */
export type CheckedOptions<S, P extends readonly unknown[]> = Omit<PersistOptions, 'paths'> & {
  paths?: (P & NoInfer<CheckedPaths<S, P>>) | NoInfer<CheckedPaths<S, P>>;
};

type CheckedPaths<S, P extends readonly unknown[]> = number extends P['length']
  ? P
  : { [N in keyof P]: CheckedPath<S, P[N]> };

const NAMES = ['key', 'storage', 'paths', 'version', 'migrate', 'records', 'types', 'immutable', 'delay', 'onError'];

export function assertPersistOptions(options: PersistOptions): void {
  const { key, storage, paths, version = 0, migrate, delay = 0, onError } = options ?? {};
  if (typeof key !== 'string' || !key) throw expected("persist's key to be a name, such as 'app'", key);
  assertOptions(options, NAMES, 'persist');
  if (![storage?.getItem, storage?.setItem, storage?.removeItem].every((method) => typeof method === 'function'))
    throw expected("persist's storage to have getItem, setItem and removeItem", storage);
  if (paths !== undefined && !Array.isArray(paths))
    throw expected("paths to be an array, as in ['todos', ['user', 'theme']]", paths);
  for (const path of paths ?? []) {
    if (!Array.isArray(path) && typeof path !== 'string' && typeof path !== 'number')
      throw expected('each of the paths to be a string, a number or an array of keys', path);
  }
  if (!isVersion(version)) throw expected('the version to be a whole number, 0 or more', version);
  if (!Number.isFinite(delay) || delay < 0) throw expected('the delay to be milliseconds, 0 or more', delay);
  if (migrate !== undefined) assertFunction(migrate, 'migrate');
  if (onError !== undefined) assertFunction(onError, 'onError');
}
