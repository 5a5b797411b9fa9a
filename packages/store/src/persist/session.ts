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
import { watchOverlappingCalls } from './overlapping-calls';

declare function setTimeout(work: () => void, delay: number): { unref?(): void };
declare function clearTimeout(timer: unknown): void;

/**
 * Controls what `persist` started. Its promises never reject: failures go to `onError`.
 * @example await persist(store, { key: 'app', storage }).ready;
 */
export interface Persistence {
  /** Resolves once the restore has ended, well or badly, or has timed out. */
  readonly ready: Promise<void>;
  /** Writes now, and resolves once the write has ended. */
  flush(): Promise<void>;
  /** Brings in what others have stored since. The store's own changes stay. */
  reload(): Promise<void>;
  /** Removes all that is stored. The store keeps its state, and its next change is saved again, unless you `stop`. */
  purge(): Promise<void>;
  /** Writes what has changed so far, and nothing after. */
  stop(): void;
}

/** What outlasts `stop`, for the next call of `persist` with the same store and key. */
export interface CarryOver extends Pick<Schema, 'defaults' | 'slices'> {
  /** Has the last write, which the next read must wait for. */
  queue?: Queue;
}

/** The pauses before a failed read is tried again. After that it is tried at each write and `reload`. */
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
    // The page may not last until the write has ended, and a tab that reads at once may be too early.
    tabs.announce();
    void unsaved.then(tabs.announce);
  }

  const stopWatchingSlices = watchSlices(location, schema, (slices, reduction) => {
    try {
      storeSide.restoreSlices(slices, storageSide.addSlices, reduction);
      if (storeSide.hasChanges()) timer.start();
    } catch (cause) {
      report(failure('read', `restore a slice of "${key}"`, cause, 'What is stored there is left as it is.'));
    }
  });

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
