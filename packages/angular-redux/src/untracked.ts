// Angular's `untracked` cannot be imported: before Angular 16 there is none, and webpack stops at a missing export.
// Looking it up by a computed name would keep all of @angular/core in the app's bundle. So the work is handed to a class
// that every Angular has, and that calls its subscriber untracked.
import { AsyncPipe } from '@angular/common';
import { type ChangeDetectorRef, EventEmitter, VERSION } from '@angular/core';

type Runner = (work: () => void) => void;

/** An EventEmitter does so from Angular 17.3. */
const inEmitter: Runner = (work) => {
  const emitter = new EventEmitter<void>();
  emitter.subscribe(work);
  emitter.emit();
};

/** The `async` pipe does so from Angular 16, but since Angular 20 only an injector can create one. */
const inAsyncPipe: Runner = (work) => {
  const subscribe = () => {
    work();
    return { unsubscribe: () => undefined };
  };
  new AsyncPipe({} as ChangeDetectorRef).transform({ subscribe });
};

/** Runs `work` so that a calling `effect` does not come to depend on the signals that it reads. */
export function untracked<T>(work: () => T): T {
  const major = Number(VERSION.major);
  if (major < 16) return work();

  const run = major < 18 ? inAsyncPipe : inEmitter;
  // RxJS would report a subscriber's error later, and not to the caller.
  let outcome: { value: T } | { error: unknown } | undefined;
  run(() => {
    try {
      outcome = { value: work() };
    } catch (error) {
      outcome = { error };
    }
  });
  if ('error' in outcome!) throw outcome.error;
  return outcome!.value;
}
