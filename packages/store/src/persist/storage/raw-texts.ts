// Reads and removes the texts under an app's keys, and reports what fails. It knows nothing of what they mean.
import { failure, type Report } from '../persist-error';
import type { Slot, Texts } from './contents';
import type { Keys } from './keys';
import type { StorageAccess } from './storage-access';
import { run, type Task, wait } from './task';

export interface RawTexts {
  /** A read is tried many times, and each reason for its failure is told once. */
  reportUnreadable(slot: Slot, cause: unknown): void;
  /** Reads a key beside the main one. Its failure is reported only if it `isNeeded`. */
  readSecondary(slot: Slot, isNeeded: boolean): Task<Texts[Slot]>;
  /** Removes a text that has been merged. If that fails, later reads pass over it. */
  discard(slot: Slot, text: Texts[Slot]): Task;
  /** Starts a write to the key for unsaved changes. Its failure is left to the usual write, which follows. */
  writeUnsaved(makeText: () => string): Promise<unknown>;
  /** The last such write, until its text is removed. */
  unsavedWrite(): Promise<unknown> | undefined;
  removeUnsaved(): Task;
  /** `hasUnsaved` says that unsaved changes were seen. Only an async storage can have others. */
  removeAll(hasUnsaved: boolean): Task;
}

export function createRawTexts(storage: StorageAccess, keys: Keys, report: Report): RawTexts {
  /** Texts that hold nothing new: this store wrote them, or has merged them and could not remove them. */
  const ignored = new Map<Slot, Texts[Slot]>();
  const reported = new Set<string>();
  let unsavedWrite: Promise<unknown> | undefined;

  function reportUnreadable(slot: Slot, cause: unknown): void {
    const error = failure('read', `restore "${keys[slot]}"`, cause, 'What is stored there is left as it is.');
    if (!reported.has(error.message)) report(error);
    reported.add(error.message);
  }

  function* readSecondary(slot: Slot, isNeeded: boolean): Task<Texts[Slot]> {
    try {
      const text = yield* storage.read(keys[slot]);
      return text === ignored.get(slot) ? null : text;
    } catch (cause) {
      if (isNeeded) reportUnreadable(slot, cause);
      return undefined;
    }
  }

  function* remove(key: string): Task<boolean> {
    try {
      yield* storage.remove(key);
      return true;
    } catch (cause) {
      report(failure('purge', `remove "${key}"`, cause, 'It may still be stored.'));
      return false;
    }
  }

  function* discard(slot: Slot, text: Texts[Slot]): Task {
    if (!(yield* remove(keys[slot]))) ignored.set(slot, text);
  }

  function writeUnsaved(makeText: () => string): Promise<unknown> {
    function* attempt(): Task {
      try {
        const text = makeText();
        ignored.set('unsaved', text);
        yield* storage.write(keys.unsaved, text);
      } catch {
        // The usual write follows, and reports its own failure.
      }
    }
    unsavedWrite = Promise.resolve(run(attempt()));
    return unsavedWrite;
  }

  function* removeUnsaved(): Task {
    unsavedWrite = undefined;
    yield* remove(keys.unsaved);
  }

  function* removeAll(hasUnsaved: boolean): Task {
    for (const key of [keys.main, keys.fallback, keys.backup]) yield* remove(key);
    yield* wait(unsavedWrite);
    if (hasUnsaved || storage.isAsync()) yield* removeUnsaved();
  }

  return {
    reportUnreadable,
    readSecondary,
    discard,
    writeUnsaved,
    unsavedWrite: () => unsavedWrite,
    removeUnsaved,
    removeAll,
  };
}
