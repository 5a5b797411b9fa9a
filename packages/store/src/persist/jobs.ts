// Load, save and purge: the jobs that keep a store and a storage in step. A queue runs them one at a time.
import { failure, type Report } from './persist-error';
import type { Replica } from './replica';
import type { Contents } from './storage/contents';
import type { StorageAccess } from './storage/storage-access';
import type { StoredCopy } from './storage/stored-copy';
import type { Task } from './storage/task';

export interface Jobs {
  /** Brings what others have stored into the store. Gives whether the storage answered. */
  load(): Task<boolean>;
  /** Stores the store's own changes, and gives whether it wrote. If `isAsked`, also defaults that are not stored yet. */
  save(isAsked: boolean): Task<boolean>;
  /** Keeps the changes in one step, as the page may not last until `save` has read. Returns that write, if one is needed. */
  saveBeforeClosing(): Promise<unknown> | undefined;
  /** Calls off the save that is reading, and gives the job that empties the storage. */
  startPurge(): () => Task;
  isSaveDue(): boolean;
  /** Says that another tab may have written. A save that is reading then reads again. */
  expectNews(): void;
}

interface Parts {
  key: string;
  sync: boolean;
  storage: StorageAccess;
  stored: StoredCopy;
  replica: Replica;
  report: Report;
}

const NOT_SAVED =
  'So that the stored text is kept, nothing is saved until it can be read or purge() is called. For a missing key, getItem must return null.';

export function createJobs({ key, sync, storage, stored, replica, report }: Parts): Jobs {
  /** The revision of the stored copy that the store has had. */
  let pulledRevision = 0;
  let hasReportedRead = false;
  let hasReportedNotSaved = false;
  // A job compares these before and after it waits, to see whether what it has read is out of date.
  let purges = 0;
  let news = 0;

  /** Gives the store what was read, unless it has had it. */
  function* pull(found: Contents): Task {
    if (!found.target || pulledRevision === stored.revision()) return;
    try {
      replica.pull(found);
      pulledRevision = stored.revision();
    } catch (cause) {
      if (replica.isFirstSight(found)) yield* pull(yield* stored.setAside(cause));
      else report(failure('read', `reload "${key}"`, cause, 'What is stored there is left as it is.'));
    }
  }

  function* load(): Task<boolean> {
    const purgesBefore = purges;
    try {
      const found = yield* stored.read();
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

  function isSaveDue(isAsked = false): boolean {
    return replica.hasChanges() || stored.isDue() || (isAsked && !!stored.known().lacksDefaults);
  }

  function* save(isAsked: boolean): Task<boolean> {
    const purgesBefore = purges;
    let hasWritten = false;

    function* readMergeWrite(): Task {
      const newsBefore = news;
      let found = yield* stored.readForWrite();
      // With no lock, a page may have slept in the back/forward cache since it asked.
      if (news !== newsBefore) found = yield* stored.readForWrite();
      if (purges !== purgesBefore) return;
      if (sync || replica.isFirstSight(found)) yield* pull(found);
      if (!stored.known().target) return reportNotSaved();
      if (purges !== purgesBefore || !isSaveDue(isAsked)) return;
      const { state, onWritten } = replica.push(stored.known().state);
      yield* stored.write(state, onWritten);
      hasWritten = true;
      hasReportedNotSaved = false;
    }

    if (!isSaveDue(isAsked)) return false;
    if (replica.isWaiting()) yield* load();
    try {
      if (replica.isWaiting()) reportNotSaved();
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
    if (!storage.isAsync() || replica.isWaiting() || !replica.hasChanges()) return undefined;
    return stored.writeUnsaved(replica.handOver());
  }

  function startPurge(): () => Task {
    purges++;
    const mine = replica.forgetChanges();
    return function* purge() {
      try {
        yield* storage.locked(key, stored.clear(mine));
      } catch {
        // The lock did not come. Signing out must not wait for another tab.
        yield* stored.clear(mine);
      }
      pulledRevision = stored.revision();
    };
  }

  return { load, save, saveBeforeClosing, startPurge, isSaveDue, expectNews: () => news++ };
}
