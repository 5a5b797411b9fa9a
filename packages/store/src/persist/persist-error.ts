import type { Path } from '@pathrx/select';
import { reasonOf } from '../codec/fault';

/**
 * What `onError` gets. Its `cause` is the error behind it, if there is one.
 * @example onError: (error) => error.code === 'write' && warn('Your changes are not being saved.')
 */
export interface PersistError extends Error {
  /**
   * - `'read'`: the stored state could not be restored.
   * - `'mismatch'`: some stored branches are of another kind than their defaults.
   * - `'conflict'`: a change that was made during the read could not be made to the stored state.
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

export function failure(code: PersistError['code'], attempt: string, cause: unknown, outcome: string): PersistError {
  return Object.assign(new Error(`pathrx: could not ${attempt}: ${reasonOf(cause)}. ${outcome}`, { cause }), { code });
}
