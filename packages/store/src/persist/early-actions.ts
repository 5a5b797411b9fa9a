// Notes what a store reduces while its storage is being read.
import type { Path } from '@pathrx/select';
import type { Store } from '../extend-store';
import type { WriteAction } from '../paths/path-actions';
import { type Reduction, reductionListeners } from '../paths/with-paths';
import type { Action } from '../redux/types';

/** Each step keeps a state alive, and a read may never end. Later changes are joined, as unheard ones are. */
const MAX_STEPS = 10_000;

export interface Step extends Reduction {
  /** Whether `action$` had it. Time travel runs the reducer too, for actions that must not count twice. */
  isHeard?: boolean;
}

export interface Recording {
  steps: readonly Step[];
  stop(): void;
}

const restoringActions = /* @__PURE__ */ new WeakSet<Action>();

/** The action that puts restored state in. Another `persist` on the same store can tell it from a cursor's. */
export function restoringAction(path: Path, value: unknown): WriteAction {
  const action: WriteAction = { type: '@@pathrx/set', path, value };
  restoringActions.add(action);
  return action;
}

export const isRestoring = (action: Action): boolean => restoringActions.has(action);

/** A `withPaths` reducer may serve many stores. The one that is running it refuses `getState`, by Redux's contract. */
export function isReducing(store: Store<unknown, Action>): boolean {
  try {
    store.getState();
    return false;
  } catch {
    return true;
  }
}

/** Steps are taken at the reducer, since the `action$` of a foreign store also has what its middleware swallowed. */
export function recordEarlyActions(root: Store<unknown, Action>): Recording {
  const steps: Step[] = [];
  const unheard = new Map<Action, Step[]>();

  function note(reduction: Reduction): void {
    if (steps.length === MAX_STEPS || !isReducing(root)) return;
    const step: Step = { ...reduction };
    steps.push(step);
    if (!unheard.get(step.action)?.push(step)) unheard.set(step.action, [step]);
  }

  reductionListeners.add(note);
  const listening = root.action$.subscribe((action) => {
    const step = unheard.get(action)?.pop();
    if (step) step.isHeard = true;
  });

  function stop(): void {
    reductionListeners.delete(note);
    listening.unsubscribe();
    unheard.clear();
    steps.length = 0;
  }

  return { steps, stop };
}
