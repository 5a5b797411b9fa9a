import type { Path } from '@pathrx/select';
import { reasonOf, shortPath } from '../codec/fault';

/**
 * The error that `onError` receives. Its `cause` is the underlying error, if there is one.
 * @example onError: (error) => error.code === 'write' && warn('Your changes are not being saved.')
 */
export interface PersistError extends Error {
  /**
   * - `'read'`: the saved state could not be restored, or there is no storage.
   * - `'mismatch'`: part of the saved state has a different type from its default, or a Record has lost a field.
   * - `'conflict'`: one value was changed in two places, such as two tabs, and one of the changes was dropped.
   * - `'write'`, `'purge'`: the storage could not be updated.
   */
  code: 'read' | 'mismatch' | 'conflict' | 'write' | 'purge';
  /** For a mismatch or a conflict, the values that were left out of the state. */
  dropped?: readonly Dropped[];
}

export interface Dropped {
  path: Path;
  value: unknown;
}

/** Passes an error to `onError`. Does nothing for `undefined`. */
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
  return droppedAt('conflict', key, dropped, 'two changes conflict. One was kept, and the other is in error.dropped');
}

export function earlyChangeError(key: string, dropped: Dropped[]): PersistError | undefined {
  const what =
    'the saved state replaced changes that were made while it was loading. Await ready before making such changes';
  return droppedAt('conflict', key, dropped, what);
}

export function mismatchError(key: string, backupKey: string, dropped: Dropped[]): PersistError | undefined {
  const what =
    'the saved value does not match the type of its default, and was not restored. ' +
    'Raise the version and convert the value in migrate. ' +
    `The text is copied to "${backupKey}" before it is overwritten`;
  return droppedAt('mismatch', key, dropped, what);
}

export function lostFieldsError(key: string, backupKey: string, fields: ReadonlySet<string>): PersistError | undefined {
  if (!fields.size) return undefined;
  const message =
    `pathrx: "${key}" has Record fields that their classes no longer have, so these were not restored: ${[...fields].slice(0, 5).join(', ')}. ` +
    'To read them in migrate, keep the old class in records under its stored name, and add the new class under a new name. ' +
    `The text is copied to "${backupKey}" before it is overwritten.`;
  return Object.assign(new Error(message), { code: 'mismatch' as const });
}

export function noRoomError(key: string, text: string, cause: unknown): PersistError {
  const outcome = 'The state is still being saved. The text of this key is in error.dropped.';
  return Object.assign(failure('mismatch', `keep "${key}"`, cause, outcome), { dropped: [{ path: [], value: text }] });
}
