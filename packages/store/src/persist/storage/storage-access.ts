// Wraps the app's storage. It retries a failed read once, times out a read that hangs, and provides a write lock.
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
  /** Whether any call to the storage has returned a promise. */
  isAsync(): boolean;
  /** With `acceptsLateAnswer`, the result of an earlier read that timed out is accepted too. */
  read(key: string, acceptsLateAnswer?: boolean): Task<string | null>;
  write(key: string, text: string): Task;
  remove(key: string): Task;
  /** Runs `task` under this key's write lock: a Web Lock if available, and otherwise a lock within this program. */
  locked(key: string, task: Task): Task;
}

/** The lock that is used without Web Locks. For each key, it holds a promise for the end of the last write. */
const lastWritesByStorage = /* @__PURE__ */ new WeakMap<object, Map<string, Promise<void>>>();

/** `onLate` is called when a read or a lock request succeeds after it has timed out. */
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
        // Every write begins with a read, so a storage that is always this slow needs a longer timeout to be written.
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
      return (yield* wait(inTime(answer, 'the storage did not respond'))) ?? null;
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
      if (locks) yield inTime(requestLock(locks, key, turn.promise), 'another tab did not finish its write');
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
