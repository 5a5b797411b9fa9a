// The jobs that move state between a store and a storage: load, save and purge. A queue runs one at a time.
import { failure, type Report } from './persist-error';
import type { StoreSide } from './store-side';
import type { Contents } from './storage/contents';
import type { StorageAccess } from './storage/storage-access';
import type { StorageSide } from './storage/storage-side';
import type { Task } from './storage/task';

export interface Jobs {
  /** Merges the saved state into the store. Returns whether the main key's text could be fetched. */
  load(): Task<boolean>;
  /**
   * Saves the store's own changes, and returns whether it wrote. A flush also saves defaults that are not saved yet.
   */
  save(isFlush: boolean): Task<boolean>;
  /**
   * Writes pending changes to `<key>.unsaved` without reading first, since the page may close before `save` has read.
   * Returns that write, or `undefined` if none is needed.
   */
  saveBeforeClosing(): Promise<unknown> | undefined;
  /** Cancels a save that is still reading, and returns the job that empties the storage. */
  startPurge(): () => Task;
  isSaveDue(): boolean;
  /** Records that another tab may have written. A save that is still reading then reads again. */
  noteExternalWrite(): void;
}

interface Parts {
  key: string;
  sync: boolean;
  storage: StorageAccess;
  storageSide: StorageSide;
  storeSide: StoreSide;
  report: Report;
}

const NOT_SAVED =
  'To avoid overwriting it, nothing is saved until it can be read or you call purge(). Check that getItem returns null for a missing key.';

export function createJobs({ key, sync, storage, storageSide, storeSide, report }: Parts): Jobs {
  /** The revision of the storage side that was last merged into the store. */
  let pulledRevision = 0;
  let hasReportedRead = false;
  let hasReportedNotSaved = false;
  // A job compares these before and after it waits, to see whether what it has read is out of date.
  let purges = 0;
  let externalWrites = 0;

  /** Merges what was read into the store, unless that revision is already merged. */
  function* pull(found: Contents): Task {
    if (!found.target || pulledRevision === storageSide.revision()) return;
    try {
      storeSide.pull(found);
      pulledRevision = storageSide.revision();
    } catch (cause) {
      if (storeSide.isFirstRead(found)) yield* pull(yield* storageSide.markUnreadable(cause));
      else report(failure('read', `reload "${key}"`, cause, 'The saved data is left unchanged.'));
    }
  }

  function* load(): Task<boolean> {
    const purgesBefore = purges;
    try {
      const found = yield* storageSide.read();
      hasReportedRead = false;
      if (purges === purgesBefore) yield* pull(found);
      return found.texts.main !== undefined;
    } catch (cause) {
      const outcome = 'The saved data is left unchanged, and is restored if the storage responds later.';
      if (!hasReportedRead) report(failure('read', `restore "${key}"`, cause, outcome));
      hasReportedRead = true;
      return false;
    }
  }

  function isSaveDue(isFlush = false): boolean {
    return storeSide.hasChanges() || storageSide.needsWrite() || (isFlush && !!storageSide.known().lacksDefaults);
  }

  function* save(isFlush: boolean): Task<boolean> {
    const purgesBefore = purges;
    let hasWritten = false;

    function* readMergeWrite(): Task {
      const externalWritesBefore = externalWrites;
      let found = yield* storageSide.readForWrite();
      // Without a lock, another tab may have written during the read, as when this page was in the back/forward cache.
      if (externalWrites !== externalWritesBefore) found = yield* storageSide.readForWrite();
      if (purges !== purgesBefore) return;
      if (sync || storeSide.isFirstRead(found)) yield* pull(found);
      if (!storageSide.known().target) return reportNotSaved();
      if (purges !== purgesBefore || !isSaveDue(isFlush)) return;
      const { state, onWritten } = storeSide.push(storageSide.known().state);
      yield* storageSide.write(state, onWritten);
      hasWritten = true;
      hasReportedNotSaved = false;
    }

    if (!isSaveDue(isFlush)) return false;
    if (storeSide.isWaiting()) yield* load();
    try {
      if (storeSide.isWaiting()) reportNotSaved();
      else yield* storage.locked(key, readMergeWrite());
    } catch (cause) {
      report(failure('write', `save "${key}"`, cause, 'The save is retried at the next change.'));
    }
    return hasWritten;
  }

  function reportNotSaved(): void {
    if (!hasReportedNotSaved)
      report(failure('write', `save "${key}"`, new Error('the saved data could not be read'), NOT_SAVED));
    hasReportedNotSaved = true;
  }

  function saveBeforeClosing(): Promise<unknown> | undefined {
    if (!storage.isAsync() || storeSide.isWaiting() || !storeSide.hasChanges()) return undefined;
    return storageSide.writeUnsaved(storeSide.unsavedChanges());
  }

  function startPurge(): () => Task {
    purges++;
    const mine = storeSide.forgetChanges();
    return function* purge() {
      try {
        yield* storage.locked(key, storageSide.clear(mine));
      } catch {
        // The lock timed out. Signing out must not wait for another tab.
        yield* storageSide.clear(mine);
      }
      pulledRevision = storageSide.revision();
    };
  }

  return { load, save, saveBeforeClosing, startPurge, isSaveDue, noteExternalWrite: () => externalWrites++ };
}
