import { type AnyStore, fromRedux } from '../from-redux';
import { cursor } from '../paths/cursor';
import { normalizePaths } from './chosen-paths';
import { moduleFrom, moduleWithin } from './immutable-module';
import { onPageHide } from './page-hide';
import type { PersistError } from './persist-error';
import { assertPersistOptions, type PersistOptions } from './persist-options';
import { restore } from './restore';
import { createTypeTable } from './type-table';
import { createWriter } from './writer';

declare const console: { error(...data: unknown[]): void };
declare function setTimeout(work: () => void, delay: number): unknown;
declare function clearTimeout(timer: unknown): void;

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

/**
 * Restores a store's state from a storage, and saves it as it changes. Call it straight after making the store: the
 * state at that moment is taken as the defaults.
 * @example const saved = persist(store, { key: 'app', storage: localStorage, records: { Todo } });
 */
export function persist(store: AnyStore, options: PersistOptions): Persistence {
  assertPersistOptions(options);
  const { key, storage, version = 0, delay = 100, onError = (error) => console.error(error) } = options;
  const root = cursor(store as AnyStore<unknown>, []);
  let getState = root.getState;
  let loaded: unknown;
  const table = createTypeTable(options, () => moduleWithin(getState()) ?? moduleFrom(loaded));
  const schema = { defaults: getState(), paths: normalizePaths(options.paths), version, table };
  const writer = createWriter(key, storage, schema, () => getState(), report);
  let timer: unknown;
  let isReading = true;
  let isCancelled = false;
  let isStopped = false;
  let hiddenAt = -Infinity;

  /** Waits a turn, so that `onError` can use what `persist` returns, and cannot break the step that failed. */
  function report(error: PersistError): void {
    Promise.resolve(error)
      .then(onError)
      .catch((thrown: unknown) => console.error(thrown));
  }

  function cancelTimer(): void {
    clearTimeout(timer);
    timer = undefined;
  }

  function write(isAsked?: boolean): Promise<void> {
    cancelTimer();
    return writer.write(isAsked);
  }

  function schedule(): void {
    // The app's own handlers of the page's hiding may come after ours, and then no timer fires any more.
    if (Date.now() - hiddenAt < 1000) void write();
    else timer ??= setTimeout(() => void write(), delay);
  }

  const unsubscribe = store.subscribe(() => {
    if (!isStopped && writer.hasChanged()) schedule();
  });
  const stopWatchingPage = onPageHide(() => {
    hiddenAt = Date.now();
    void write();
  });

  const ready = restore({
    store: fromRedux(store) as never,
    setState: root.set,
    options,
    schema,
    useImmutable: (module) => (loaded = module),
    isCancelled: () => isCancelled,
    report,
    onEnd(destination) {
      isReading = false;
      writer.open(destination);
      if (writer.hasChanged() || destination.isDue) schedule();
    },
  });

  return {
    ready,
    async flush() {
      if (isReading && !isCancelled) await ready;
      await write(!isStopped);
    },
    purge() {
      isCancelled = true;
      cancelTimer();
      return writer.purge();
    },
    stop() {
      if (isStopped) return;
      const last = getState();
      getState = () => last;
      isStopped = isCancelled = true;
      unsubscribe();
      stopWatchingPage();
      void write();
    },
  };
}
