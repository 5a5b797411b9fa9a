import type { Key, Path } from '@pathrx/select';
import type { AnyStore } from '../from-redux';
import { cursor } from '../paths/cursor';
import { locate } from '../paths/location';
import { normalizePaths } from './chosen-paths';
import { recordEarlyActions } from './early-actions';
import { moduleFrom, moduleWithin } from '../codec/immutable-module';
import type { PersistError } from './persist-error';
import { assertPersistOptions, type CheckedOptions, type PersistOptions } from './persist-options';
import { restore } from './restore';
import { createTypeTable } from '../codec/type-table';
import { createWriteTimer } from './write-timer';
import { createWriter } from './writer';

declare const console: { error(...data: unknown[]): void };

/**
 * Controls what `persist` started. Its promises never reject: failures go to `onError`.
 * @example await persist(store, { key: 'app', storage }).ready;
 */
export interface Persistence {
  /** Resolves once the restore has ended, well or badly. */
  readonly ready: Promise<void>;
  /** Writes now, and resolves once the write has ended. */
  flush(): Promise<void>;
  /** Removes all that is stored. The store keeps its state, and its next change is saved again, unless you `stop`. */
  purge(): Promise<void>;
  /** Writes what has changed so far, and nothing after. */
  stop(): void;
}

const defaultsByStore = /* @__PURE__ */ new WeakMap<object, Map<string, unknown>>();

/** An app may stop and start again, as an effect does in React's strict mode. */
function rememberDefaults(store: object, key: string, defaults: unknown): unknown {
  const byKey = defaultsByStore.get(store) ?? new Map<string, unknown>();
  if (!byKey.has(key)) defaultsByStore.set(store, byKey.set(key, defaults));
  return byKey.get(key);
}

/**
 * Restores a store's state from a storage, and saves it as it changes. Call it straight after making the store: the
 * state at that moment is taken as the defaults.
 * @example const saved = persist(store, { key: 'app', storage: localStorage, records: { Todo } });
 */
export function persist<S, const P extends readonly (Key | Path)[] = []>(
  store: AnyStore<S>,
  options: CheckedOptions<S, P>,
): Persistence;
export function persist(store: AnyStore, options: PersistOptions): Persistence {
  assertPersistOptions(options);
  const { key, storage, version = 0, delay = 100, onError = (error) => console.error(error) } = options;
  const location = locate(store);
  let { getState } = cursor(store as AnyStore<unknown>, []);
  let loaded: unknown;
  const table = createTypeTable(options, () => moduleWithin(getState()) ?? moduleFrom(loaded));
  const defaults = getState();
  const firstDefaults = rememberDefaults(store, key, defaults);
  const schema = { defaults, firstDefaults, paths: normalizePaths(options.paths), version, table };
  const writer = createWriter(key, storage, schema, () => getState(), report);
  let isReading = true;
  let isCancelled = false;
  let isStopped = false;

  /** Waits a turn, so that `onError` can use what `persist` returns, and cannot break the step that failed. */
  function report(error: PersistError): void {
    Promise.resolve(error)
      .then(onError)
      .catch((thrown: unknown) => console.error(thrown));
  }

  const timer = createWriteTimer(delay, () => void writer.write());
  const unsubscribe = store.subscribe(() => {
    if (!isStopped && writer.hasChanged()) timer.start();
  });

  const early = recordEarlyActions(location.root);
  const ready = restore({
    location,
    earlySteps: early.steps,
    options,
    schema,
    useImmutable: (module) => (loaded = module),
    isCancelled: () => isCancelled,
    report,
    onEnd(destination) {
      isReading = false;
      early.stop();
      writer.open(destination);
      if (writer.hasChanged() || destination.isDue) timer.start();
    },
  });

  return {
    ready,
    async flush() {
      if (isReading && !isCancelled) await ready;
      timer.cancel();
      await writer.write(!isStopped);
    },
    purge() {
      isCancelled = true;
      early.stop();
      timer.cancel();
      return writer.purge();
    },
    stop() {
      if (isStopped) return;
      const last = getState();
      getState = () => last;
      isStopped = isCancelled = true;
      early.stop();
      unsubscribe();
      timer.dispose();
      void writer.write();
    },
  };
}
