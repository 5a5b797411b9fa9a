// Load, save and purge: the jobs that keep a store and a storage in step. A queue runs them one at a time.
import { failure, type Report } from './persist-error';
import type { StoreSide } from './store-side';
import type { Contents } from './storage/contents';
import type { StorageAccess } from './storage/storage-access';
import type { StorageSide } from './storage/storage-side';
import type { Task } from './storage/task';

export interface Jobs {
  /** Brings what others have stored into the store. Gives whether the storage answered. */
  load(): Task<boolean>;
  /** Stores the store's own changes, and gives whether it wrote. If `isAsked`, also defaults that are not stored yet. */
  save(isFlush: boolean): Task<boolean>;
  /** Keeps the changes in one step, as the page may not last until `save` has read. Returns that write, if one is needed. */
  saveBeforeClosing(): Promise<unknown> | undefined;
  /** Calls off the save that is reading, and gives the job that empties the storage. */
  startPurge(): () => Task;
  isSaveDue(): boolean;
  /** Says that another tab may have written. A save that is reading then reads again. */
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
  'So that the stored text is kept, nothing is saved until it can be read or purge() is called. For a missing key, getItem must return null.';

export function createJobs({ key, sync, storage, storageSide, storeSide, report }: Parts): Jobs {
  /** The revision of the stored copy that the store has had. */
  let pulledRevision = 0;
  let hasReportedRead = false;
  let hasReportedNotSaved = false;
  // A job compares these before and after it waits, to see whether what it has read is out of date.
  let purges = 0;
  let externalWrites = 0;

  /** Gives the store what was read, unless it has had it. */
  function* pull(found: Contents): Task {
    if (!found.target || pulledRevision === storageSide.revision()) return;
    try {
      storeSide.pull(found);
      pulledRevision = storageSide.revision();
    } catch (cause) {
      if (storeSide.isFirstRead(found)) yield* pull(yield* storageSide.markUnreadable(cause));
      else report(failure('read', `reload "${key}"`, cause, 'What is stored there is left as it is.'));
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
      const outcome = 'What is stored there is left as it is, and a later answer is still used.';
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
      // With no lock, a page may have slept in the back/forward cache since it asked.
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
      report(failure('write', `save "${key}"`, cause, 'It is tried again at the next change.'));
    }
    return hasWritten;
  }

  function reportNotSaved(): void {
    if (!hasReportedNotSaved) report(failure('write', `save "${key}"`, new Error('it could not be read'), NOT_SAVED));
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
        // The lock did not come. Signing out must not wait for another tab.
        yield* storageSide.clear(mine);
      }
      pulledRevision = storageSide.revision();
    };
  }

  return { load, save, saveBeforeClosing, startPurge, isSaveDue, noteExternalWrite: () => externalWrites++ };
}
