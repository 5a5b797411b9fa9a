import type { Action } from './types';

/** The part of Redux DevTools' own store that is read here. */
interface LiftedStore {
  getState(): { nextActionId: number; isPaused: boolean; isLocked: boolean };
  subscribe(listener: () => void): () => void;
}

/** Whether Redux DevTools are passing over every action. They still call the listeners. */
export function isLocked(store: object): boolean {
  return (store as { liftedStore?: LiftedStore }).liftedStore?.getState().isLocked === true;
}

/**
 * Passes on the runs of a store's reducer that are for a new action. Under Redux DevTools the reducer also runs for time
 * travel, and which of the two it was shows only afterwards, in DevTools' own state.
 */
export function withoutReplays<Run extends { action: Action }>(
  store: object,
  onNew: (run: Run) => void,
): { add(run: Run): void; stop(): void } {
  const { liftedStore } = store as { liftedStore?: LiftedStore };
  if (!liftedStore) return { add: onNew, stop: () => {} };

  const runs: Run[] = [];
  let lastId = liftedStore.getState().nextActionId;
  const stop = liftedStore.subscribe(() => {
    const { nextActionId, isPaused } = liftedStore.getState();
    // There are several if an earlier listener has dispatched. While paused, DevTools do not count them.
    const newActions = isPaused ? 1 : nextActionId - lastId;
    const latest = runs.splice(0);
    lastId = nextActionId;
    // Every replay from the start begins with DevTools' own first action.
    if (latest.length === newActions && latest[0]?.action.type !== '@@INIT') latest.forEach((run) => onNew(run));
  });
  return { add: (run) => runs.push(run), stop };
}
