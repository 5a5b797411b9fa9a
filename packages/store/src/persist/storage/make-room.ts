// A copy never stops the app from saving. One that there is no room for goes to `onError` instead.
import { noRoomError, type Report } from '../persist-error';
import type { Contents } from './contents';
import type { StorageAccess } from './storage-access';
import type { Task } from './task';

export interface Write {
  key: string;
  text: string;
  backupKey: string;
  /** What to copy to the backup key before it is overwritten. */
  backup: Contents['backup'];
  /** Keys that hold nothing that the text does not. */
  redundantKeys: readonly string[];
}

/** Browsers, Node and SQLite each have their own name for it. */
function isFull(error: unknown): boolean {
  const { name, message } = (error ?? {}) as Partial<Error>;
  return /quota|full|space|exceed/i.test(`${name} ${message}`);
}

function* failureOf(task: Task): Task<{ cause: unknown } | undefined> {
  try {
    yield* task;
    return undefined;
  } catch (cause) {
    return { cause };
  }
}

/** If the storage is full, the other keys are removed one by one until the text fits, and put back if it never does. */
export function* writeMakingRoom(storage: StorageAccess, write: Write, report: Report): Task {
  const { key, text, backupKey, backup } = write;
  /** The texts that ought to be in the storage, and are not. */
  const displaced = new Map<string, string>();

  function* backUp({ text, isOptional }: NonNullable<Write['backup']>): Task {
    if (!isOptional || (yield* storage.read(backupKey)) === null) yield* storage.write(backupKey, text);
  }

  function* displace(spareKey: string): Task {
    const spareText = yield* storage.read(spareKey);
    if (spareText === null) return;
    yield* storage.remove(spareKey);
    displaced.set(spareKey, spareText);
  }

  function* putBack(name: string, copy: string): Task {
    const writeFailure = yield* failureOf(storage.write(name, copy));
    if (writeFailure) report(noRoomError(name, copy, writeFailure.cause));
  }

  const backupFailure = backup && (yield* failureOf(backUp(backup)));
  let failure = yield* failureOf(storage.write(key, text));
  for (const spareKey of [...write.redundantKeys, backupKey]) {
    if (!failure || !isFull(failure.cause)) break;
    yield* failureOf(displace(spareKey));
    if (displaced.has(spareKey)) failure = yield* failureOf(storage.write(key, text));
  }

  if (!failure) write.redundantKeys.forEach((redundant) => displaced.delete(redundant));
  for (const [name, copy] of displaced) yield* putBack(name, copy);
  if (failure) throw failure.cause;
  // The new text lacks what was dropped, so there may be room now.
  if (backupFailure && !backup.isOptional) yield* putBack(backupKey, backup.text);
}
