// The three jobs that keep a store and a storage in step. A queue runs them one at a time.
import { failure, type Report } from './persist-error';
import type { Replica } from './replica';
import type { Contents } from './storage/contents';
import type { Shelf } from './storage/shelf';
import type { StorageAccess } from './storage/storage-access';
import type { Task } from './storage/task';

export interface Keeper {
  /** Brings what others have stored into the store. Gives whether the storage answered. */
  load(): Task<boolean>;
  /** Stores the store's own changes, and gives whether it wrote. If `isAsked`, also defaults that are not stored yet. */
  save(isAsked: boolean): Task<boolean>;
  /** Keeps the changes in one step, as the page may not last until `save` has read. */
  saveInHaste(): void;
  /** Calls off the save that is reading, and gives the job that empties the storage. */
  startPurge(): () => Task;
  isSaveDue(): boolean;
  /** Has the save that is reading read again. */
  expectNews(): void;
}

interface Parts {
  key: string;
  sync: boolean;
  storage: StorageAccess;
  shelf: Shelf;
  replica: Replica;
  report: Report;
}

const NOT_SAVED =
  'So that the stored text is kept, nothing is saved until it can be read or purge() is called. For a missing key, getItem must return null.';

export function createKeeper({ key, sync, storage, shelf, replica, report }: Parts): Keeper {
  /** The shelf's edition that the store has last been given. */
  let pulledEdition = 0;
  let hasPulledMain = false;
  let hasReportedRead = false;
  let hasRefused = false;
  let purges = 0;
  let news = 0;

  const isFirstSight = ({ target }: Contents): boolean => replica.isWaiting() || (target === 'main' && !hasPulledMain);

  function* pull(found: Contents): Task {
    // The fallback stands in for a main key that was never seen. It is no newer than one that was.
    const isOfUse = found.target === 'main' || (found.target && !hasPulledMain);
    if (!isOfUse || pulledEdition === shelf.edition()) return;
    const isStored = typeof found.texts[found.target!] === 'string' || found.leftovers.length > 0;
    try {
      // Changes that were made without sight of the stored state give way to it.
      replica.pull(found, isFirstSight(found) ? 'theirs' : 'mine', isStored);
      pulledEdition = shelf.edition();
      hasPulledMain ||= found.target === 'main';
    } catch (cause) {
      if (isFirstSight(found)) yield* pull(yield* shelf.setAside(cause));
      else report(failure('read', `reload "${key}"`, cause, 'What is stored there is left as it is.'));
    }
  }

  function* load(): Task<boolean> {
    const purgesBefore = purges;
    try {
      const found = yield* shelf.read();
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
    return replica.hasChanges() || shelf.isDue() || (isAsked && !!shelf.known().lacksDefaults);
  }

  function* save(isAsked: boolean): Task<boolean> {
    const purgesBefore = purges;
    let hasWritten = false;

    function* readMergeWrite(): Task {
      const newsBefore = news;
      let found = yield* shelf.readForWrite();
      // With no lock, a page may have slept in the back/forward cache since it asked.
      if (news !== newsBefore) found = yield* shelf.readForWrite();
      if (purges !== purgesBefore) return;
      if (sync || isFirstSight(found)) yield* pull(found);
      if (!shelf.known().target) return refuse();
      if (purges !== purgesBefore || !isSaveDue(isAsked)) return;
      const { state, onLanded } = replica.push(shelf.known().state);
      yield* shelf.write(state, onLanded);
      hasWritten = true;
      hasRefused = false;
    }

    if (!isSaveDue(isAsked)) return false;
    if (replica.isWaiting()) yield* load();
    try {
      if (replica.isWaiting()) refuse();
      else yield* storage.locked(key, readMergeWrite());
    } catch (cause) {
      report(failure('write', `save "${key}"`, cause, 'It is tried again at the next change.'));
    }
    return hasWritten;
  }

  function refuse(): void {
    if (!hasRefused) report(failure('write', `save "${key}"`, new Error('it could not be read'), NOT_SAVED));
    hasRefused = true;
  }

  function saveInHaste(): void {
    if (!storage.isAsync() || replica.isWaiting() || !replica.hasChanges()) return;
    const { base, mine } = replica.handOver();
    shelf.writeUnsaved(base, mine);
  }

  function startPurge(): () => Task {
    purges++;
    const mine = replica.forgetChanges();
    hasPulledMain = true;
    return function* purge() {
      try {
        yield* storage.locked(key, shelf.clear(mine));
      } catch {
        // The lock did not come. Signing out must not wait for another tab.
        yield* shelf.clear(mine);
      }
      pulledEdition = shelf.edition();
    };
  }

  return { load, save, saveInHaste, startPurge, isSaveDue, expectNews: () => news++ };
}
