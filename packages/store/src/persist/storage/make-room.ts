// A backup must never stop the app from saving. If there is no room for a backup, its text goes to `onError` instead.
import { noRoomError, type Report } from '../persist-error';
import type { Contents } from './contents';
import type { StorageAccess } from './storage-access';
import type { Task } from './task';

export interface Write {
  key: string;
  text: string;
  backupKey: string;
  /** The old text, to copy to the backup key before the write replaces it. */
  backup: Contents['backup'];
  /** Keys whose data is all included in `text`. */
  redundantKeys: readonly string[];
}

/** Browsers, Node and SQLite each name the error for a full storage differently. */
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

/** If the storage is full, removes the other keys one by one until the text fits. If it never fits, puts them back. */
export function* writeMakingRoom(storage: StorageAccess, write: Write, report: Report): Task {
  const { key, text, backupKey, backup } = write;
  /** The texts that were removed to make room, by key. */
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
  // Retry the backup. The new text may be shorter than the old one, so there may be room now.
  if (backupFailure && !backup.isOptional) yield* putBack(backupKey, backup.text);
}
