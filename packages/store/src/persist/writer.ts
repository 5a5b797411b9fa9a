import { branchAt } from './branches';
import { attempt, createJobQueue } from './job-queue';
import { failure, type PersistError } from './persist-error';
import type { PersistStorage } from './persist-options';
import { type Schema, writeState } from './stored-state';

/** What the read found out. */
export interface Destination {
  /** The key to write to. There is none if every candidate holds text that must be kept. */
  key?: string;
  /** The state that needs no write. */
  state: unknown;
  /** Whether the storage holds that state. Defaults that nobody changed are written only when asked. */
  isStored?: boolean;
  /** Whether to write even that state: after a migration, or a write that failed. */
  isDue?: boolean;
  /** Text to copy to the backup key before it is overwritten. */
  backup?: string;
}

interface Target extends Destination {
  /** The end of the one write that has not started yet. */
  waiting?: Promise<void>;
}

export interface Writer {
  open(destination: Destination): void;
  /** Whether the stored paths of the state differ from what they were at the last call. */
  hasChanged(): boolean;
  /** Writes the latest state unless it needs no write, after any write that is under way. */
  write(isAsked?: boolean): Promise<void>;
  purge(): Promise<void>;
}

const NOT_SAVED =
  'So that the stored text is kept, nothing is saved until it can be read or purge() is called. For a missing key, getItem must return null.';

export const fallbackKeyOf = (key: string): string => `${key}.fallback`;
export const backupKeyOf = (key: string): string => `${key}.backup`;

/** Everything that changes the storage. It writes nothing until it is opened. */
export function createWriter(
  key: string,
  storage: PersistStorage,
  schema: Schema,
  getState: () => unknown,
  report: (error: PersistError) => void,
): Writer {
  const enqueue = createJobQueue();
  /** A purge puts another in its place, and so disarms the writes that were waiting for this one. */
  let destination: Target | undefined;
  let seen: unknown;
  let hasRefused = false;

  const differ = (a: unknown, b: unknown): boolean =>
    schema.paths.some((path) => !Object.is(branchAt(a, path), branchAt(b, path)));

  function open(next: Destination): void {
    destination = next;
    seen = next.state;
  }

  function hasChanged(): boolean {
    if (!destination) return false;
    const previous = seen;
    return differ(previous, (seen = getState()));
  }

  function write(isAsked = false): Promise<void> {
    const target = destination;
    if (!target) return Promise.resolve();
    if (isAsked && !target.isStored) target.isDue = true;
    if (target.waiting) return target.waiting;
    let hasStarted = false;
    const end = enqueue(() => {
      hasStarted = true;
      target.waiting = undefined;
      return target === destination ? writeTo(target) : undefined;
    });
    if (!hasStarted) target.waiting = end;
    return end;
  }

  function writeTo(target: Target): unknown {
    const state = getState();
    if (!target.isDue && !differ(target.state, state)) return undefined;
    const { key: name, backup } = target;
    if (name === undefined) {
      if (!hasRefused) report(failure('write', `save "${key}"`, new Error('it could not be read'), NOT_SAVED));
      hasRefused = true;
      return undefined;
    }

    const fail = (cause: unknown): void => {
      target.isDue = true;
      report(failure('write', `save "${name}"`, cause, 'It is tried again at the next change.'));
    };
    const save = (): unknown => {
      target.backup = undefined;
      return attempt(
        () => storage.setItem(name, writeState(state, schema)),
        () => void Object.assign(target, { state, isStored: true, isDue: false }),
        fail,
      );
    };
    return backup === undefined ? save() : attempt(() => storage.setItem(backupKeyOf(key), backup), save, fail);
  }

  function purge(): Promise<void> {
    open({ key, state: getState(), isStored: true });
    const removals = [key, fallbackKeyOf(key), backupKeyOf(key)].map((name) =>
      enqueue(() =>
        attempt(
          () => storage.removeItem(name),
          () => undefined,
          (cause) => report(failure('purge', `remove "${name}"`, cause, 'It may still be stored.')),
        ),
      ),
    );
    return removals.at(-1)!;
  }

  return { open, hasChanged, write, purge };
}
