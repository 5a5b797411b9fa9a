// Reads and removes the texts under an app's keys, and reports failures. It does not decode them.
import { failure, type Report } from '../persist-error';
import type { Slot, Texts } from './contents';
import type { Keys } from './keys';
import type { StorageAccess } from './storage-access';
import { run, type Task, wait } from './task';

export interface RawTexts {
  /** Reports each distinct error once, however often the read is retried. */
  reportUnreadable(slot: Slot, cause: unknown): void;
  /** Reads the fallback or the unsaved key. A failure is reported only if `isNeeded`. */
  readSecondary(slot: Slot, isNeeded: boolean): Task<Texts[Slot]>;
  /** Removes a text that has been merged. If the removal fails, later reads ignore that text. */
  discard(slot: Slot, text: Texts[Slot]): Task;
  /** Starts a write to `<key>.unsaved`. A failure is ignored, because a normal write follows. */
  writeUnsaved(makeText: () => string): Promise<unknown>;
  /** The last such write, until its text is removed. */
  unsavedWrite(): Promise<unknown> | undefined;
  removeUnsaved(): Task;
  /** `hasUnsaved` says that a read found `<key>.unsaved`. An async storage may have that key even if none did. */
  removeAll(hasUnsaved: boolean): Task;
}

export function createRawTexts(storage: StorageAccess, keys: Keys, report: Report): RawTexts {
  /** Texts that reads ignore: this store either wrote them, or merged them and could not remove them. */
  const ignored = new Map<Slot, Texts[Slot]>();
  const reported = new Set<string>();
  let unsavedWrite: Promise<unknown> | undefined;

  function reportUnreadable(slot: Slot, cause: unknown): void {
    const error = failure('read', `restore "${keys[slot]}"`, cause, 'The saved data is left unchanged.');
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
