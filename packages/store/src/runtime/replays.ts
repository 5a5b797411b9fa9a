import type { Action } from '../redux/types';

/** The part of Redux DevTools' own state that is read here. */
interface History {
  nextActionId: number;
  stagedActionIds: number[];
  actionsById: Record<number, { action: Action }>;
  isPaused: boolean;
  isLocked: boolean;
}

interface RecordedStore {
  liftedStore?: { getState(): History; subscribe(listener: () => void): () => void };
}

/** Whether Redux DevTools are locked. They then ignore every action, but still call the listeners. */
export function isLocked(store: object): boolean {
  return (store as RecordedStore).liftedStore?.getState().isLocked === true;
}

/**
 * Calls `onNew` for the reducer runs that handle a new action. Under Redux DevTools the reducer also runs for time
 * travel. The two can be told apart only afterwards, from DevTools' own state.
 */
export function withoutReplays<Run extends { action: Action }>(
  store: object,
  onNew: (run: Run) => void,
): { enqueueIfNew(run: Run): void; stop(): void } {
  const { liftedStore } = store as RecordedStore;
  if (!liftedStore) return { enqueueIfNew: onNew, stop: () => {} };

  const runs: Run[] = [];
  let lastId = liftedStore.getState().nextActionId;
  const stop = liftedStore.subscribe(() => {
    const history = liftedStore.getState();
    // There are several runs if an earlier listener has dispatched.
    const latest = runs.splice(0);
    const recorded = history.nextActionId - lastId;
    lastId = history.nextActionId;
    // Every replay from the start begins with DevTools' own first action.
    if (latest[0]?.action.type === '@@INIT') return;
    // While paused, DevTools record no new action, and a replay ends with the last action that they did record.
    const areNew = history.isPaused
      ? latest[latest.length - 1]?.action !== lastActionOf(history)
      : latest.length === recorded;
    if (areNew) latest.forEach((run) => onNew(run));
  });
  return { enqueueIfNew: (run) => runs.push(run), stop };
}

function lastActionOf({ actionsById, stagedActionIds }: History): Action | undefined {
  return actionsById[stagedActionIds[stagedActionIds.length - 1]!]?.action;
}
