// Decides when to load and when to save, from the call of `persist` to `stop`.
import type { Location } from '../paths/location';
import { createJobs } from './jobs';
import { watchSlices } from './late-slices';
import { failure, type Report } from './persist-error';
import type { PersistOptions } from './persist-options';
import { createStoreSide } from './store-side';
import { mayDiffer } from './schema/chosen-paths';
import type { Schema } from './schema/schema';
import { keysFor } from './storage/keys';
import { createWriteHistory } from './storage/write-history';
import { watchOtherTabs } from './storage/other-tabs';
import { createStorageSide } from './storage/storage-side';
import { accessTo } from './storage/storage-access';
import { createQueue, type Queue, type Task } from './storage/task';
import { createWriteTimer } from './storage/write-timer';
import { watchTransfer } from './transferred-state';
import { watchOverlappingCalls } from './overlapping-calls';

declare function setTimeout(work: () => void, delay: number): { unref?(): void };
declare function clearTimeout(timer: unknown): void;

/**
 * The result of `persist`. Its promises never reject: errors go to `onError`.
 * @example await persist(store, { key: 'app', storage }).ready;
 */
export interface Persistence {
  /** Resolves when the restore has succeeded, failed or timed out. */
  readonly ready: Promise<void>;
  /** Saves now, and resolves when the write has finished. */
  flush(): Promise<void>;
  /** Merges what other tabs have saved into the store. The store's own changes are kept. */
  reload(): Promise<void>;
  /** Deletes the saved state. The store keeps its state, and its next change saves it again unless you call `stop`. */
  purge(): Promise<void>;
  /** Saves pending changes, and then stops saving. */
  stop(): void;
}

/** What is kept after `stop`, for the next call of `persist` with the same store and key. */
export interface CarryOver extends Pick<Schema, 'defaults' | 'slices'> {
  /** Holds the stopped call's last write, which the next call's first read must wait for. */
  queue?: Queue;
}

/** Milliseconds before each retry of a failed read. After the last, only a write or `reload` retries it. */
const RETRY_DELAYS = [500, 2000, 10_000];

export function startSession(
  location: Location,
  { key, storage: given, sync = false, delay = 100, timeout = 10_000 }: PersistOptions,
  schema: Schema,
  carryOver: CarryOver,
  report: Report,
): Persistence {
  const { store } = location;
  const keys = keysFor(key);
  const queue = carryOver.queue ?? createQueue();
  carryOver.queue = undefined;
  const storage = accessTo(given, timeout, onLateAnswer);
  const storageSide = createStorageSide(storage, keys, schema, report, sync ? createWriteHistory() : undefined);
  const overlappingCalls = watchOverlappingCalls(location, schema);
  const storeSide = createStoreSide(location, key, schema, report, overlappingCalls.hasOverlappingCall);
  const jobs = createJobs({ key, sync, storage, storageSide, storeSide, report });
  const timer = createWriteTimer(delay, onWriteTime);
  const tabs = watchOtherTabs(keys, sync, reload);
  let isStopped = false;
  let isFlushRequested = false;
  let failedLoads = 0;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let seen = schema.defaults;

  function* load(): Task {
    clearTimeout(retry);
    const hasAnswered = yield* jobs.load();
    if (isStopped) return;
    if (jobs.isSaveDue() && !storeSide.isWaiting()) timer.start();
    else timer.cancel();
    failedLoads = hasAnswered ? 0 : failedLoads + 1;
    const pause = RETRY_DELAYS[failedLoads - 1];
    if (pause === undefined) return;
    retry = setTimeout(reload, pause);
    retry.unref?.();
  }

  function* save(): Task {
    const isFlush = isFlushRequested;
    isFlushRequested = false;
    if (isStopped && storeSide.isWaiting()) return;
    if (yield* jobs.save(isFlush)) tabs.announce();
  }

  function reload(): Promise<void> {
    if (isStopped) return Promise.resolve();
    jobs.noteExternalWrite();
    return queue.add(load);
  }

  function onLateAnswer(): void {
    if (storeSide.isWaiting() || sync) reload();
    else queue.add(save);
  }

  function onWriteTime(isUrgent: boolean): void {
    const unsaved = isUrgent && jobs.saveBeforeClosing();
    queue.add(save);
    if (!unsaved) return;
    // Notify other tabs twice: now, in case the page closes first, and after the write, in case they read too early.
    tabs.announce();
    void unsaved.then(tabs.announce);
  }

  const stopWatchingSlices = watchSlices(location, schema, (slices, reduction) => {
    try {
      storeSide.restoreSlices(slices, storageSide.addSlices, reduction);
      if (storeSide.hasChanges()) timer.start();
    } catch (cause) {
      report(failure('read', `restore a slice of "${key}"`, cause, 'The saved data is left unchanged.'));
    }
  });

  const stopWatchingTransfer = watchTransfer(location, storeSide.keepRestored);

  const unsubscribe = store.subscribe(() => {
    const previous = seen;
    seen = store.getState();
    if (!isStopped && mayDiffer(previous, seen, schema)) timer.start();
  });

  return {
    ready: queue.add(load),
    reload,
    flush() {
      timer.cancel();
      isFlushRequested = !isStopped;
      return queue.add(save);
    },
    purge() {
      timer.cancel();
      clearTimeout(retry);
      queue.abandon(load);
      queue.drop(save);
      return queue.add(jobs.startPurge()).then(tabs.announce);
    },
    stop() {
      if (isStopped) return;
      isStopped = true;
      storeSide.detach();
      unsubscribe();
      stopWatchingSlices();
      stopWatchingTransfer();
      overlappingCalls.stop();
      tabs.stop();
      timer.dispose();
      clearTimeout(retry);
      queue.abandon(load);
      queue.add(save);
      carryOver.queue = queue;
    },
  };
}
