// Several tabs may share one storage, so a save merges this store's own changes into what is stored. From the top down:
//   session.ts   decides when to load and save
//   jobs.ts      loads, saves and purges, between store-side.ts and storage/storage-side.ts
//   schema/      converts a state to text and back, with the current defaults, paths and version
//   merge/       merges two changed copies of a value; merge/versions.ts defines `base`, `mine` and `theirs`
import { loadImmutable } from '#immutable-soon';
import type { Key, Path } from '@pathrx/select';
import { moduleFrom, moduleWithin } from '../codec/immutable-module';
import { createTypeTable } from '../codec/type-table';
import type { AnyStore } from '../from-redux';
import { locate } from '../paths/location';
import type { Runtime } from '../runtime/runtime';
import { failure, type Report } from './persist-error';
import { type AnyOptions, assertPersistOptions, type CheckedOptions, resolveStorage } from './persist-options';
import { normalizePaths } from './schema/chosen-paths';
import { exclusionsOf } from './schema/exclusions';
import type { Schema } from './schema/schema';
import { type CarryOver, type Persistence, startSession } from './session';
import { wait } from './storage/task';

declare const console: { error(...data: unknown[]): void };

/** What the last call of `persist` with this store and key left behind. React's StrictMode stops and restarts it. */
function carryOverFor(runtime: Runtime, store: AnyStore, key: string): CarryOver {
  const byStore = runtime.keep('persist memories', () => new WeakMap<object, Map<string, CarryOver>>());
  const byKey = byStore.get(store) ?? new Map<string, CarryOver>();
  if (!byKey.has(key)) byStore.set(store, byKey.set(key, { defaults: store.getState(), slices: new Map() }));
  return byKey.get(key)!;
}

/**
 * Restores a store's state from a storage, and saves every later change. Call it straight after creating the store,
 * because it takes the state at that moment as the defaults.
 * @example const saved = persist(store, { key: 'app', storage: () => window.localStorage, sync: true });
 */
export function persist<S, const P extends readonly (Key | Path)[] = [], const E extends readonly (Key | Path)[] = []>(
  store: AnyStore<S>,
  options: CheckedOptions<S, P, E>,
): Persistence;
export function persist(store: AnyStore, options: AnyOptions): Persistence {
  assertPersistOptions(options);
  const { key, onError = (error) => console.error(error) } = options;
  const location = locate(store);
  const carryOver = carryOverFor(location.runtime, store, key);
  let loaded: unknown;
  const table = createTypeTable(options, () => moduleWithin(store.getState()) ?? moduleFrom(loaded));
  const schema: Schema = {
    defaults: store.getState(),
    firstDefaults: carryOver.defaults,
    slices: carryOver.slices,
    paths: normalizePaths(options.paths ?? [[]]),
    ...exclusionsOf(normalizePaths(options.exclude ?? []), table),
    version: options.version ?? 0,
    migrate: options.migrate,
    adopt: options.adopt,
    *findImmutable() {
      loaded = yield* wait(loadImmutable());
    },
  };

  // `onError` runs in a microtask, so it can use the result of `persist` and cannot interrupt the step that failed.
  const report: Report = (error) => {
    if (!error) return;
    Promise.resolve(error)
      .then(onError)
      .catch((thrown: unknown) => console.error(thrown));
  };

  let storage;
  try {
    storage = resolveStorage(options.storage);
  } catch (cause) {
    report(failure('read', `open the storage for "${key}"`, cause, 'The app keeps running, but nothing is saved.'));
    const done = (): Promise<void> => Promise.resolve();
    return { ready: done(), flush: done, reload: done, purge: done, stop: () => undefined };
  }
  return startSession(location, { ...options, storage }, schema, carryOver, report);
}
