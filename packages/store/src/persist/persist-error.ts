import type { Path } from '@pathrx/select';
import { reasonOf, shortPath } from '../codec/fault';

/**
 * What `onError` gets. Its `cause` is the error behind it, if there is one.
 * @example onError: (error) => error.code === 'write' && warn('Your changes are not being saved.')
 */
export interface PersistError extends Error {
  /**
   * - `'read'`: the stored state could not be restored, or there is no storage.
   * - `'mismatch'`: some stored branches are of another kind than their defaults.
   * - `'conflict'`: one value was changed in two places, such as two tabs, and one of the changes was not kept.
   * - `'write'`, `'purge'`: the storage was not updated.
   */
  code: 'read' | 'mismatch' | 'conflict' | 'write' | 'purge';
  /** For a mismatch or a conflict, the values that did not get into the state. */
  dropped?: readonly Dropped[];
}

export interface Dropped {
  path: Path;
  value: unknown;
}

/** Hands an error, if there is one, to `onError`. */
export type Report = (error: PersistError | undefined) => void;

export function failure(code: PersistError['code'], attempt: string, cause: unknown, outcome: string): PersistError {
  return Object.assign(new Error(`pathrx: could not ${attempt}: ${reasonOf(cause)}. ${outcome}`, { cause }), { code });
}

function droppedAt(
  code: PersistError['code'],
  key: string,
  dropped: Dropped[],
  what: string,
): PersistError | undefined {
  if (!dropped.length) return undefined;
  const places = dropped.slice(0, 5).map(({ path }) => shortPath(path));
  const message = `pathrx: in "${key}", at ${places.join(', ')}${dropped.length > 5 ? ' and more' : ''}, ${what}.`;
  return Object.assign(new Error(message), { code, dropped });
}

export function conflictError(key: string, dropped: Dropped[]): PersistError | undefined {
  return droppedAt(
    'conflict',
    key,
    dropped,
    'two changes met. One is kept, and the other is in the "dropped" of this error',
  );
}

export function earlyChangeError(key: string, dropped: Dropped[]): PersistError | undefined {
  const what = 'stored values replaced changes made during the read. Await ready before changing what is stored';
  return droppedAt('conflict', key, dropped, what);
}

export function mismatchError(key: string, backupKey: string, dropped: Dropped[]): PersistError | undefined {
  const what =
    "the stored state does not fit today's, and is left out. Raise the version and convert it in migrate. " +
    `The text is copied to "${backupKey}" before it is overwritten`;
  return droppedAt('mismatch', key, dropped, what);
}

export function lostFieldsError(key: string, backupKey: string, fields: ReadonlySet<string>): PersistError | undefined {
  if (!fields.size) return undefined;
  const message =
    `pathrx: "${key}" has Record fields that their classes no longer have, and they are left out: ${[...fields].slice(0, 5).join(', ')}. ` +
    'To read them in migrate, keep the old class in records under its name, and give the new class another. ' +
    `The text is copied to "${backupKey}" before it is overwritten.`;
  return Object.assign(new Error(message), { code: 'mismatch' as const });
}

export function noRoomError(key: string, text: string, cause: unknown): PersistError {
  const outcome = 'Saving goes on, and the text is in the "dropped" of this error.';
  return Object.assign(failure('mismatch', `keep "${key}"`, cause, outcome), { dropped: [{ path: [], value: text }] });
}
