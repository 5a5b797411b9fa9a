import { listen, page } from './page';

declare function setTimeout(work: () => void, delay: number): unknown;
declare function clearTimeout(timer: unknown): void;

export interface WriteTimer {
  /** Schedules a write. Calling it again does not postpone the write. */
  start(): void;
  cancel(): void;
  dispose(): void;
}

/** For this long after the page hides, changes are written at once, since the app's handlers may run after ours. */
const URGENT_AFTER_HIDE_MS = 1000;

/** Calls `write` after `delay`, or at once when the page may be about to close. */
export function createWriteTimer(delay: number, write: (isUrgent: boolean) => void): WriteTimer {
  const { document } = page;
  let stopWaiting: (() => void) | undefined;
  let hiddenAt = -Infinity;

  function cancel(): void {
    stopWaiting?.();
    stopWaiting = undefined;
  }

  function writeNow(isUrgent: boolean): void {
    cancel();
    write(isUrgent);
  }

  function onHide(): void {
    hiddenAt = Date.now();
    writeNow(true);
  }

  function start(): void {
    if (Math.abs(Date.now() - hiddenAt) < URGENT_AFTER_HIDE_MS) return writeNow(true);
    if (stopWaiting) return;
    const timer = setTimeout(() => writeNow(false), delay);
    // At `pagehide`, Chromium aborts uncommitted IndexedDB writes, so start at `beforeunload`. Listen only while a
    // write is pending, since that listener keeps a page out of Firefox's back/forward cache.
    const stopListening = listen(page, 'beforeunload', onHide);
    stopWaiting = () => {
      clearTimeout(timer);
      stopListening();
    };
  }

  // Phones may end a hidden page with no `pagehide`, and some browsers leave a page with no `visibilitychange`.
  const listeners = [
    listen(page, 'pagehide', onHide),
    listen(document, 'visibilitychange', () => document?.visibilityState === 'hidden' && onHide()),
    // A frozen page runs no timer, and may be discarded with no further event.
    listen(document, 'freeze', onHide),
  ];

  function dispose(): void {
    cancel();
    listeners.forEach((stopListening) => stopListening());
  }

  return { start, cancel, dispose };
}
