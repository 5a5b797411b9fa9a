// The app's storage, with a second try for a read that fails, a limit for one that hangs, and a lock.
import type { PersistStorage } from '../persist-options';
import { deferred, isThenable, type Task, wait } from './task';

declare function setTimeout(work: () => void, delay: number): unknown;
declare function clearTimeout(timer: unknown): void;

interface WebLocks {
  request(name: string, hold: () => Promise<void>): Promise<unknown>;
}

/** A longer delay overflows a timer, which then fires at once. */
const MAX_DELAY = 2 ** 31 - 1;

export class Timeout extends Error {
  constructor(message: string) {
    super(message);
    // Keeps `instanceof` working where `tsc` has compiled this class to ES5.
    Object.setPrototypeOf(this, Timeout.prototype);
  }
}

export interface StorageAccess {
  /** Whether any call has given a promise. */
  isAsync(): boolean;
  /** With `takesLate`, the answer to an earlier read that timed out will do. */
  read(key: string, acceptsLateAnswer?: boolean): Task<string | null>;
  write(key: string, text: string): Task;
  remove(key: string): Task;
  /** Runs `task` while no other writer of this key does, as far as the platform can see to it. */
  locked(key: string, task: Task): Task;
}

/** Without Web Locks, the writers in one program still take turns. This has the end of the last turn at each key. */
const lastWritesByStorage = /* @__PURE__ */ new WeakMap<object, Map<string, Promise<void>>>();

/** `onLate` hears when something that had timed out has come after all. */
export function accessTo(storage: PersistStorage, timeout: number, onLate: () => void): StorageAccess {
  const lastWrites = lastWritesByStorage.get(storage) ?? new Map<string, Promise<void>>();
  lastWritesByStorage.set(storage, lastWrites);
  const overdue = new Map<string, Promise<unknown>>();
  let currentTimeout = timeout;
  let isAsync = false;

  function noted<T>(result: T): T {
    isAsync ||= isThenable(result);
    return result;
  }

  function inTime<T>(answer: Promise<T>, message: string): Promise<T> {
    const limit = currentTimeout;
    return new Promise((resolve, reject) => {
      const giveUp = (): void => {
        reject(new Timeout(`${message} within ${limit} ms`));
        answer.then(cameLate, () => undefined);
      };
      const cameLate = (): void => {
        // A storage that is always this slow must still get its writes, and each begins with a read.
        currentTimeout = Math.max(currentTimeout, limit * 2);
        onLate();
      };
      const timer = limit <= MAX_DELAY ? setTimeout(giveUp, limit) : undefined;
      answer.finally(() => clearTimeout(timer)).then(resolve, reject);
    });
  }

  function* readOnce(key: string, acceptsLateAnswer?: boolean): Task<string | null> {
    const asked = noted(storage.getItem(key));
    const late = acceptsLateAnswer && overdue.get(key);
    overdue.delete(key);
    if (!isThenable(asked)) return asked ?? null;
    const answer = Promise.race(late ? [late, asked] : [asked]) as Promise<string | null | undefined>;
    try {
      return (yield* wait(inTime(answer, 'the storage gave no answer'))) ?? null;
    } catch (error) {
      if (error instanceof Timeout) overdue.set(key, answer);
      throw error;
    }
  }

  function* read(key: string, acceptsLateAnswer?: boolean): Task<string | null> {
    try {
      return yield* readOnce(key, acceptsLateAnswer);
    } catch (error) {
      if (error instanceof Timeout) throw error;
      return yield* readOnce(key);
    }
  }

  function* locked(key: string, task: Task): Task {
    const locks = isAsync && (globalThis as { navigator?: { locks?: WebLocks } }).navigator?.locks;
    const previous = lastWrites.get(key);
    const turn = deferred();
    try {
      if (locks) yield inTime(requestLock(locks, key, turn.promise), 'another tab did not end its write');
      else {
        lastWrites.set(key, turn.promise);
        if (previous) yield previous;
      }
      yield* task;
    } finally {
      if (lastWrites.get(key) === turn.promise) lastWrites.delete(key);
      turn.resolve();
    }
  }

  return {
    isAsync: () => isAsync,
    read,
    *write(key, text) {
      yield* wait(noted(storage.setItem(key, text)));
    },
    *remove(key) {
      yield* wait(noted(storage.removeItem(key)));
    },
    locked,
  };
}

/** Resolves once the lock is held, or is refused, as it is in a sandboxed frame. */
function requestLock(locks: WebLocks, key: string, released: Promise<void>): Promise<void> {
  const granted = deferred();
  const hold = (): Promise<void> => {
    granted.resolve();
    return released;
  };
  locks.request(`pathrx:${key}`, hold).catch(granted.resolve);
  return granted.promise;
}
