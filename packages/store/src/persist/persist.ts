// A writer stores its own changes, and nobody else's. From the top down:
//   session.ts   decides when to load and save
//   jobs.ts      loads, saves and purges, between the store (replica.ts) and the storage (storage/stored-copy.ts)
//   schema/      turns a state into text and back, with today's defaults, paths and version
//   merge/       merges three values, and knows neither store nor storage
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

/** An app may stop and start again, as an effect does in React's strict mode. */
function carryOverFor(runtime: Runtime, store: AnyStore, key: string): CarryOver {
  const byStore = runtime.keep('persist memories', () => new WeakMap<object, Map<string, CarryOver>>());
  const byKey = byStore.get(store) ?? new Map<string, CarryOver>();
  if (!byKey.has(key)) byStore.set(store, byKey.set(key, { defaults: store.getState(), slices: new Map() }));
  return byKey.get(key)!;
}

/**
 * Restores a store's state from a storage, and saves its changes. Call it straight after making the store: the state at
 * that moment is taken as the defaults.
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

  // Waits a turn, so that `onError` can use what `persist` returns, and cannot break the step that failed.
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
    report(failure('read', `open the storage for "${key}"`, cause, 'The app runs on, and nothing is saved.'));
    const done = (): Promise<void> => Promise.resolve();
    return { ready: done(), flush: done, reload: done, purge: done, stop: () => undefined };
  }
  return startSession(location, { ...options, storage }, schema, carryOver, report);
}
