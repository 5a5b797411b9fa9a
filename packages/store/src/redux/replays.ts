import type { Action } from './types';

/** The part of Redux DevTools' own store that is read here. */
interface LiftedStore {
  getState(): { nextActionId: number; isPaused: boolean };
  subscribe(listener: () => void): () => void;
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
    const isRecorded = isPaused || nextActionId === lastId + 1;
    const [run, ...more] = runs.splice(0);
    lastId = nextActionId;
    // Every replay from the start begins with DevTools' own first action.
    if (isRecorded && run && more.length === 0 && run.action.type !== '@@INIT') onNew(run);
  });
  return { add: (run) => runs.push(run), stop };
}
