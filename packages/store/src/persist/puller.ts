// Decides whether what was read goes into the store, and who wins where the two conflict.
import { failure, type Report } from './persist-error';
import type { Replica } from './replica';
import type { Contents } from './storage/contents';
import type { StoredCopy } from './storage/stored-copy';
import type { Task } from './storage/task';

export interface Puller {
  /** Whether the store's changes were made before it had seen these contents' key. They then give way. */
  isFirstSight(found: Contents): boolean;
  /** Gives the store what was read, unless it has had it. */
  pull(found: Contents): Task;
  /** Says that the store needs nothing of what is stored now, as after its own purge. */
  skipStored(): void;
}

export function createPuller(key: string, stored: StoredCopy, replica: Replica, report: Report): Puller {
  let pulledRevision = 0;
  let hasPulledMain = false;

  const isFirstSight = ({ target }: Contents): boolean => replica.isWaiting() || (target === 'main' && !hasPulledMain);

  function* pull(found: Contents): Task {
    const { target } = found;
    if (!target || pulledRevision === stored.revision()) return;
    // The fallback stands in for a main key that was never seen. It is no newer than one that was.
    if (target === 'fallback' && hasPulledMain) return;
    const isStored = typeof found.texts[target] === 'string' || found.leftovers.length > 0;
    try {
      replica.pull(found, isFirstSight(found) ? 'theirs' : 'mine', isStored);
      pulledRevision = stored.revision();
      hasPulledMain ||= target === 'main';
    } catch (cause) {
      if (isFirstSight(found)) yield* pull(yield* stored.setAside(cause));
      else report(failure('read', `reload "${key}"`, cause, 'What is stored there is left as it is.'));
    }
  }

  function skipStored(): void {
    pulledRevision = stored.revision();
    hasPulledMain = true;
  }

  return { isFirstSight, pull, skipStored };
}
